using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Planning;

/// <summary>What is known of the slots at one point of a pipeline.</summary>
/// <param name="Certain">Bound in every solution that gets here.</param>
/// <param name="Possible">Bound in some.</param>
/// <param name="Fixed">Constants, and variables that an enclosing EXISTS replaces by their values. Every group sees them.</param>
/// <param name="MaybeFixed">Replaced by an enclosing EXISTS in some solutions, and bound inside it in others.</param>
internal sealed record BoundSlots(SlotSet Certain, SlotSet Possible, SlotSet Fixed, SlotSet MaybeFixed)
{
    public BoundSlots After(GraphPattern pattern) =>
        new(Certain | pattern.Certain, Possible | pattern.Possible, Fixed, MaybeFixed);

    public BoundSlots Without(SlotSet hidden) => new(Certain - hidden, Possible - hidden, Fixed, MaybeFixed);

    public BoundSlots Inside(ExistsExpression exists)
    {
        var undecided = (Possible - Certain) & exists.Body.Possible;
        return new(Certain, Possible, Possible - undecided, undecided);
    }
}

using RuleCompiler.Language.Logic;

namespace RuleCompiler.Tests.Proof;

/// <summary>Takes a bound rule apart by its fields alone, so that a fault in the compiler's own walks shows.</summary>
internal static class RuleParts
{
    /// <summary>A node and all that lies within it.</summary>
    public static IEnumerable<Node> Within(Node node) => PartsOf(node).SelectMany(Within).Prepend(node);

    /// <summary>Every variable that is named in a node, at any depth.</summary>
    public static IEnumerable<Variable> VariablesIn(Node node) => Within(node).SelectMany(NamedBy);

    /// <summary>The values that a term reads outside any aggregate.</summary>
    public static IEnumerable<PropertyRead> ReadsOf(Term term) => term switch
    {
        PropertyRead read => [read],
        Arithmetic arithmetic => [.. ReadsOf(arithmetic.Left), .. ReadsOf(arithmetic.Right)],
        Conditional conditional => [.. ReadsOf(conditional.Then), .. ReadsOf(conditional.Otherwise)],
        Extreme extreme => [.. ReadsOf(extreme.Left), .. ReadsOf(extreme.Right)],
        Rounded rounded => ReadsOf(rounded.Value),
        _ => [],
    };

    private static IEnumerable<Variable> NamedBy(Node node) => node switch
    {
        PropertyRead read => [read.Variable],
        InstanceOf test => [test.Variable],
        DifferentElements pair => [pair.First, pair.Second],
        Precedes pair => [pair.First, pair.Second],
        Related related => [related.Subject, related.Target],
        Measurement measurement => [measurement.From, measurement.To],
        _ => [],
    };

    private static IEnumerable<Node> PartsOf(Node node) => node switch
    {
        And and => and.Operands,
        Or or => or.Operands,
        Not not => [not.Operand],
        NamedFormula defined => [defined.Body],
        Comparison comparison => [comparison.Left.Term, .. comparison.Right.Select(side => side.Term)],
        HasValue present => [present.Read],
        Existential some => [some.Scope],
        SharedValue shared => new Node?[] { shared.Value.Term, shared.Others, shared.Within?.Scope }.OfType<Node>(),
        Arithmetic arithmetic => [arithmetic.Left, arithmetic.Right],
        Conditional conditional => [conditional.Condition, conditional.Then, conditional.Otherwise],
        Extreme extreme => [extreme.Left, extreme.Right],
        Rounded rounded => [rounded.Value],
        Lookup table => table.Tests,
        Aggregate aggregate => [aggregate.Scope],
        Nearest nearest => [nearest.Membership],
        Scope scope => scope.Domains.Select(Node? (domain) => domain.Link).Concat([scope.Where, scope.Value]).OfType<Node>(),
        _ => [],
    };
}

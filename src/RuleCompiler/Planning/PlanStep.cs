using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;

namespace RuleCompiler.Planning;

/// <summary>One thing that a selection does to its rows.</summary>
internal abstract record PlanStep;

/// <summary>Binds a variable to every element of its class, and to every stand-in that its link could reach.</summary>
internal sealed record Scan(Domain Domain, bool IsKey = false) : PlanStep;

/// <summary>Keeps the scanned pairs that a link joins, by <c>FILTER EXISTS</c>.</summary>
internal sealed record TestLink(Related Link) : PlanStep;

/// <summary>Binds a link's target by going along the link.</summary>
internal sealed record Follow(Related Link) : PlanStep;

/// <summary>Narrows two scanned variables to the pairs that can matter. A pair can come twice.</summary>
internal abstract record Join(Variable From, Variable To) : PlanStep;

/// <summary>The pairs for which a relation is possible.</summary>
internal sealed record JoinPairs(Related Relation) : Join(Relation.Subject, Relation.Target);

/// <summary>The pairs whose distance the graph holds and, unless only those are wanted, the pairs that may be as near.</summary>
internal sealed record JoinNear(Distance Distance, bool IsRecordedOnly = false) : Join(Distance.From, Distance.To);

/// <summary>Works out the truth of an atom.</summary>
/// <param name="Atom">The atom.</param>
/// <param name="IsGrouped">
/// In a subquery of its own, with one row for each binding. Otherwise a list gives a row for each of its items,
/// and a relation is tested by <c>EXISTS</c>.
/// </param>
internal sealed record Evaluate(Atom Atom, bool IsGrouped) : PlanStep
{
    /// <summary>The selections that the atom's truth is worked out from.</summary>
    public IReadOnlyList<Subplan> Subplans { get; init; } = [];

    public bool HasSubquery => IsGrouped || Atom.DescendantsAndSelf().Any(node => node is Scope or Conditional);

    /// <summary>Whether it reads a measure, which is taken for each element that gets this far.</summary>
    public bool Measures => Atom.DescendantsAndSelf().OfType<PropertyRead>().SelectMany(read => read.Property.Sources)
        .Any(source => Catalog.Find(source)?.Basis is FactBasis.Size or FactBasis.Building or FactBasis.Route);

    public bool IsCheap => !HasSubquery && !Measures;

    /// <summary>The tests in the condition of a value. None of them adds rows.</summary>
    public static IEnumerable<Evaluate> Within(Conditional term) => term.Condition.Atoms()
        .Select(occurrence => occurrence.Atom)
        .Distinct<Atom>(ReferenceEqualityComparer.Instance)
        .Select(atom => new Evaluate(atom, IsGrouped: atom is Related or InstanceOf or HasRecord || ReadsList(atom)));

    public static bool ReadsList(Atom atom) => atom switch
    {
        Comparison comparison => comparison.Reads.Any(read => read.Property.CanBeList),
        HasValue present => present.Read.Property.CanBeList,
        InstanceOf or DifferentElements or Precedes or Related or HasRecord => false,
        Existential or SharedValue or ConditionCall => false,
        _ => throw new UnreachableException($"No plan for {atom.GetType().Name}."),
    };
}

/// <summary>Drops the bindings for which a formula is false.</summary>
internal sealed record Keep(Formula Formula) : PlanStep;

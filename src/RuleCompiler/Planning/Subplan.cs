using RuleCompiler.Language.Logic;

namespace RuleCompiler.Planning;

/// <summary>A selection inside another. Lowering finds it by its owner and its purpose.</summary>
/// <param name="Owner">The atom or term that needs it.</param>
/// <param name="Purpose">What its rows are.</param>
/// <param name="Selection">How they are found.</param>
internal sealed record Subplan(Node Owner, Purpose Purpose, SelectionPlan Selection);

/// <summary>What the rows of a subplan are. A printed plan shows these names.</summary>
internal enum Purpose
{
    /// <summary>The items of the lists that an atom reads.</summary>
    ListItems,

    /// <summary>The bindings of a quantifier or an aggregate.</summary>
    Bindings,

    /// <summary>The candidates for the nearest whose distance the graph holds.</summary>
    MeasuredCandidates,

    /// <summary>The same again, for the least distance apart from the contender's own.</summary>
    Rivals,

    /// <summary>The owner's own elements. Virtuoso cannot filter on a subquery that has no key, so this gives it one.</summary>
    EachSubject,

    /// <summary>All candidates for the nearest, whether they are measured or not.</summary>
    AllCandidates,

    /// <summary>The elements whose value should be unique.</summary>
    SubjectsByValue,

    /// <summary>The same again, to be paired with those whose range overlaps.</summary>
    SubjectsByRange,

    /// <summary>The elements that a subject's value is compared with.</summary>
    Peers,

    /// <summary>The containers within which values should be unique.</summary>
    Containers,
}

using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Runtime.Graphs;

/// <summary>One extraction that went into a graph.</summary>
/// <param name="Models">The names of the files that were read.</param>
/// <param name="Plan">What was kept; null for everything.</param>
/// <param name="Warnings">What the reader had to overlook.</param>
/// <param name="File">The file that the graph was loaded from, if it was.</param>
internal sealed record GraphOrigin(
    IReadOnlyList<string> Models, ExtractionPlan? Plan, IReadOnlyList<ModelWarning> Warnings, string? File = null)
{
    /// <summary>That of the catalog when it was extracted.</summary>
    public int Revision { get; init; } = Catalog.Revision;

    /// <summary>The plan whose kinds were added after it was loaded.</summary>
    public ExtractionPlan? CompletedFor { get; init; }

    /// <summary>Refuses a bundle that reads what was left out, where it would find nothing and pass.</summary>
    public void EnsureServes(Bundle bundle)
    {
        if (Lacks(bundle.Plan) is { } lacking)
        {
            throw new RuleCompilerException(
                $"{File ?? "The graph"}: it lacks {lacking} that {bundle.Name} needs. Extract it again with this pack.");
        }
    }

    /// <summary>What a plan needs and it left out, in words; null if there is nothing.</summary>
    public string? Lacks(ExtractionPlan wanted) => wanted.Beyond(Plan, Revision).ToList() switch
    {
        [] => null,
        [var only] => only,
        [var first, .. var more] => $"{first} and {more.Count} more",
    };

    /// <summary>Whether it has the kinds that the very dictionaries of a plan give, for each class that needs them.</summary>
    public bool HoldsKindsOf(ExtractionPlan wanted) => wanted.Classes.All(entry => entry.Value.Where(value => value.IsKinds)
        .All(kinds => (CompletedFor ?? Plan)?.Classes.GetValueOrDefault(entry.Key)?.Contains(kinds) == true));

    /// <summary>Refuses an older bundle that would take distances for exact, in a graph that was extracted for a newer.</summary>
    public void EnsureExactEnough(Bundle bundle, Func<bool> hasInexactDistances)
    {
        if (bundle.Plan.TakesDistancesAsExact && Plan is { ReadsRanges: true } && hasInexactDistances())
        {
            throw new RuleCompilerException(
                $"{File ?? "The graph"}: some of its distances are not exact, which {bundle.Name} is too old to know. "
                + "Extract it again with this pack, or compile the pack again.");
        }
    }
}

using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Review;

/// <summary>A snapshot of each rule, with its terms left as calls; one of each term that rules reach; and the plan.</summary>
internal static class ReadableSnapshots
{
    /// <param name="bundle">Its sources give what the snapshots show, and its queries their <see cref="Seals"/>.</param>
    /// <param name="accepted">Gives the text that was last accepted for a snapshot, if any.</param>
    public static List<Snapshot> Of(Bundle bundle, Func<Snapshot, string?> accepted) =>
        bundle.Rules.Count == 0 ? [] : Seals.Add(Workers.Run(() => Unsealed(bundle)), bundle, accepted);

    private static List<Snapshot> Unsealed(Bundle bundle)
    {
        var pack = CallingPack.Of(bundle);
        var terms = new TermSnapshots(pack);
        var rules = pack.Rules.Select(rule => Snapshot.OfRule(
            rule.Id, ShortQueries.Comment($"{rule.Id}: {rule.Sentence}") + ShortQueries.OfRule(terms.WithCalls(rule.Rule))))
            .ToList();
        return [.. DictionarySnapshots.Of(pack.Layer, bundle.Plan), .. terms.Finish(), .. rules, Plan(bundle.Plan)];
    }

    /// <summary>Values, targets and dictionaries are left out, as the snapshots of the terms that read them show them.</summary>
    private static Snapshot Plan(ExtractionPlan plan)
    {
        IReadOnlySet<ValueSource> noValues = new HashSet<ValueSource>();
        var rest = plan with
        {
            Classes = plan.Classes.Keys.ToDictionary(name => name, _ => noValues),
            Targets = new Dictionary<string, RouteTarget>(),
            Recognitions = new Dictionary<string, Recognition>(),
        };
        return new(Snapshot.PlanName, "txt", PlanText.Print(rest));
    }
}

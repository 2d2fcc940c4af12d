using RuleCompiler.Analysis;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Running;
using RuleCompiler.Language.Logic;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Verdicts;

namespace RuleCompiler.Authoring.Integrity;

/// <summary>Says, before any rule is run, which data the rules need and which elements lack it.</summary>
internal sealed class IntegrityChecker(RuleJudge judge, NearMissFinder search)
{
    public static IntegrityReport Check(ModelLoader models, IReadOnlyList<Bundle> packs)
    {
        // It refuses a pack without rules, of whose needs none would be lacking.
        _ = RuleSelection.Of(packs, []);
        var (graph, everything) = models.LoadWithStatedValues(ExtractionPlan.Union(packs.Select(pack => pack.Plan)));
        packs.ToList().ForEach(graph.EnsureServes);

        var engine = new QueryEngine(graph, QueryLimits.Of(models.Limits));
        var checker = new IntegrityChecker(new(graph, engine.Select), new(everything));
        var concepts = packs.SelectMany(pack => DataProbes.Of(pack)
            .Select(probe => packs.Count > 1 ? probe with { Rules = [.. probe.Rules.Select(id => $"{pack.Name}/{id}")] } : probe)
            .GroupBy(probe => probe.Specification ?? probe.Subject.Concept, (name, probes) => checker.Cover(name, [.. probes])));
        var uses = packs.SelectMany(pack => RoomUses.ReadBy(pack.Rules, pack.Plan));
        return new([.. graph.Origins.SelectMany(origin => origin.Models)], [.. concepts], graph.Warnings)
        {
            Rooms = RoomUses.Of(graph, [.. uses.Distinct()]),
        };
    }

    private ConceptCoverage Cover(string name, List<DataProbe> probes)
    {
        var results = probes.ConvertAll(probe => judge.Judge(probe.Query, CancellationToken.None));
        if (results.Find(result => result.Verdict == Verdict.Error) is { } failed)
        {
            throw new RuleCompilerException($"{name}: {failed.Reason}");
        }

        var className = probes[0].Specification is null ? probes[0].Subject.Class.Name : null;
        var elements = results.Max(result => result.Passed + result.Findings.Count);
        var rules = probes.SelectMany(probe => probe.Rules).Distinct().ToList();
        if (elements > 0)
        {
            return new(name, className, elements, rules, [.. probes.Zip(results, Cover).OfType<Coverage>()], []);
        }

        return new(name, className, elements, rules, [], className is null ? [] : search.Names(Iris.Class(className)));
    }

    private Coverage? Cover(DataProbe probe, RuleResult result)
    {
        Coverage Of(string name, List<NearMiss> nearMisses, Property? property = null) =>
            new(name, property, result.Passed, result.Findings, probe.Rules, nearMisses);

        return probe.Needs switch
        {
            PropertyRead { Property: var property } => Of(property.Name, search.Places(property, result.Findings), property),
            Related related => Of($"{related.Verb} {related.Target.Concept}", []),
            NamedFormula requirement => Of(requirement.Clause, search.Places(requirement, result.Findings)),
            _ => null,
        };
    }
}

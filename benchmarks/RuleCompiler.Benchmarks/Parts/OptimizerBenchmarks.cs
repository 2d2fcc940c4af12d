using System.Numerics;
using RuleCompiler.Bundles;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Optimization;

namespace RuleCompiler.Benchmarks;

/// <summary>What the optimiser is worth on Jena.</summary>
internal static class OptimizerBenchmarks
{
    private const double Tolerance = 1.1;
    private const int PaperRounds = 20;
    private const int MostRounds = 40;

    // Plain queries hold cross products, so they get a small part of the model.
    private const int Shrinkage = 25;

    private static readonly TimeSpan PaperLimit = TimeSpan.FromSeconds(5);

    /// <summary>The paper's rules with every pass, with each pass off in turn, and with none.</summary>
    public static void Passes(Workload work)
    {
        var (pack, model) = (Workload.Asset("Packs/Paper"), work.Made("tower.ifc", Tower.Write));
        var optimized = Workload.Compile(pack);
        var graph = ModelExtractor.Extract([model], optimized.Plan).Graph;
        using var jena = new Jena(work.Extract(model, pack));
        WarmUp(jena, QueryBenchmarks.QueriesRun(optimized.Rules, graph));

        var passes = Enum.GetValues<Optimizations>().Where(pass => BitOperations.IsPow2((int)pass));
        var variants = passes.Select(pass => (Name: $"Without `{pass}`", Enabled: Optimizations.All & ~pass))
            .Prepend((Name: "Optimised", Enabled: Optimizations.All))
            .Append((Name: "Plain", Enabled: Optimizations.None))
            .Select(variant => (variant.Name, Trials: Workload.Compile(pack, variant.Enabled).Rules
                .Select(rule => new Trial(QueryBenchmarks.QueriesRun([rule], graph))).ToList()))
            .ToList();
        for (var round = 0; round < PaperRounds; round++)
        {
            variants.ForEach(variant => variant.Trials.ForEach(trial => trial.Run(jena)));
        }

        Console.WriteLine($"| {graph.TripleCount:N0} triples | {string.Join(" | ", optimized.Rules.Select(r => r.Item))} |");
        Console.WriteLine($"|---|{string.Concat(optimized.Rules.Select(_ => "--:|"))}");
        variants.ForEach(variant => Console.WriteLine($"| {variant.Name} | {string.Join(" | ", variant.Trials)} |"));
    }

    /// <summary>Lists the queries of the pack that are slower for being optimised.</summary>
    public static void Regressions(Workload work)
    {
        var model = work.Tiled(Math.Max(1, work.Tiles / Shrinkage));
        var pairs = Workload.Compile(work.Pack).Rules.Zip(Workload.Compile(work.Pack, Optimizations.None).Rules, PairsOf)
            .SelectMany(pair => pair)
            .ToList();
        using var jena = new Jena(work.Extract(model, work.Pack));
        WarmUp(jena, [.. pairs.Select(pair => pair.Optimized)]);

        // A burst of other work can outlast one query's rounds, so suspects are timed again after all the others.
        var suspects = pairs.FindAll(pair => Ratio(jena, pair) > Tolerance);
        var slower = suspects.Select(pair => (pair.Name, Ratio: Ratio(jena, pair)))
            .Where(pair => pair.Ratio > Tolerance)
            .ToList();
        Console.WriteLine(
            $"Over {Tolerance - 1:0%} slower optimised: {slower.Count} of {pairs.Count} queries on {Workload.Describe(model)}.");
        slower.ForEach(query => Console.WriteLine($"- {query.Name}: {query.Ratio:F2} times as long"));
    }

    private static IEnumerable<QueryPair> PairsOf(Rule optimized, Rule plain)
    {
        yield return new($"{plain.Id}, findings", optimized.Queries.Findings, plain.Queries.Findings);
        if ((optimized.Queries.Subjects, plain.Queries.Subjects) is ({ } optimizedSubjects, { } plainSubjects))
        {
            yield return new($"{plain.Id}, subjects", optimizedSubjects, plainSubjects);
        }
    }

    private static void WarmUp(Jena jena, List<string> queries)
    {
        for (var spent = 0.0; spent < 4000 && queries.Count > 0;)
        {
            spent += queries.Sum(jena.Time);
        }
    }

    // Noise only adds time, so each query counts at its best, and a close call gets more rounds.
    private static double Ratio(Jena jena, QueryPair pair)
    {
        var (optimized, plain) = (double.PositiveInfinity, double.PositiveInfinity);
        for (var round = 0; round < MostRounds && pair.Optimized != pair.Plain; round++)
        {
            optimized = Math.Min(optimized, jena.Time(pair.Optimized));
            var limit = TimeSpan.FromMilliseconds(10 + (2 * optimized));
            plain = Math.Min(plain, jena.Time(pair.Plain, limit) ?? limit.TotalMilliseconds);
            if (round >= 2 && optimized <= plain)
            {
                break;
            }
        }

        return pair.Optimized == pair.Plain ? 1 : optimized / plain;
    }

    /// <summary>The best time of a rule's queries. A slow rule is run less often.</summary>
    private sealed class Trial(List<string> queries)
    {
        private readonly List<double> _times = [];

        public void Run(Jena jena)
        {
            if (_times.Sum() < PaperLimit.TotalMilliseconds / 2)
            {
                _times.Add(queries.Sum(query => jena.Time(query, PaperLimit) ?? double.PositiveInfinity));
            }
        }

        public override string ToString() =>
            double.IsFinite(_times.Min()) ? $"{_times.Min():N1} ms" : $"over {PaperLimit.TotalMilliseconds:N0} ms";
    }

    private sealed record QueryPair(string Name, string Optimized, string Plain);
}

using RuleCompiler.Bundles;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Dictionaries;

namespace RuleCompiler.Checker;

/// <summary>Everything that a check found. Every report format is written from this.</summary>
public sealed partial class CheckReport
{
    internal CheckReport(IReadOnlyList<string> models, IReadOnlyList<PackResult> packs, IReadOnlyList<ModelWarning> warnings)
    {
        Models = models;
        Packs = packs;
        Warnings = warnings;
        Results = [.. packs.SelectMany(pack => pack.Results)];
    }

    /// <summary>The models' names, as findings give them.</summary>
    public IReadOnlyList<string> Models { get; }

    /// <summary>A result for each rule, in the order of the packs.</summary>
    public IReadOnlyList<RuleResult> Results { get; }

    /// <summary>What the reader had to overlook in the models.</summary>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    internal IReadOnlyList<PackResult> Packs { get; }

    /// <summary>Null unless a rule that was run depends on the uses of rooms.</summary>
    internal RoomUses? Rooms { get; private init; }

    /// <summary>Null unless asked for, so that two checks otherwise give the same bytes.</summary>
    internal Timings? Timings { get; set; }

    /// <summary>What has changed since an earlier report, if one was given.</summary>
    internal Baseline? Baseline { get; set; }

    /// <summary>The user has said that an unknown verdict is no failure.</summary>
    internal bool AllowsUnknown { get; set; }

    internal CheckedFiles Files { get; set; } = CheckedFiles.None;

    /// <summary>Each result with its pack, in the order of <see cref="Results"/>.</summary>
    internal IEnumerable<(Bundle Pack, RuleResult Result)> ResultsByPack =>
        Packs.SelectMany(pack => pack.Results, (pack, result) => (pack.Pack, result));

    /// <summary>The packs' parameters in words, each with its value and where that came from.</summary>
    internal IEnumerable<string> Parameters =>
        Packs.SelectMany(pack => pack.Pack.Parameters).Select(parameter => parameter.InWords()).Distinct();

    internal static CheckReport Of(Graph graph, IReadOnlyList<PackResult> packs)
    {
        var uses = packs.SelectMany(pack => RoomUses.ReadBy(pack.Results.Select(result => result.Rule), pack.Pack.Plan));
        return new([.. graph.Origins.SelectMany(origin => origin.Models)], packs, graph.Warnings)
        {
            Rooms = RoomUses.Of(graph, [.. uses.Distinct()]),
        };
    }

    /// <summary>The id of a rule or an item, with its pack's name in front where several packs were run.</summary>
    internal string Qualify(Bundle pack, string id) => Packs.Count > 1 ? $"{pack.Name}/{id}" : id;

    /// <summary>A STEP id, with its model's name in front where that is not the only model.</summary>
    internal string Instance(string model, long stepId) =>
        FormattableString.Invariant($"{(Models is [var only] && only == model ? "" : model)}#{stepId}");

    /// <summary>A reason is put into words when it is first read, which in a writer would happen on one core.</summary>
    internal void PrepareReasons()
    {
        var findings = Results.SelectMany(result => result.Findings).ToList();
        Parallel.For(0, findings.Count, index => _ = findings[index].Reason);
    }

    /// <summary>"new" or "known" against the baseline; null without one.</summary>
    internal string? StatusOf(Finding finding) => Baseline?.IsNew(finding) switch
    {
        true => "new",
        false => "known",
        null => null,
    };

    internal int Count(Verdict verdict) => Results.Count(result => result.Verdict == verdict);
}

using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Checker.Decisions;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Reasons;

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

    /// <summary>Looks up an element that has no finding. Null unless the check had the graph.</summary>
    internal Func<RdfTerm, ElementInfo>? Describe { get; private init; }

    /// <summary>Null unless asked for, so that two checks otherwise give the same bytes.</summary>
    internal Timings? Timings { get; set; }

    /// <summary>What has changed since an earlier report, if one was given.</summary>
    internal Baseline? Baseline { get; set; }

    /// <summary>What reviewers have accepted, if their decisions were given.</summary>
    internal Acceptances? Acceptances { get; set; }

    internal Allowance Allowance { get; set; } = new();

    /// <summary>The name in the project file, if there is one.</summary>
    internal string? ProjectName { get; set; }

    internal CheckedFiles Files { get; set; } = CheckedFiles.None;

    /// <summary>Each result with its pack, in the order of <see cref="Results"/>.</summary>
    internal IEnumerable<(Bundle Pack, RuleResult Result)> ResultsByPack =>
        Packs.SelectMany(pack => pack.Results, (pack, result) => (pack.Pack, result));

    internal IEnumerable<ParameterEntry> Parameters =>
        Packs.SelectMany(pack => pack.Pack.Parameters).DistinctBy(parameter => parameter.InWords());

    /// <summary>A rule's findings or, for a verdict against the model as a whole, one null.</summary>
    internal static IEnumerable<Finding?> FindingsOrWhole(RuleResult result) =>
        result is { Findings.Count: 0, Verdict: Verdict.Fail or Verdict.Unknown or Verdict.Error }
            ? [null]
            : [.. result.Findings];

    internal static CheckReport Of(Graph graph, IReadOnlyList<PackResult> packs)
    {
        var uses = packs.SelectMany(pack => RoomUses.ReadBy(pack.Results.Select(result => result.Rule), pack.Pack.Plan));
        return new([.. graph.Origins.SelectMany(origin => origin.Models)], packs, graph.Warnings)
        {
            Rooms = RoomUses.Of(graph, [.. uses.Distinct()]),
            Describe = element => new(graph, element),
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

    /// <param name="result">A rule's result.</param>
    /// <param name="finding">One of <see cref="FindingsOrWhole"/>.</param>
    internal Standing StandingOf(RuleResult result, Finding? finding)
    {
        var isAllowed = (Allowance.Warnings && result.Rule.Severity == Severity.Warning)
            || (Allowance.Unknown && (finding?.Verdict ?? result.Verdict) == Verdict.Unknown);
        return result switch
        {
            { Verdict: Verdict.Error } => Standing.Open,
            _ when Acceptances?.Of(result, finding) is not null => Standing.Accepted,
            _ when Baseline?.Knows(result, finding) == true => Standing.Known,
            _ => isAllowed ? Standing.Allowed : Standing.Open,
        };
    }

    /// <summary>The verdict that a rule has by its open findings alone, or null if none is open.</summary>
    internal Verdict? OpenVerdictOf(RuleResult result)
    {
        var open = FindingsOrWhole(result).Where(finding => StandingOf(result, finding) == Standing.Open);
        return open.Min(finding => (Verdict?)(finding?.Verdict ?? result.Verdict));
    }

    /// <summary>A finding's reason for a person, in the units of its model.</summary>
    internal string ReasonOf(Finding finding) => finding.ReasonIn(UnitsOf(finding.Model));

    internal ShownUnits? UnitsOf(string model) => Files.Units.GetValueOrDefault(model);

    /// <summary>A finding, or a verdict on the whole model, on one line with its standing.</summary>
    internal string LineOn(RuleResult result, Finding? finding)
    {
        var standing = StandingOf(result, finding);
        var line = finding is null ? result.Reason : Wording.Line(finding, ReasonOf(finding));
        var mark = Wording.Join(": ", Wording.Name(standing), Acceptances?.Of(result, finding)?.InWords);
        return Wording.Printable(Wording.Join(" ", line, standing == Standing.Open ? null : $"[{mark}]"));
    }

    internal int Count(Verdict verdict) => Results.Count(result => result.Verdict == verdict);
}

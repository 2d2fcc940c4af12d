using System.Text.Json;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Results;

/// <summary>A finding of an earlier JSON report.</summary>
internal sealed record OldFinding(
    string Verdict, string Model, long StepId, string? GlobalId, string? IfcClass, string? Name, string? Storey, string? Reason);

/// <summary>A rule of an earlier JSON report.</summary>
internal sealed record OldRule(string? Pack, string Id, string Verdict, IReadOnlyList<OldFinding> Findings);

/// <summary>What has changed since an earlier report.</summary>
internal sealed class Baseline
{
    private readonly HashSet<Finding> _known = [];
    private readonly Dictionary<RuleResult, IReadOnlyList<OldFinding>> _fixed = [];
    private readonly HashSet<RuleResult> _unchanged = [];

    public Baseline(IReadOnlyList<OldRule> earlier, CheckReport report)
    {
        // Two packs can have one name, so each earlier rule answers for one rule of today.
        var unmatched = earlier.GroupBy(rule => rule.Id).ToDictionary(rules => rules.Key, rules => rules.ToList());
        foreach (var (pack, result) in report.ResultsByPack)
        {
            var candidates = unmatched.GetValueOrDefault(result.Rule.Id) ?? [];
            var match = candidates.Find(rule => rule.Pack is null || rule.Pack == pack.Name);
            candidates.Remove(match!);
            Compare(result, match);
        }
    }

    public int NewCount { get; private set; }

    public int KnownCount => _known.Count;

    public int FixedCount => _fixed.Values.Sum(findings => findings.Count);

    public static IReadOnlyList<OldRule> Read(string path)
    {
        try
        {
            using var json = JsonDocument.Parse(InputFile.Reading(path, () => File.ReadAllText(path)));
            return [.. json.RootElement.GetProperty("rules").EnumerateArray().Select(ToRule)];
        }
        catch (Exception e) when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new RuleCompilerException($"{path}: a baseline must be a whole JSON report of rulec check; this is not.", e);
        }
    }

    /// <summary>Whether the earlier report lacks this element under this rule, or gave it another verdict.</summary>
    public bool IsNew(Finding finding) => !_known.Contains(finding);

    /// <summary>The earlier findings of a rule whose elements now pass, or are gone.</summary>
    public IReadOnlyList<OldFinding> Fixed(RuleResult result) => _fixed[result];

    /// <summary>Whether the earlier report has a finding or, given none, the same verdict on the model as a whole.</summary>
    public bool Knows(RuleResult result, Finding? finding) => finding is null ? _unchanged.Contains(result) : !IsNew(finding);

    private static OldRule ToRule(JsonElement rule) => new(
        Text(rule, "pack"),
        Text(rule, "id") ?? throw new FormatException(),
        Text(rule, "verdict") ?? throw new FormatException(),
        [.. rule.GetProperty("findings").EnumerateArray().Select(ToFinding)]);

    private static OldFinding ToFinding(JsonElement finding) => new(
        Text(finding, "verdict") ?? "",
        Text(finding, "model") ?? "",
        finding.GetProperty("stepId").GetInt64(),
        Text(finding, "globalId"),
        Text(finding, "ifcClass"),
        Text(finding, "name"),
        Text(finding, "storey"),
        Text(finding, "reason"));

    private static string? Text(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var value) ? value.GetString() : null;

    // Each export has new STEP ids and often a new file name, so only the GlobalId lasts.
    private static string Identity(string? globalId, string model, long stepId) => globalId ?? $"{model}#{stepId}";

    private void Compare(RuleResult result, OldRule? earlier)
    {
        var before = (earlier?.Findings ?? []).ToLookup(old => Identity(old.GlobalId, old.Model, old.StepId));
        var now = result.Findings.ToLookup(finding => Identity(finding.GlobalId, finding.Model, finding.StepId));

        // GlobalIds repeat in real files, so two known faults do not excuse a third.
        foreach (var element in now)
        {
            foreach (var alike in element.GroupBy(finding => Wording.Name(finding.Verdict)))
            {
                _known.UnionWith(alike.Take(before[element.Key].Count(old => old.Verdict == alike.Key)));
            }
        }

        NewCount += result.Findings.Count(IsNew);
        _fixed[result] = result.Verdict == Verdict.Error
            ? []
            : [.. before.SelectMany(element => element.Skip(now[element.Key].Count()))];
        if (earlier?.Verdict == Wording.Name(result.Verdict))
        {
            _unchanged.Add(result);
        }
    }
}

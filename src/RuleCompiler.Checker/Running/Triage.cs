using RuleCompiler.Checker.Decisions;
using RuleCompiler.Checker.Results;

namespace RuleCompiler.Checker.Running;

/// <summary>What a team has settled before a check: which findings are known, accepted or allowed.</summary>
internal sealed record Triage(IReadOnlyList<OldRule>? Baseline, DecisionFile? Decisions, Allowance Allowance, string? ProjectName)
{
    /// <summary>Reads the files at once, so that a mistake in one costs no check.</summary>
    public static Triage Read(string? baseline, string? decisions, Allowance allowance, string? projectName, Limits limits) =>
        new(
            baseline is null ? null : Results.Baseline.Read(baseline),
            decisions is null ? null : DecisionFile.Read(decisions, limits),
            allowance,
            projectName);

    public void ApplyTo(CheckReport report, DateOnly today)
    {
        report.Baseline = Baseline is null ? null : new(Baseline, report);
        report.Acceptances = Decisions is null ? null : new(Decisions, [.. report.ResultsByPack], today);
        report.Allowance = Allowance;
        report.ProjectName = ProjectName;
    }
}

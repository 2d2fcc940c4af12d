using RuleCompiler.Bundles;
using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

/// <summary>Decides a check's exit code.</summary>
/// <param name="AllowUnknown">An unknown verdict does not count.</param>
/// <param name="AllowWarnings">
/// A rule of severity warning does not count if it fails, nor if it is unknown, which could at worst be a failure.
/// </param>
internal sealed record ExitPolicy(bool AllowUnknown, bool AllowWarnings)
{
    public ExitCode Decide(IEnumerable<RuleResult> results, Baseline? baseline = null)
    {
        var verdicts = results.Where(Counts).Select(result => baseline?.VerdictOfNews(result) ?? result.Verdict).ToList();
        if (verdicts.Contains(Verdict.Error))
        {
            return ExitCode.Error;
        }

        if (verdicts.Contains(Verdict.Fail))
        {
            return ExitCode.RuleFailed;
        }

        return verdicts.Contains(Verdict.Unknown) && !AllowUnknown ? ExitCode.Unknown : ExitCode.Success;
    }

    private bool Counts(RuleResult result) =>
        result.Verdict == Verdict.Error || result.Rule.Severity == Severity.Error || !AllowWarnings;
}

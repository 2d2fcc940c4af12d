using RuleCompiler.Checker;
using RuleCompiler.Runtime;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal static class ExitPolicy
{
    /// <summary>A check's exit code, which only open findings count for.</summary>
    public static ExitCode Decide(CheckReport report)
    {
        var verdicts = report.Results.Select(report.OpenVerdictOf).ToList();
        if (verdicts.Contains(Verdict.Error))
        {
            return ExitCode.Error;
        }

        if (verdicts.Contains(Verdict.Fail))
        {
            return ExitCode.RuleFailed;
        }

        return verdicts.Contains(Verdict.Unknown) ? ExitCode.Unknown : ExitCode.Success;
    }
}

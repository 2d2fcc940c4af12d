namespace RuleCompiler.Tool.Hosting;

internal enum ExitCode
{
    Success = 0,
    RuleFailed = 1,
    Error = 2,
    Unknown = 3,
}

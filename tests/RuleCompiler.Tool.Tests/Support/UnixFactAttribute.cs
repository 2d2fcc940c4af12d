namespace RuleCompiler.Tool.Tests.Support;

internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix's signals, pipes or permissions." : null;
}

namespace RuleCompiler.Testing;

/// <summary>Sets an environment variable until it is disposed. All threads see it, so its tests must run alone.</summary>
internal sealed class Setting : IDisposable
{
    private readonly string _variable;
    private readonly string? _before;

    public Setting(string variable, string value)
    {
        (_variable, _before) = (variable, Environment.GetEnvironmentVariable(variable));
        Environment.SetEnvironmentVariable(variable, value);
    }

    public void Dispose() => Environment.SetEnvironmentVariable(_variable, _before);
}

[CollectionDefinition(nameof(RunAlone), DisableParallelization = true)]
public sealed class RunAlone;

namespace RuleCompiler.Checker.Models;

/// <summary>Wall time of each stage.</summary>
internal sealed record Timings(TimeSpan Read, TimeSpan Extract, TimeSpan Query)
{
    /// <summary>Loading the packs, and compiling those that came as sources.</summary>
    public TimeSpan Compile { get; init; }
}

using RuleCompiler.Language.Sources;
using RuleCompiler.Optimization;

namespace RuleCompiler.Emit;

internal sealed record CompileOptions
{
    public Optimizations Optimizations { get; init; } = Optimizations.All;

    /// <summary>A project's own maps, whose terms replace those of the pack and of its imports.</summary>
    public IReadOnlyList<SourceFile> ProjectMaps { get; init; } = [];

    /// <summary>The project's maps serve other packs too, so they may set parameters that this one lacks.</summary>
    public bool SharesMaps { get; init; }

    /// <summary>Whether the result also has each rule's plan, as text.</summary>
    public bool PrintsPlans { get; init; }

    /// <summary>Whether the result can also trace its rules, for <c>rulec explain</c>.</summary>
    public bool Traces { get; init; }

    /// <summary>Replaces the version in <c>pack.yaml</c>.</summary>
    public string? Version { get; init; }

    /// <summary>Bounds the size of the sources and the work on them.</summary>
    public Limits Limits { get; init; } = Limits.Default;
}

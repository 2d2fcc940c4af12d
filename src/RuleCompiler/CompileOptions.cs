using RuleCompiler.Bundles;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Optimization;

namespace RuleCompiler;

internal sealed record CompileOptions
{
    public Optimizations Optimizations { get; init; } = Optimizations.All;

    /// <summary>A project's own maps, whose terms replace those of the pack and of its imports.</summary>
    public IReadOnlyList<SourceFile> ProjectMaps { get; init; } = [];

    /// <summary>Replaces the version in <c>pack.yaml</c>.</summary>
    public string? Version { get; init; }

    /// <summary>Bounds the size of the sources and the work on them.</summary>
    public Limits Limits { get; init; } = Limits.Default;
}

/// <param name="Bundle">Null if any diagnostic is an error.</param>
/// <param name="Diagnostics">Sorted by file and place.</param>
internal sealed record CompileResult(Bundle? Bundle, IReadOnlyList<Diagnostic> Diagnostics);

using RuleCompiler.Bundles;

namespace RuleCompiler;

/// <summary>What came of compiling a pack.</summary>
public sealed class CompiledPack
{
    internal CompiledPack(Bundle? bundle, IReadOnlyList<PackDiagnostic> diagnostics)
    {
        Bundle = bundle;
        Diagnostics = diagnostics;
    }

    /// <summary>The bundle, or null if any diagnostic is an error.</summary>
    public Bundle? Bundle { get; }

    /// <summary>The errors and warnings, by file and place.</summary>
    public IReadOnlyList<PackDiagnostic> Diagnostics { get; }
}

using RuleCompiler.Bundles;
using RuleCompiler.Emit;
using RuleCompiler.Language.Diagnostics;

namespace RuleCompiler;

/// <param name="Bundle">Null if any diagnostic is an error.</param>
/// <param name="Diagnostics">Sorted by file and place.</param>
internal sealed record CompileResult(Bundle? Bundle, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>The plan of each rule as text, by the rule's id, if the options asked for them.</summary>
    public IReadOnlyDictionary<string, string>? Plans { get; init; }

    /// <summary>The errors that were held back as the pack shares its maps. One stands if every pack has it.</summary>
    public IReadOnlyList<Diagnostic> UndeclaredParameters { get; init; } = [];

    /// <summary>From a rule's id and an element's GlobalId, if the options ask for traces.</summary>
    public Func<string, string, RuleTrace>? Trace { get; init; }
}

using RuleCompiler.Bundles;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Symbols;

namespace RuleCompiler.Editing.Workspaces;

/// <summary>
/// Remembers which sentences of a pack got no warning. The search for rules that cannot apply or fail takes as long as all
/// binding, and its answer stays the same while the maps and imports do.
/// </summary>
internal sealed class SoundRules
{
    private List<SourceFile> _vocabulary = [];
    private HashSet<string> _sentences = [];

    /// <param name="model">The pack.</param>
    /// <param name="files">Its sources and those of its imports.</param>
    public IReadOnlyList<Diagnostic> Diagnose(SemanticModel model, IEnumerable<SourceFile> files)
    {
        var ruleFiles = model.Layer.WrittenItems.Select(item => item.DefinedAt.File).ToHashSet();
        var vocabulary = files.Where(file => !ruleFiles.Contains(file.Start.File)).ToList();
        if (vocabulary.Count != _vocabulary.Count || !vocabulary.Zip(_vocabulary, AreAlike).All(isAlike => isAlike))
        {
            _vocabulary = vocabulary;
            _sentences = [];
        }

        var diagnostics = PackCompiler.Diagnose(model, rule => !_sentences.Contains(rule.Sentence));

        // After an error no rule is searched.
        if (diagnostics.All(found => found.Severity != Severity.Error))
        {
            var warned = diagnostics.Select(found => found.Location).ToHashSet();
            var sound = model.Rules.Where(rule => !warned.Contains(rule.Location) && StandsAlone(rule));
            _sentences = [.. sound.Select(rule => rule.Sentence)];
        }

        return diagnostics;
    }

    private static bool StandsAlone(PackRule rule) => !rule.Sentence.Contains("satisfies", StringComparison.OrdinalIgnoreCase);

    private static bool AreAlike(SourceFile one, SourceFile other) => one.Content.AsSpan().SequenceEqual(other.Content);
}

using RuleCompiler.Bundles;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Checker.Settings;

/// <summary>One of a project's own YAML files, which is read as maps are.</summary>
/// <param name="Text">As it was decoded.</param>
/// <param name="Documents">The root of each document that holds anything.</param>
/// <param name="Diagnostics">Takes the mistakes in them.</param>
internal sealed record YamlFile(string Text, IReadOnlyList<YamlNode> Documents, DiagnosticBag Diagnostics)
{
    public YamlShapes Shapes { get; } = new(Diagnostics);

    /// <exception cref="RuleCompilerException">
    /// The file cannot be read, or it or <paramref name="read"/> finds a mistake.
    /// </exception>
    public static T Read<T>(string path, Limits limits, Func<YamlFile, T> read)
        where T : class
    {
        var diagnostics = new DiagnosticBag(limits);
        var result = diagnostics.UntilTooManyErrors(() =>
            SourceDecoder.Decode(SourceReader.ReadFile(path, limits), diagnostics) is { } text
            && YamlReader.Read(text, diagnostics) is { } documents
                ? read(new(text.Content, [.. documents.Where(root => !root.IsNothing)], diagnostics))
                : null);
        return diagnostics.Sorted().Where(diagnostic => diagnostic.Severity == Severity.Error).ToList() switch
        {
            [] when result is not null => result,
            [var only] => throw new RuleCompilerException($"{only}"),
            var errors => throw new RuleCompilerException($"{errors[0]} The file has {errors.Count} mistakes."),
        };
    }

    /// <summary>One text, or a list of them.</summary>
    public List<string> Texts(YamlNode? node) => [.. YamlShapes.Items(node).Select(TextOf).OfType<string>()];

    public string? TextOf(YamlNode? node) => Shapes.ReadName(node)?.Text;
}

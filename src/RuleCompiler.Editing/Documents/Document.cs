using System.Text;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Editing.Documents;

/// <summary>One version of a file, as an editor shows it and as the compiler reads it.</summary>
internal sealed class Document
{
    private readonly Limits _limits;
    private readonly Lazy<IReadOnlyList<YamlNode>?> _yaml;

    private Document(string path, string text, byte[] content, Limits limits)
    {
        Path = path;

        // No text with this noncharacter can be composed.
        Text = text.Replace('\uFFFE', '\uFFFD');
        File = new SourceFile(System.IO.Path.GetFileName(path), content, path);
        _limits = limits;
        _yaml = new(() => YamlReader.Read(Source, new DiagnosticBag(limits)));
    }

    public static StringComparer PathComparer { get; } =
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>What diagnostics call it: a full path, a name within a bundle, or the URI of a buffer that has no file.</summary>
    public string Path { get; }

    public string Text { get; }

    public SourceFile File { get; }

    public bool IsYaml => HasYamlEnding(Path);

    public LineMap Lines => field ??= new(Text);

    /// <summary>Empty if the file is no text.</summary>
    public SourceText Source => field ??= SourceDecoder.Decode(File, new DiagnosticBag(_limits)) ?? new(File.Path, Path, "");

    /// <summary>The root of each YAML document, or null if the text is not YAML.</summary>
    public IReadOnlyList<YamlNode>? Yaml => _yaml.Value;

    public static bool HasYamlEnding(string path) => System.IO.Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    public static Document OfBuffer(string path, string text, Limits limits)
    {
        // The way through UTF-8 replaces half a surrogate pair by one character, which moves nothing.
        var content = Encoding.UTF8.GetBytes(text);
        return new(path, Encoding.UTF8.GetString(content), content, limits);
    }

    /// <summary>An editor that opens the file will not show its byte order mark.</summary>
    public static Document OfFile(SourceFile file, Limits limits)
    {
        using var reader = new StreamReader(new MemoryStream(file.Content));
        return new(file.Start.File, reader.ReadToEnd(), file.Content, limits);
    }

    /// <summary>The edits must not overlap.</summary>
    public Document With(IEnumerable<TextEdit> edits)
    {
        var text = new StringBuilder(Text);
        foreach (var edit in edits.OrderByDescending(edit => Lines.OffsetOf(edit.Range.Start)))
        {
            var start = Lines.OffsetOf(edit.Range.Start);
            text.Remove(start, Math.Max(0, Lines.OffsetOf(edit.Range.End) - start)).Insert(start, edit.NewText);
        }

        return OfBuffer(Path, text.ToString(), _limits);
    }

    public string TextAt(Location location) =>
        Source.Content[Source.OffsetOf(location.Line, location.Column)..Source.OffsetOf(location.EndLine, location.EndColumn)];

    /// <summary>The last place of a word within a stretch, which may also hold quotes or a pack's name.</summary>
    public Location? Find(string word, Location within)
    {
        var text = Name.WithPlainHyphens(TextAt(within));
        var index = text.LastIndexOf(Name.WithPlainHyphens(word), StringComparison.OrdinalIgnoreCase);
        var start = Source.OffsetOf(within.Line, within.Column) + index;
        return index < 0 ? null : Source.Locate(start, start + word.Length);
    }
}

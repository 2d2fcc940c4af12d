using System.Text;
using RuleCompiler.Checker.Results;

namespace RuleCompiler.Authoring.Documenting;

/// <summary>Markdown, block by block. What it is given is markup already, unless a method says otherwise.</summary>
internal sealed class Page
{
    private readonly List<string> _blocks = [];

    public static string Text(string text) => Markdown.WholeText(text.Trim());

    public static string Code(string text) => Markdown.WholeCode(text);

    public static string Link(string text, string anchor) => $"[{Text(text)}](#{anchor})";

    /// <summary>Viewers differ in the anchors that they give headings, and two words may share a name.</summary>
    public static string Anchor(string kind, string name) =>
        $"{kind}-{string.Concat(name.ToLowerInvariant().EnumerateRunes().Select(InAnchor))}";

    /// <summary>Null if there are no items.</summary>
    public static string? Labelled(string label, IEnumerable<string> items) =>
        string.Join(", ", items.Distinct()) is { Length: > 0 } list ? $"{label}: {list}" : null;

    public void Add(string? block)
    {
        if (!string.IsNullOrEmpty(block))
        {
            _blocks.Add(block);
        }
    }

    /// <summary>The heading of an item or a word, whose name is plain text.</summary>
    public void AddEntry(string name, string anchor) => Add($"### <a id=\"{anchor}\"></a>{Text(name)}");

    /// <summary>Plain text, set off from the page's own words.</summary>
    public void AddQuote(string text) => Add(string.IsNullOrWhiteSpace(text) ? null : $"> {Text(text)}");

    public void AddList(IEnumerable<string?> items) => Add(string.Join('\n', items.OfType<string>().Select(item => $"- {item}")));

    public void AddTable(IReadOnlyList<string> headings, IEnumerable<IEnumerable<string>> rows) => Add(string.Join(
        '\n', rows.Prepend(headings.Select(_ => "---")).Prepend(headings).Select(cells => $"| {string.Join(" | ", cells)} |")));

    /// <summary>Lines of plain text, in a fence that none of them can close.</summary>
    public void AddCode(string language, string text)
    {
        var fence = "```";
        while (text.Contains(fence, StringComparison.Ordinal))
        {
            fence += "`";
        }

        Add($"{fence}{language}\n{string.Join('\n', text.TrimEnd().Split('\n').Select(Wording.Printable))}\n{fence}");
    }

    public override string ToString() => string.Join("\n\n", _blocks) + "\n";

    private static string InAnchor(Rune character) =>
        Rune.IsLetterOrDigit(character) || character.Value is '.' or '-' ? character.ToString() : $"_{character.Value:x}";
}

using RuleCompiler.Language.Syntax;

namespace RuleCompiler.Language.Formatting;

/// <summary>Places a file's statements, and the comments and blank lines between them.</summary>
internal sealed class FileLayout
{
    private readonly List<string> _lines = [];

    /// <summary>Sentences before the first item or template stand at the margin.</summary>
    private int _sentenceIndent;

    public static string Of(SyntaxTree tree)
    {
        var layout = new FileLayout();
        foreach (var element in tree.Root.Children)
        {
            layout.Add(element);
        }

        var text = string.Join('\n', layout._lines).TrimEnd('\n');
        return text.Length == 0 ? "" : text + "\n";
    }

    private void Add(SyntaxElement element)
    {
        var first = element.Tokens().First();
        switch (element)
        {
            case SyntaxNode { Syntax: SentenceSyntax } sentence when _lines.Count > 0:
                AddComments(Comments.In(first.Leading), _sentenceIndent);
                _lines.AddRange(StatementLayout.Of(sentence, _sentenceIndent));
                break;
            case SyntaxNode opening:
                StartSection(Comments.ParagraphsAbove(first));
                _lines.AddRange(StatementLayout.Of(opening, indent: 0));
                _sentenceIndent = opening.Syntax is SentenceSyntax ? 0 : StatementLayout.IndentStep;
                break;
            default:
                // The end of the file parts the last comments from what follows, as a blank line does.
                StartSection([.. Comments.ParagraphsAbove(first), []]);
                break;
        }
    }

    /// <summary>A comment that touches only the statement before it stays with that, as a sentence put aside does.</summary>
    private void StartSection(List<List<string>> paragraphs)
    {
        if (paragraphs.Count > 1)
        {
            AddComments(paragraphs[0], _sentenceIndent);
            paragraphs.RemoveAt(0);
        }

        foreach (var paragraph in paragraphs)
        {
            if (_lines is [.., not ""])
            {
                _lines.Add("");
            }

            AddComments(paragraph, indent: 0);
        }
    }

    private void AddComments(IEnumerable<string> comments, int indent) =>
        _lines.AddRange(comments.Select(comment => new string(' ', indent) + comment));
}

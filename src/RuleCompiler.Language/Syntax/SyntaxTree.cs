using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Syntax;

/// <summary>Where the parser found a node.</summary>
internal readonly record struct NodeSpan(SyntaxKind Kind, SyntaxBase? Syntax, int Start, int End);

/// <summary>
/// A rule file with nothing left out: its comments, brackets and broken statements too. A compilation needs only the typed
/// records, so the parser merely notes where each node lies, and the nodes are built when they are first asked for.
/// </summary>
/// <param name="source">The file.</param>
/// <param name="spans">Each after those inside it.</param>
internal sealed class SyntaxTree(SourceText source, IReadOnlyList<NodeSpan> spans)
{
    private readonly Lazy<SyntaxNode> _root = new(() => Build(source.Content, spans));

    public SourceText Source => source;

    /// <summary>Its children are the statements and the token that ends the file.</summary>
    public SyntaxNode Root => _root.Value;

    /// <summary>The token at an offset, or else the one that ends there, as a cursor just after a word is still on it.</summary>
    public SyntaxToken? TokenAt(int offset) => ElementAt(offset) as SyntaxToken ?? ElementAt(offset - 1) as SyntaxToken;

    /// <summary>The smallest node around an offset. Between statements, that is the file.</summary>
    public SyntaxNode NodeAt(int offset) => TokenAt(offset)?.Parent ?? (SyntaxNode)ElementAt(offset);

    private SyntaxElement ElementAt(int offset)
    {
        SyntaxElement element = Root;
        while (element is SyntaxNode node && node.Children.FirstOrDefault(Covers) is { } child)
        {
            element = child;
        }

        return element;

        bool Covers(SyntaxElement child) => child.Start <= offset && offset < child.End;
    }

    private static SyntaxNode Build(string text, IReadOnlyList<NodeSpan> spans)
    {
        // Of two nodes with the same tokens, the one that was noted later is the outer.
        var outerFirst = spans.Reverse().OrderBy(span => span.Start).ThenByDescending(span => span.End);
        var nodesLeft = new Queue<NodeSpan>(outerFirst);
        var tokensLeft = new Queue<SyntaxToken>(TriviaReader.TokensOf(text));
        return TakeNode(new NodeSpan(SyntaxKind.File, Syntax: null, Start: 0, End: int.MaxValue));

        SyntaxNode TakeNode(NodeSpan span)
        {
            List<SyntaxElement> children = [];
            while (tokensLeft.TryPeek(out var token) && token.Start < span.End)
            {
                var startsNode = nodesLeft.TryPeek(out var next) && next.Start == token.Start;
                children.Add(startsNode ? TakeNode(nodesLeft.Dequeue()) : tokensLeft.Dequeue());
            }

            return new SyntaxNode(span.Kind, span.Syntax, children);
        }
    }
}

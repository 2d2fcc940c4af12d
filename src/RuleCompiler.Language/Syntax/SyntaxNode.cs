namespace RuleCompiler.Language.Syntax;

/// <summary>The base of the typed records, which hold what the binder needs and nothing of the layout.</summary>
internal abstract record SyntaxBase;

internal enum SyntaxKind
{
    File,

    /// <summary>A sentence, or the header of an item or a template, with its full stop.</summary>
    Statement,

    /// <summary>The tokens of a statement that could not be parsed.</summary>
    BrokenStatement,
    Condition,
    Expression,
    Term,
    CountBound,
    Whose,
    Unless,

    /// <summary>A condition or an expression with the brackets that group it.</summary>
    Brackets,
}

/// <summary>A node or a token. Its offsets leave out the spaces and comments around it, and the end is exclusive.</summary>
internal abstract class SyntaxElement(int start, int end)
{
    public int Start => start;

    public int End => end;

    /// <summary>Null for the file. The node that takes this element as a child sets it.</summary>
    public SyntaxNode? Parent { get; set; }

    /// <summary>From the parent up to the file.</summary>
    public IEnumerable<SyntaxNode> Ancestors()
    {
        for (var node = Parent; node is not null; node = node.Parent)
        {
            yield return node;
        }
    }

    public abstract IEnumerable<SyntaxToken> Tokens();

    /// <summary>As it was typed, with its spaces and comments.</summary>
    public abstract string ToFullText();
}

/// <summary>A part of a file, with every token that was typed for it.</summary>
internal sealed class SyntaxNode : SyntaxElement
{
    public SyntaxNode(SyntaxKind kind, SyntaxBase? syntax, IReadOnlyList<SyntaxElement> children)
        : base(children[0].Start, children[^1].End)
    {
        Kind = kind;
        Syntax = syntax;
        Children = children;
        foreach (var child in children)
        {
            child.Parent = this;
        }
    }

    public SyntaxKind Kind { get; }

    /// <summary>What the binder reads here. Null for a file or a broken statement; a header's has no sentences.</summary>
    public SyntaxBase? Syntax { get; }

    /// <summary>In the order of the text.</summary>
    public IReadOnlyList<SyntaxElement> Children { get; }

    public override IEnumerable<SyntaxToken> Tokens() => Children.SelectMany(child => child.Tokens());

    public override string ToFullText() => string.Concat(Tokens().Select(token => token.ToFullText()));
}

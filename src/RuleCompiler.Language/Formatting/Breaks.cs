using RuleCompiler.Language.Syntax;
using static RuleCompiler.Language.Syntax.Generated.SnlLexer;

namespace RuleCompiler.Language.Formatting;

/// <summary>How good a place is for a line break, the best first.</summary>
internal enum BreakKind
{
    /// <summary>Before <c>Then</c> or <c>unless</c>, which each start a line once a sentence needs several.</summary>
    Part,

    /// <summary>Between clauses, operands or the items of a list.</summary>
    Joint,

    /// <summary>Between any other words.</summary>
    Word,

    /// <summary>Only a comment breaks the line here.</summary>
    Never,
}

/// <summary>The place before a token. Among those of one kind, a line breaks at the least deep.</summary>
internal readonly record struct Break(BreakKind Kind, int Depth) : IComparable<Break>
{
    public int CompareTo(Break other) => (Kind, Depth).CompareTo((other.Kind, other.Depth));
}

/// <summary>Rates the places between the tokens of a statement.</summary>
internal static class Breaks
{
    /// <summary>One for each token. That of the first means nothing.</summary>
    public static List<Break> In(SyntaxNode statement)
    {
        List<Break> breaks = [new Break(BreakKind.Never, 0)];
        AddWithin(statement, depth: 0, breaks);
        return breaks;
    }

    private static void AddWithin(SyntaxNode node, int depth, List<Break> breaks)
    {
        foreach (var (index, child) in node.Children.Index())
        {
            if (index > 0)
            {
                var kind = KindBetween(node, node.Children[index - 1], child);
                breaks.Add(new Break(kind, kind == BreakKind.Part ? 0 : depth));
            }

            if (child is SyntaxNode inner)
            {
                AddWithin(inner, ContinuesChain(node, inner) ? depth : depth + 1, breaks);
            }
        }
    }

    private static BreakKind KindBetween(SyntaxNode node, SyntaxElement left, SyntaxElement right)
    {
        var before = (left as SyntaxToken)?.Type;
        var after = (right as SyntaxToken)?.Type;
        return node.Syntax switch
        {
            _ when before is ITEM or OPEN || after is CLOSE or COMMA or STOP or COLON or OPEN => BreakKind.Never,
            QuantitySyntax or NegativeSyntax or CountBoundSyntax => BreakKind.Never,
            ArithmeticSyntax { AsFractionOfInch: not null } => BreakKind.Never,
            _ when right is SyntaxNode { Kind: SyntaxKind.Unless } unless => KindBefore(unless),
            ItemSyntax when after is TEXT => BreakKind.Joint,
            BetweenSyntax when after is IS => BreakKind.Joint,
            IfSyntax when after is THEN => BreakKind.Part,
            _ when before is COMMA && after is UNLESS => BreakKind.Part,
            _ when before is COMMA || after is WHERE || right is SyntaxNode { Kind: SyntaxKind.Whose } => BreakKind.Joint,
            SentenceSyntax when left is SyntaxNode { Kind: SyntaxKind.Whose } => BreakKind.Joint,
            _ when IsJoiningWord(node, left, right) => BreakKind.Joint,
            _ => BreakKind.Word,
        };
    }

    private static BreakKind KindBefore(SyntaxNode unless) =>
        unless.Children[0] is SyntaxToken { Type: COMMA } ? BreakKind.Never : BreakKind.Part;

    private static bool IsJoiningWord(SyntaxNode node, SyntaxElement left, SyntaxElement right) =>
        left is SyntaxNode && right is SyntaxToken && node.Kind is SyntaxKind.Condition or SyntaxKind.Expression
        && node.Syntax is AndSyntax or OrSyntax or ArithmeticSyntax or ChoiceSyntax or RoundingSyntax
            or ComparisonSyntax { Right.Count: 1 };

    /// <summary>The tree nests <c>a + b + c</c> and <c>else if</c>, where a reader sees one row of equals.</summary>
    private static bool ContinuesChain(SyntaxNode outer, SyntaxNode inner) =>
        inner.Kind == SyntaxKind.Expression && outer.Kind == SyntaxKind.Expression && (outer.Syntax, inner.Syntax) switch
        {
            (ArithmeticSyntax first, ArithmeticSyntax second) => IsSum(first) == IsSum(second),
            (ChoiceSyntax, ChoiceSyntax) => inner == outer.Children[^1],
            _ => false,
        };

    private static bool IsSum(ArithmeticSyntax arithmetic) => arithmetic.Operator is '+' or '-';
}

using RuleCompiler.Language.Syntax;

namespace RuleCompiler.Language.Formatting;

/// <summary>
/// Breaks a statement into lines. A stretch that is too long is cut at its best places, and the pieces fill the lines.
/// A piece that is still too long is cut in turn, and indented further.
/// </summary>
internal sealed class StatementLayout
{
    public const int Width = 130;
    public const int IndentStep = 2;

    private readonly List<SyntaxToken> _tokens;
    private readonly List<Break> _breaks;

    /// <summary>The indent of each token that starts a line.</summary>
    private readonly int?[] _indents;

    private StatementLayout(SyntaxNode statement)
    {
        _tokens = [.. statement.Tokens()];
        _breaks = Breaks.In(statement);
        _indents = new int?[_tokens.Count];
    }

    /// <summary>The lines, with all comments but those above the first token.</summary>
    public static List<string> Of(SyntaxNode statement, int indent)
    {
        var layout = new StatementLayout(statement);
        layout._indents[0] = indent;
        layout.Fit(new Stretch(0, layout._tokens.Count), column: indent, indent);
        return layout.Lines();
    }

    /// <summary>Breaks a stretch that starts at a column. What it breaks off hangs from the indent.</summary>
    private void Fit(Stretch stretch, int column, int indent)
    {
        var places = stretch.Inner.Where(index => _breaks[index].Kind != BreakKind.Never || FollowsComment(index)).ToList();
        if (places.Count == 0 || Fits(stretch, column))
        {
            return;
        }

        var best = places.Min(index => _breaks[index]);
        var hanging = best.Kind == BreakKind.Part ? indent : indent + IndentStep;
        List<int> cuts = [stretch.Start, .. places.Where(index => _breaks[index] == best), stretch.End];
        foreach (var piece in cuts.Zip(cuts.Skip(1), (start, end) => new Stretch(start, end)))
        {
            if (piece.Start > stretch.Start)
            {
                column += SpaceBefore(piece.Start).Length;
                if (best.Kind == BreakKind.Part || FollowsComment(piece.Start) || !Fits(piece, column))
                {
                    _indents[piece.Start] = column = hanging;
                }
            }

            // Nothing joins the last line of a broken piece, where it would seem to be a part of that.
            Fit(piece, column, hanging);
            column = Fits(piece, column) ? column + WidthOf(piece) : Width;
        }
    }

    private bool Fits(Stretch stretch, int column) => column + WidthOf(stretch) <= Width && !stretch.Inner.Any(FollowsComment);

    private int WidthOf(Stretch stretch) =>
        Columns.Of(_tokens[stretch.Start].Text)
        + stretch.Inner.Sum(index => SpaceBefore(index).Length + Columns.Of(_tokens[index].Text));

    private string SpaceBefore(int index) => Spacing.Touch(_tokens[index - 1], _tokens[index]) ? "" : " ";

    private bool FollowsComment(int index) =>
        Comments.In(_tokens[index - 1].Trailing).Any() || Comments.In(_tokens[index].Leading).Any();

    private List<string> Lines()
    {
        List<string> lines = [];
        foreach (var (index, token) in _tokens.Index())
        {
            if (_indents[index] is { } indent)
            {
                var above = index == 0 ? [] : Comments.In(token.Leading);
                lines.AddRange(above.Append(token.Text).Select(text => new string(' ', indent) + text));
            }
            else
            {
                lines[^1] += SpaceBefore(index) + token.Text;
            }

            lines[^1] += string.Concat(Comments.In(token.Trailing).Select(comment => "  " + comment));
        }

        return lines;
    }

    /// <summary>Some tokens in a row. The end is exclusive.</summary>
    private readonly record struct Stretch(int Start, int End)
    {
        /// <summary>All but the first.</summary>
        public IEnumerable<int> Inner => Enumerable.Range(Start + 1, End - Start - 1);
    }
}

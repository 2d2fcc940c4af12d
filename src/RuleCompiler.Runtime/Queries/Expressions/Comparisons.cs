using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Expressions;

internal static class Comparisons
{
    public static Evaluator Equal(QueryRun run, Evaluator left, Evaluator right) => () => AreEqual(run, left(), right());

    /// <summary><c>?variable = "text"</c>, which is how a rule reads the truth of each clause.</summary>
    public static Evaluator IsText(QueryRun run, Value[] slots, int slot, Value text) => () =>
    {
        if (slots[slot] == text)
        {
            return Value.True;
        }

        return run.FormOf(slots[slot]) == TermForm.Text ? Value.False : AreEqual(run, slots[slot], text);
    };

    public static Evaluator SameTerm(Evaluator left, Evaluator right) => () =>
        left() is { IsBound: true } a && right() is { IsBound: true } b ? Value.Of(a == b) : Value.Error;

    public static Evaluator In(QueryRun run, Evaluator sought, Evaluator[] choices) => () =>
    {
        var value = sought();
        var result = Value.False;
        foreach (var choice in choices)
        {
            var equal = AreEqual(run, value, choice());
            if (equal == Value.True)
            {
                return equal;
            }

            result = equal.IsBound ? result : Value.Error;
        }

        return result;
    };

    public static Evaluator Less(QueryRun run, Evaluator left, Evaluator right, bool orEqual) => () =>
    {
        var a = left();
        var b = right();
        if (a.IsNumber && b.IsNumber)
        {
            return Value.Of(orEqual ? a.Number <= b.Number : a.Number < b.Number);
        }

        return run.FormOf(a) is var form and (TermForm.Text or TermForm.Boolean) && form == run.FormOf(b)
            ? Value.Of(a == b ? orEqual : Order(run, a, b) < 0)
            : Value.Error;
    };

    /// <summary>The total order of MIN and MAX: IRIs before literals, and literals by datatype and then by value.</summary>
    public static int Order(QueryRun run, Value left, Value right)
    {
        if (left.IsNumber && right.IsNumber)
        {
            return left.Number.CompareTo(right.Number);
        }

        var a = run.TermOf(left);
        var b = run.TermOf(right);
        if (a.Datatype != b.Datatype)
        {
            return string.CompareOrdinal(a.Datatype, b.Datatype);
        }

        return a.Number != b.Number ? Nullable.Compare(a.Number, b.Number) : CompareCodePoints(a.Text, b.Text);
    }

    // Literals of two known kinds differ. Of a datatype that SPARQL does not know, such as a unit, it cannot tell.
    private static Value AreEqual(QueryRun run, Value a, Value b)
    {
        if (!a.IsBound || !b.IsBound)
        {
            return Value.Error;
        }

        if (a == b)
        {
            return Value.Of(!a.IsNumber || !double.IsNaN(a.Number));
        }

        return (run.FormOf(a), run.FormOf(b)) switch
        {
            (TermForm.Iri or TermForm.Element, _) or (_, TermForm.Iri or TermForm.Element) => Value.False,
            (TermForm.Measure or TermForm.OtherLiteral, _) or (_, TermForm.Measure or TermForm.OtherLiteral) => Value.Error,
            _ => Value.False,
        };
    }

    // In UTF-16 a surrogate sorts below U+E000, though the character that it is part of sorts above.
    private static int CompareCodePoints(string a, string b)
    {
        var common = a.AsSpan().CommonPrefixLength(b);
        return common == a.Length || common == b.Length ? a.Length - b.Length : Rank(a[common]) - Rank(b[common]);

        static int Rank(char c) => char.IsSurrogate(c) ? c + 0x10000 : c;
    }
}

using System.Globalization;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>The patterns that find an element's records, compared as IDS compares.</summary>
internal static class RecordLowering
{
    private const decimal Epsilon = 1e-6m;
    private const double LargestDecimal = 1e20;
    private const int MostDigits = 40;

    /// <summary>The share of a number that binary fractions and the conversion of units may have changed.</summary>
    private const double RoundingNoise = 1e-14;

    public static IReadOnlyList<Pattern> Patterns(QueryContext query, HasRecord atom)
    {
        var record = query.Fresh("record");
        return
        [
            new Triple(query[atom.Variable], new Iri(atom.Source.Iri), record),
            .. atom.Tests.SelectMany(test => Lower(test, record, query.Fresh(IsTextual(test.Field) ? test.Field : "value"))),
        ];
    }

    private static bool IsTextual(string field) =>
        field is Fields.Name or Fields.Set or Fields.System or Fields.PredefinedType or Fields.Filled;

    private static Pattern[] Lower(FieldTest test, Var record, Var item)
    {
        var holds = test.Restriction switch
        {
            null => True,
            var restriction when IsTextual(test.Field) => OfText(restriction, item),
            var restriction => If(new Call("isNumeric", item), OfNumber(restriction, item), OfText(restriction, item)),
        };
        holds = test.Quantity == Quantity.SomeDiffers ? !holds : holds;
        var triple = new Triple(record, new Iri(Records.FieldIri(test.Field)), item);
        Pattern[] found = holds == True ? [triple] : [triple, new Filter(holds)];
        return test.Quantity == Quantity.NoneMatches ? [new Optional(found), new Filter(!item.IsBound)] : found;
    }

    private static Expression OfText(Restriction restriction, Var text) =>
        restriction.Bounds.Count + restriction.Digits.Count > 0 ? False
        : OneOf(restriction.Values, value => text.Op("=", value))
            & OneOf(restriction.Patterns, pattern => new Call("REGEX", text, pattern))
            & All(restriction.Lengths.Select(limit => new Call("STRLEN", text).Op(limit.Operator, limit.Value)))
            & All(restriction.Times.Select(limit => TimeLowering.Keeps(text, limit)));

    private static Expression OfNumber(Restriction restriction, Var number) =>
        restriction.Patterns.Count + restriction.Lengths.Count + restriction.Times.Count > 0 ? False
        : OneOf(restriction.Values, value => EqualTo(number, value))
            & All(restriction.Bounds.Select(limit => Keeps(number, limit)))
            & All(restriction.Digits.Select(limit => HasDigits(number, limit)));

    // A number has at most n digits if, for some d, it has at most d decimals and is less than 10^(n - d).
    private static Expression HasDigits(Var number, DigitLimit limit)
    {
        var most = Math.Min(limit.Most, MostDigits);
        Expression Fits(int decimals) =>
            new Call("ABS", number).Op("<", Math.Pow(10, most - decimals)) & HasDecimals(number, decimals);

        return limit.CountsWholePart ? Any(Enumerable.Range(0, most + 1).Select(Fits)) : HasDecimals(number, most);
    }

    private static Expression HasDecimals(Var number, int decimals)
    {
        var shifted = number.Op("*", Math.Pow(10, decimals));
        var rest = new Call("ABS", shifted.Op("-", new Call("ROUND", shifted)));
        return rest.Op("<=", new Call("ABS", shifted).Op("*", RoundingNoise));
    }

    private static Expression OneOf(IReadOnlyList<string> choices, Func<string, Expression> test) =>
        choices.Count == 0 ? True : Any(choices.Select(test));

    private static Expression EqualTo(Var number, string value) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var wanted) && double.IsFinite(wanted)
            ? Keeps(number, new(">=", wanted)) & Keeps(number, new("<=", wanted))
            : False;

    // The tolerance widens an inclusive limit and narrows an exclusive one. Decimals keep the standard's edge cases exact.
    private static Expression Keeps(Var number, Threshold limit)
    {
        var sign = limit.Operator is ">" or "<=" ? 1 : -1;
        if (Math.Abs(limit.Value) > LargestDecimal)
        {
            return number.Op(limit.Operator, limit.Value + (sign * Math.Abs(limit.Value) * (double)Epsilon));
        }

        var exact = (decimal)limit.Value;
        var moved = exact + (sign * ((Math.Abs(exact) * Epsilon) + Epsilon));
        var nearest = double.Parse(moved.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return number.Op(limit.Operator, new NumberLiteral(nearest, IsExact: true));
    }
}

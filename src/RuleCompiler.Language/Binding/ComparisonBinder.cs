using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>Binds one clause that tests values.</summary>
internal sealed class ComparisonBinder(BindingContext context, Elements elements, string wording)
{
    private static readonly Dictionary<string, (Operator Operator, bool IsNegated)> Operators =
        new (string Spellings, Operator Operator, bool IsNegated)[]
        {
            ("= equals", Operator.Equal, false), ("!= <> ≠ notequals", Operator.Equal, true),
            ("<", Operator.Less, false), ("<= ≤ ⩽ ≦", Operator.LessOrEqual, false),
            (">", Operator.Greater, false), (">= ≥ ⩾ ≧", Operator.GreaterOrEqual, false),
            ("contains", Operator.Contains, false), ("notcontains", Operator.Contains, true),
            ("startswith", Operator.StartsWith, false), ("endswith", Operator.EndsWith, false),
            ("matches", Operator.Matches, false),
        }
        .SelectMany(row => row.Spellings.Split(' ').Select(spelling => (spelling, Meaning: (row.Operator, row.IsNegated))))
        .ToDictionary(entry => entry.spelling, entry => entry.Meaning, Name.Comparer);

    private readonly ExpressionBinder _expressions = new(context, elements);

    public Formula? Comparison(ComparisonSyntax syntax)
    {
        var left = _expressions.Bind(syntax.Left);
        var right = syntax.Right.Select(_expressions.Bind).ToList();
        var symbol = context.Resolve(syntax.Operator);
        if (!Operators.TryGetValue(symbol.Text, out var meaning))
        {
            context.Report(BindingDiagnostics.UnknownOperator(symbol.Location, symbol.Text, Operators.Keys.Append("exists")));
            return null;
        }

        var comparison = left is null || right.Contains(null)
            ? null
            : Compare(left, meaning.Operator, [.. right.OfType<BoundValue>()], syntax.Excerpt);
        return comparison is not null && meaning.IsNegated ? new Not(comparison, wording) : comparison;
    }

    /// <summary>The bound of a counted relation: <c>at least 2</c>.</summary>
    public Formula? Count(Scope counted, CountBoundSyntax bound)
    {
        var side = new Side(new Aggregate(AggregateFunction.Count, counted), wording);
        var count = new BoundValue(side, default, Unit.One, bound.Excerpt.Location);
        return _expressions.Bind(bound.Count) is { } limit
            ? Compare(count, Operators[bound.Operator].Operator, [limit], bound.Excerpt)
            : null;
    }

    /// <summary>A formula exists if all that it reads does.</summary>
    public Formula? Presence(PresenceSyntax syntax)
    {
        if (_expressions.Bind(syntax.Value) is not { } value)
        {
            return null;
        }

        var reads = DefinitionWriter.WriteOut(value.Term).Reads.Distinct().ToList();
        if (reads.Count == 0)
        {
            var at = context.Blame(value.Location);
            context.Report(BindingDiagnostics.WrongKind(at, value.Side.Wording, "not read from an element", "a property"));
        }

        return Formula.All(reads.Select(read => new HasValue(wording, read)));
    }

    private Comparison? Compare(BoundValue left, Operator symbol, List<BoundValue> rights, Excerpt clause)
    {
        if (left.Beside(rights[0], context) is not { } subject)
        {
            return null;
        }

        var limits = rights.Select(right => right.Beside(subject, context)).OfType<BoundValue>().ToList();
        var blame = context.Blame(clause.Location);
        if (limits.Count < rights.Count || !limits.TrueForAll(limit => Fit(subject, symbol, limit, blame)))
        {
            return null;
        }

        // A part of a text, or a pattern, need not be any whole choice.
        if (symbol == Operator.Equal || left.Term.Kind != ValueKind.Text)
        {
            var warnings = rights.Zip(limits, (written, limit) =>
                MisleadingConstants.Check(written, limit, subject) ?? MisleadingConstants.Check(left, subject, limit));
            warnings.OfType<Diagnostic>().ToList().ForEach(context.Report);
        }

        // A reason uses the unit that the sentence wrote.
        var unit = limits.Prepend(subject)
            .OrderByDescending(value => value.Term is Constant)
            .FirstOrDefault(value => value.Unit is not null)?.Unit;
        var sides = limits.ConvertAll(limit => DistanceBinder.Limited(limit.Side, [subject.Side]));
        return new(wording, DistanceBinder.Limited(subject.Side, sides), symbol, sides, unit ?? Unit.Si(subject.Dimension));
    }

    private static string MismatchHint(BoundValue left, BoundValue right) => (left, right) switch
    {
        ({ Dimension.Angle: 1 }, { Term: NumberConstant ratio, Unit.Symbol: "%" }) =>
            $" A gradient of {right.Side.Wording} is {MisleadingConstants.AngleOf(ratio.Value)}.",
        ({ Term: PropertyRead { Kind: ValueKind.Text } }, { Term: NumberConstant }) =>
            " Put a text in quotes, or let a map's 'values' turn the texts into numbers.",
        _ => "",
    };

    private bool Fit(BoundValue left, Operator symbol, BoundValue right, Location clause)
    {
        if (left.Term.Kind != right.Term.Kind || left.Dimension != right.Dimension)
        {
            var mismatch = BindingDiagnostics.Mismatch(clause, "compare", left.KindInWords, right.KindInWords);
            context.Report(mismatch.With(MismatchHint(left, right)));
            return false;
        }

        return symbol switch
        {
            Operator.Equal => true,
            Operator.Matches => left.Require(ValueKind.Text, "text", context) && IsPattern(right),
            Operator.Contains or Operator.StartsWith or Operator.EndsWith => left.Require(ValueKind.Text, "text", context),
            _ => left.Require(ValueKind.Number, "a number", context),
        };
    }

    private bool IsPattern(BoundValue value)
    {
        var fault = value.Term is TextConstant pattern ? Patterns.Fault(pattern.Value) : "it must be a text in quotes.";
        if (fault is not null)
        {
            context.Report(BindingDiagnostics.InvalidPattern(value.Location, fault));
        }

        return fault is null;
    }
}

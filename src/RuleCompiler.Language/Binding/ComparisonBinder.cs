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
        var right = syntax.Right.Select(side => Limit(side, left)).ToList();
        var symbol = context.Resolve(syntax.Operator);
        if (!Operators.TryGetValue(symbol.Text, out var meaning))
        {
            context.Report(BindingDiagnostics.UnknownOperator(symbol.Location, symbol.Text, Operators.Keys.Append("exists")));
            return null;
        }

        if (syntax.IsOfWords && meaning.Operator != Operator.Contains)
        {
            context.Report(FileDiagnostics.Unexpected(symbol.Location, symbol.Text, " Only 'contains' is followed by words."));
            return null;
        }

        var test = syntax.IsOfWords ? Operator.ContainsWord : meaning.Operator;
        var comparison = left is null || right.Contains(null)
            ? null
            : Compare(left, test, [.. right.OfType<BoundValue>()], syntax.Excerpt);
        return comparison is not null && meaning.IsNegated ? new Not(comparison, wording) : comparison;
    }

    public Formula? Between(BetweenSyntax syntax)
    {
        var value = _expressions.Bind(syntax.Value);
        var low = Limit(syntax.Low, value);
        var high = Limit(syntax.High, value);

        // In "between 800 and 900 mm", one unit serves both.
        if (low is { IsBare: true } && high is { IsFixed: true })
        {
            low = low.Beside(high.AsFractionOfInch ?? high, context);
        }

        var comparison = value is null || low is null || high is null
            ? null
            : Compare(value, Operator.Between, [low, high], syntax.Excerpt);

        // "between 1:12 and 1:20" names the greater first.
        return comparison?.Right is [{ Term: NumberConstant a }, { Term: NumberConstant b }] && a.Value > b.Value
            ? comparison with { Right = [.. comparison.Right.Reverse()] }
            : comparison;
    }

    /// <summary>A share of the related elements: <c>at least 5% of</c>.</summary>
    public Formula? Share(Scope counted, Scope all, CountBoundSyntax bound)
    {
        if (_expressions.Bind(bound.Count) is not { } share)
        {
            return null;
        }

        if (share is not { Term: NumberConstant { Value: >= 0 and <= 1 }, Unit.Symbol: Unit.Percent })
        {
            var at = context.Blame(share.Location);
            context.Report(BindingDiagnostics.WrongKind(at, share.Side.Wording, share.KindInWords, "a share from 0% to 100%"));
            return null;
        }

        var needed = new Arithmetic(share.Term, '*', new Aggregate(AggregateFunction.Count, all));
        var limit = new Side(needed, $"{share.Side.Wording} of all");
        var count = new Side(new Aggregate(AggregateFunction.Count, counted), wording);
        return new Comparison(wording, count, Operators[bound.Operator].Operator, [limit], Unit.One);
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

        var term = DefinitionWriter.WriteOut(value.Term);
        if (!term.Reads.Any())
        {
            var at = context.Blame(value.Location);
            context.Report(BindingDiagnostics.WrongKind(at, value.Side.Wording, "not read from an element", "a property"));
        }

        return IsGiven(term, value.Side.Wording);
    }

    private BoundValue? Limit(ExpressionSyntax syntax, BoundValue? value) =>
        KnownTexts.Unquoted(syntax, value, context) ?? _expressions.Bind(syntax);

    private Formula IsGiven(Term term, string name)
    {
        if (term is not Conditional choice || term.Reads.FirstOrDefault() is not { } first)
        {
            return Formula.All(term.Reads.Distinct().Select(read => new HasValue(wording, read)));
        }

        var inChosenBranch = Formula.Any(
            Formula.All(choice.Condition, IsGiven(choice.Then, name)),
            Formula.All(new Not(DefinitionWriter.WriteOut(choice.Condition)), IsGiven(choice.Otherwise, name)));
        return new NamedFormula(wording, first.Variable, inChosenBranch, $"has no {name}", $"has a {name}, but must not");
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
        return new(wording, DistanceBinder.Limited(subject.Side, sides), symbol, sides, unit ?? Unit.Si(subject.Dimension))
        {
            Order = KnownTexts.OrderFor(subject, symbol, limits[0]),
        };
    }

    private static string MismatchHint(BoundValue left, BoundValue right) => (left, right) switch
    {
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

        if ((KnownTexts.Check(right, symbol, left) ?? KnownTexts.Check(left, symbol, right)) is { } stranger)
        {
            context.Report(stranger);
            return false;
        }

        return symbol switch
        {
            Operator.Equal => true,
            _ when KnownTexts.OrderFor(left, symbol, right) is not null => true,
            Operator.Matches => left.Require(ValueKind.Text, "text", context) && IsPattern(right),
            Operator.ContainsWord => left.Require(ValueKind.Text, "text", context) && IsWord(right),
            Operator.Contains or Operator.StartsWith or Operator.EndsWith => left.Require(ValueKind.Text, "text", context),
            _ => left.Require(ValueKind.Number, "a number", context),
        };
    }

    private bool IsWord(BoundValue value)
    {
        var isWord = value.Term is TextConstant word && !string.IsNullOrWhiteSpace(word.Value);
        if (!isWord)
        {
            var found = value.Term is TextConstant ? "blank" : "no constant";
            context.Report(BindingDiagnostics.WrongKind(value.Location, value.Side.Wording, found, "a word in quotes"));
        }

        return isWord;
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

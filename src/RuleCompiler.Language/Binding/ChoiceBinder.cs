using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>Binds the expressions that choose among values: by a condition, by size, or by rounding.</summary>
internal sealed class ChoiceBinder(BindingContext context, Elements elements)
{
    private readonly ExpressionBinder _expressions = new(context, elements);

    public BoundValue? Bind(ChoiceSyntax syntax)
    {
        var start = elements.Mark;
        var wasInAggregate = elements.IsInAggregate;
        elements.IsInAggregate = false;
        var stated = elements.Aside(() => new ConditionBinder(context, elements).Bind(syntax.Condition));
        elements.IsInAggregate = wasInAggregate;
        var objects = elements.Release(start, named => named.IsObject);
        var condition = Quantifiers.Place(stated, objects.Unplaced());

        var afterCondition = elements.Mark;
        var then = _expressions.Bind(syntax.Then);
        var otherwise = _expressions.Bind(syntax.Otherwise);
        var namedAnew = elements.Since(afterCondition).Select(named => named.Key);
        if (namedAnew.Intersect(objects.Select(named => named.Key), Name.Comparer).FirstOrDefault() is { } name)
        {
            context.Report(BindingDiagnostics.OnlyInCondition(context.Blame(syntax.Excerpt.Location), name));
            return null;
        }

        return Either(syntax.Excerpt, then, otherwise, (first, second) => new Conditional(condition, first, second));
    }

    public BoundValue? Bind(ExtremeSyntax syntax)
    {
        Term Choose(Term first, Term second) => (first, second) switch
        {
            (NumberConstant a, NumberConstant b) => a.Value > b.Value == syntax.IsLarger ? a : b,
            _ => new Extreme(syntax.IsLarger, first, second),
        };

        // Halving keeps a long list shallow.
        BoundValue? Among(BoundValue[] some) => some switch
        {
            [var only] => only,
            _ => Either(syntax.Excerpt, Among(some[..(some.Length / 2)]), Among(some[(some.Length / 2)..]), Choose),
        };

        var values = syntax.Values.Select(_expressions.Bind).OfType<BoundValue>().ToList();
        if (values.Count < syntax.Values.Count || !values.TrueForAll(IsNumber))
        {
            return null;
        }

        var lender = values.OrderBy(value => value.IsBare).ThenBy(value => value.IsFixed).First();
        var alike = values.Select(value => value.Beside(lender, context)).OfType<BoundValue>().ToArray();
        return alike.Length == values.Count ? Among(alike) : null;
    }

    public BoundValue? Bind(RoundingSyntax syntax)
    {
        if (_expressions.Bind(syntax.Value) is not { } value || !IsNumber(value))
        {
            return null;
        }

        var side = new Side(new Rounded(syntax.IsUp, value.Term), context.Wording(syntax.Excerpt));
        if (syntax.Step is null)
        {
            return value.Dimension == Dimension.None
                ? new(side, Dimension.None, Unit.One, syntax.Excerpt.Location)
                : Refuse(value, "a plain number, or a step as in 'rounded up to 50 mm',");
        }

        if (_expressions.Bind(syntax.Step)?.Beside(value, context)?.AsDifference() is not { } step)
        {
            return null;
        }

        if (step.Term is not NumberConstant { Value: > 0 } || step.Dimension != value.Dimension)
        {
            return Refuse(step, $"{value.KindInWords} that is constant and above zero");
        }

        // Steps of a reading in °C start at its own zero.
        var zero = new NumberConstant(value.Unit?.Offset ?? 0);
        var fromZero = zero.Value == 0 ? value.Term : new Arithmetic(value.Term, '-', zero);
        var multiple = new Arithmetic(new Rounded(syntax.IsUp, new Arithmetic(fromZero, '/', step.Term)), '*', step.Term);
        var term = zero.Value == 0 ? multiple : new Arithmetic(multiple, '+', zero);
        return new(side with { Term = term }, value.Dimension, value.Unit ?? step.Unit, syntax.Excerpt.Location);
    }

    /// <summary>One of two values, which must be of the same kind.</summary>
    private BoundValue? Either(Excerpt excerpt, BoundValue? first, BoundValue? second, Func<Term, Term, Term> choose)
    {
        if (first is null || second is null
            || first.Beside(second, context) is not { } a || second.Beside(first, context) is not { } b)
        {
            return null;
        }

        if (a.Term.Kind != b.Term.Kind || a.Dimension != b.Dimension)
        {
            var at = context.Blame(excerpt.Location);
            context.Report(BindingDiagnostics.Mismatch(at, "choose between", a.KindInWords, b.KindInWords));
            return null;
        }

        var side = new Side(choose(a.Term, b.Term), context.Wording(excerpt));
        var isBare = a.IsBare && b.IsBare && FixedNumbers.AreAllOf(side.Term);
        return new(side, a.Dimension, a.Unit ?? b.Unit, excerpt.Location, isBare)
        {
            AsFractionOfInch = Either(excerpt, a.AsFractionOfInch, b.AsFractionOfInch, choose),
        };
    }

    private bool IsNumber(BoundValue value) => value.Require(ValueKind.Number, "a number", context);

    private BoundValue? Refuse(BoundValue value, string needed)
    {
        var at = context.Blame(value.Location);
        context.Report(BindingDiagnostics.WrongKind(at, value.Side.Wording, value.KindInWords, needed));
        return null;
    }
}

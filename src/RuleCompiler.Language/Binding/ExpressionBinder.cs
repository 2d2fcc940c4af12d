using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>Binds expressions and checks their dimensions. Null stands for a mistake that has been reported.</summary>
internal sealed class ExpressionBinder(BindingContext context, Elements elements)
{
    private readonly ElementBinder _elements = new(context, elements);

    /// <summary>An element as a property's formula sees it: as one of the concept that the entry is for.</summary>
    public static Element AsSeenBy(BindingContext context, Element element, PropertyEntry entry, Layer home) =>
        entry.Of is not null && context.Glossary.Concept(new Word(entry.Of, home)) is { } concept
            ? element with { Concept = concept }
            : element;

    public Value? Bind(ExpressionSyntax syntax) => context.Expansion.Deeper(() => syntax switch
    {
        QuantitySyntax { Unit: null } bare => Make(syntax, new NumberConstant(bare.Value), Unit.One) with { IsBare = true },
        QuantitySyntax { Unit: { } symbol } quantity => Measure(quantity, symbol),
        TextSyntax text => Make(syntax, new TextConstant(text.Value), Unit.One),
        WordSyntax word => Word(word),
        PropertySyntax property =>
            Property(_elements.Subject(property.Subject, syntax.Excerpt), context.Resolve(property.Property)),
        NegativeSyntax negative =>
            Combine(syntax, Make(syntax, new NumberConstant(-1), Unit.One) with { IsBare = true }, '*', Bind(negative.Operand)),
        ArithmeticSyntax arithmetic => Combine(syntax, Bind(arithmetic.Left), arithmetic.Operator, Bind(arithmetic.Right)),
        DistanceSyntax distance => new DistanceBinder(context, elements).Bind(distance),
        CountSyntax count => elements.Aside(() => Count(count)),
        AggregateSyntax aggregate => elements.Aside(() => Aggregate(aggregate)),
        _ => throw new UnreachableException(),
    });

    public Value? Property(Element? element, Word word)
    {
        if (element is null)
        {
            return null;
        }

        if (context.Glossary.FindProperty(word, element.Concept) is not var (entry, home))
        {
            var known = Glossary.PropertyNames(word.Home, element.Concept).Where(name => !word.Name.Is(name));
            var unknown = BindingDiagnostics.UnknownProperty(word.Location, word.Text, element.Concept.Name, known);
            context.Report(unknown.With(word.Home.HintAboutCore));
            return null;
        }

        context.Compilation.Used.Add(entry.Name);
        var value = entry.Meaning switch
        {
            Stored { Property: var stored } =>
                new(new(new PropertyRead(element.Variable, stored), ""), stored.Unit.Dimension, stored.Unit, word.Location),
            Computed computed =>
                Formula(new(context.Compilation, home), entry.Name, computed, AsSeenBy(context, element, entry, home)),
            Decided => WrongKind(word.Location, word.Text, "a condition, which follows 'is'", "a value"),
            _ => null,
        };
        return value is null
            ? null
            : value with { Side = new(value.Term, entry.Name.Text, element.Variable), Location = word.Location, IsBare = false };
    }

    /// <summary>A property's formula, written out for one element.</summary>
    public static Value? Formula(BindingContext context, Name declaration, Computed computed, Element subject) =>
        context.Expansion.Inside(declaration, () =>
        {
            var scope = Elements.About(subject);
            var binder = new ExpressionBinder(context, scope);
            var value = binder.Bind(computed.Formula);
            if (scope.Since(0) is [var other, ..])
            {
                context.Report(BindingDiagnostics.OtherElementInFormula(computed.Formula.Excerpt.Location, other.Key));
                return null;
            }

            return value is null || computed.Unit is null ? value : binder.InUnit(value, computed.Unit);
        });

    private Value? InUnit(Value value, Unit unit)
    {
        var result = value.Beside(value with { Dimension = unit.Dimension, Unit = unit, IsBare = false }, context);
        return result is { Term.Kind: ValueKind.Number } && result.Dimension == unit.Dimension
            ? result with { Unit = result.MayBeDifference ? unit.OfDifferences : unit }
            : WrongKind(value.Location, value.Side.Wording, value.KindInWords, unit.KindInWords);
    }

    private Value? Measure(QuantitySyntax syntax, Name symbol) =>
        Unit.Find(context.Resolve(symbol).Name, context.Compilation.Diagnostics) is { } unit
            ? Make(syntax, new NumberConstant(unit.ToSi(syntax.Value)), unit)
            : null;

    private Value? Word(WordSyntax syntax)
    {
        if (context.Arguments.GetValueOrDefault(syntax.Word.Text) is var (argument, caller))
        {
            return context.Expansion.AllowsClause() ? new ExpressionBinder(caller, elements).Bind(argument) : null;
        }

        return syntax.Word.Is("true") || syntax.Word.Is("false")
            ? Make(syntax, new BooleanConstant(syntax.Word.Is("true")), Unit.One)
            : Property(_elements.Subject(null, syntax.Excerpt), context.Resolve(syntax.Word));
    }

    private Value? Combine(ExpressionSyntax syntax, Value? left, char symbol, Value? right)
    {
        if (left is null || right is null
            || !(left.Require(ValueKind.Number, "a number", context) & right.Require(ValueKind.Number, "a number", context)))
        {
            return null;
        }

        var isSum = symbol is '+' or '-';
        var (a, b) = isSum ? Summands(left, symbol, right) : (left.Factor(context), right.Factor(context));
        if (a is null || b is null)
        {
            return null;
        }

        if (isSum && a.Dimension != b.Dimension)
        {
            var action = symbol == '+' ? "add" : "subtract";
            var at = context.Blame(syntax.Excerpt.Location);
            context.Report(BindingDiagnostics.Mismatch(at, action, a.KindInWords, b.KindInWords));
            return null;
        }

        var dimension = isSum ? a.Dimension : symbol == '*' ? a.Dimension * b.Dimension : a.Dimension / b.Dimension;
        var unit = isSum ? SumUnit(a, symbol, b) : ProductUnit(a, symbol, b, dimension);
        var term = Fold(new(a.Term, symbol, b.Term));
        var isBare = a.IsBare && b.IsBare && term is Constant;
        return new(new(term, context.Words(syntax.Excerpt)), dimension, unit, syntax.Excerpt.Location, isBare);
    }

    // A constant that is added to a temperature, or taken from it, is a difference: 5 °C is then 5 K.
    private (Value? Left, Value? Right) Summands(Value left, char symbol, Value right)
    {
        var (a, b) = (left.Beside(right, context), right.Beside(left, context));
        return b?.Term is Constant ? (a, b.AsDifference()) : (symbol == '+' ? a?.AsDifference() : a, b);
    }

    private static Unit? SumUnit(Value left, char symbol, Value right) => (left.Unit, right.Unit) switch
    {
        (_, { Offset: not 0 } temperature) => symbol == '-' ? temperature.OfDifferences : temperature,

        // A value in K may be a temperature or a difference, and so may what is left when it is taken from one in °C.
        ({ Offset: not 0 } temperature, var other)
            when symbol == '-' && right.Term is not Constant && other != temperature.OfDifferences => null,
        _ => left.Unit ?? right.Unit,
    };

    // Scaling keeps a unit. Whether "its width * its height > 2" means mm² or m² is for the author to say.
    private static Unit? ProductUnit(Value left, char symbol, Value right, Dimension dimension) =>
        right.Dimension == Dimension.None && (right.Unit == Unit.One || left.Dimension != Dimension.None) ? left.Unit
        : symbol == '*' && left.Dimension == Dimension.None ? right.Unit
        : dimension == Dimension.None ? Unit.One
        : null;

    private static Term Fold(Arithmetic arithmetic)
    {
        if (arithmetic is not (NumberConstant { Value: var a }, var symbol, NumberConstant { Value: var b }))
        {
            return arithmetic;
        }

        var result = symbol switch { '+' => a + b, '-' => a - b, '*' => a * b, _ => a / b };
        return Math.Abs(result) <= NumberConstant.Largest ? new NumberConstant(result) : arithmetic;
    }

    private Value? Count(CountSyntax syntax)
    {
        var (mark, conditions) = (elements.Mark, new ConditionBinder(context, elements));
        var counted = _elements.Counted(syntax.Counted);
        elements.Mention(counted);
        if (syntax.Property is not null)
        {
            Property(counted, context.Resolve(syntax.Property));
        }

        var where = Logic.Formula.All(conditions.Whose(counted, syntax.Whose), conditions.Bind(syntax.Where));
        var locals = elements.Release(mark).Unplaced();
        return counted is null
            ? null
            : Make(syntax, new Aggregate(AggregateFunction.Count, Quantifiers.Range([locals[0]], where, locals[1..])), Unit.One);
    }

    private Value? Aggregate(AggregateSyntax syntax)
    {
        var (mark, wasInAggregate) = (elements.Mark, elements.IsInAggregate);
        elements.IsInAggregate = true;
        var value = Bind(syntax.Value);
        elements.IsInAggregate = wasInAggregate;
        var ranging = elements.Since(mark).Unplaced();
        var where = new ConditionBinder(context, elements).Bind(syntax.Where);
        var others = elements.Release(mark).Unplaced()[ranging.Count..];
        if (value is null || !value.Require(ValueKind.Number, "a number", context))
        {
            return null;
        }

        if (ranging.Count == 0)
        {
            context.Report(BindingDiagnostics.NothingToRangeOver(syntax.Value.Excerpt.Location));
            return null;
        }

        var function = Enum.Parse<AggregateFunction>(syntax.Function.Text, ignoreCase: true);
        var aggregate = new Aggregate(function, Quantifiers.Range(ranging, where, others) with { Value = value.Term });
        var words = $"{syntax.Function.Text} of {context.Words(syntax.Value.Excerpt)}";
        return new(new(aggregate, words), value.Dimension, value.Unit, syntax.Excerpt.Location);
    }

    private Value Make(ExpressionSyntax syntax, Term term, Unit unit) =>
        new(new(term, context.Words(syntax.Excerpt)), unit.Dimension, unit, syntax.Excerpt.Location);

    private Value? WrongKind(Location at, string words, string found, string needed)
    {
        context.Report(BindingDiagnostics.WrongKind(at, words, found, needed));
        return null;
    }
}

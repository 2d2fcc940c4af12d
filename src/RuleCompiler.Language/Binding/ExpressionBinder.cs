using System.Diagnostics;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>Binds expressions and checks their dimensions. Null stands for a mistake that has been reported.</summary>
internal sealed class ExpressionBinder(BindingContext context, Elements elements)
{
    private readonly ElementBinder _elements = new(context, elements);
    private readonly ArithmeticBinder _arithmetic = new(context);

    public BoundValue? Bind(ExpressionSyntax syntax) => context.Expansion.Deeper(() => syntax switch
    {
        QuantitySyntax { Unit: null } bare => Make(syntax, new NumberConstant(bare.Value), Unit.One) with { IsBare = true },
        QuantitySyntax { Unit: { } symbol } quantity => Measure(quantity, symbol),
        TextSyntax text => Make(syntax, new TextConstant(text.Value), Unit.One),
        WordSyntax word => Word(word),
        PropertySyntax property =>
            Property(_elements.Subject(property.Subject, syntax.Excerpt), context.Resolve(property.Property)),
        NegativeSyntax negative => _arithmetic.Combine(syntax, MinusOne(syntax), '*', Bind(negative.Operand)),
        ArithmeticSyntax arithmetic => Calculation(arithmetic),
        ChoiceSyntax choice => new ChoiceBinder(context, elements).Bind(choice),
        ExtremeSyntax extreme => new ChoiceBinder(context, elements).Bind(extreme),
        RoundingSyntax rounding => new ChoiceBinder(context, elements).Bind(rounding),
        DistanceSyntax distance => new DistanceBinder(context, elements).Bind(distance),
        RouteSyntax route => new RouteBinder(context, elements).Bind(route),
        CountSyntax count => elements.Aside(() => Count(count)),
        AggregateSyntax aggregate => elements.Aside(() => Aggregate(aggregate)),
        _ => throw new UnreachableException($"{syntax.GetType().Name} is not bound."),
    });

    public BoundValue? Property(Element? element, Word word)
    {
        if (element is null)
        {
            return null;
        }

        if (context.Glossary.MembersDifferIn(word, element.Concept))
        {
            return PropertyOfMembers(element, word, element.Concept.Members);
        }

        if (context.Glossary.FindProperty(word, element.Concept) is not { } property)
        {
            var known = Glossary.PropertyNames(word.Home, element.Concept).Where(name => !word.Name.Is(name));
            var unknown = BindingDiagnostics.UnknownProperty(word.Location, word.Text, element.Concept.Name, known);
            context.Report(unknown.With(word.Home.HintAboutCore));
            return null;
        }

        context.Use(word, property);
        var value = property.Meaning switch
        {
            null => null,
            Stored stored => Read(element, stored.Property, word.Location),
            LookedUp lookedUp =>
                context.Compilation.Dictionaries.Bind((PropertySymbol)property, lookedUp, element) is { } kinds
                    ? Read(element, kinds, word.Location)
                    : null,
            Computed computed => context.Definitions.Computation((PropertySymbol)property, computed, element),
            Tabulated table => context.Definitions.LookUp((PropertySymbol)property, table, element),
            Given given => context.Compilation.Parameters.Bind(property.Symbol.Name, given, word.Location),
            Decided => WrongKind(word.Location, word.Text, "a condition, which follows 'is'", "a value"),
            var other => throw new UnreachableException($"{other.GetType().Name} is not bound."),
        };
        if (value is null)
        {
            return null;
        }

        var side = new Side(value.Term, property.Symbol.Name, property.Meaning is Given ? null : element.Variable);
        return value with { Side = side, Location = word.Location, IsBare = false, Order = Glossary.OrderOf(word) };
    }

    /// <summary>The value of a word that is a project's parameter, which needs no subject. Null for any other word.</summary>
    public BoundValue? Parameter(Word word)
    {
        if (Glossary.NearestEntries(word).ToList() is not [{ Meaning: Given given } symbol])
        {
            return null;
        }

        context.Use(word, symbol);
        return context.Compilation.Parameters.Bind(symbol.Name, given, word.Location) with { Order = Glossary.OrderOf(word) };
    }

    /// <summary>A formula's value in the unit that its entry declares.</summary>
    public BoundValue? InUnit(BoundValue value, Unit unit)
    {
        var result = value.Beside(value with { Dimension = unit.Dimension, Unit = unit, IsBare = false }, context);
        if (result is not { Term.Kind: ValueKind.Number } || result.Dimension != unit.Dimension)
        {
            return WrongKind(value.Location, value.Side.Wording, value.KindInWords, unit.KindInWords);
        }

        return result with { Unit = result.MayBeDifference ? unit.OfDifferences : unit };
    }

    private static BoundValue Read(Element element, Property property, Location at)
    {
        var side = new Side(new PropertyRead(element.Variable, property), "");
        return new(side, property.Unit.Dimension, property.Unit, at);
    }

    private BoundValue? Calculation(ArithmeticSyntax syntax)
    {
        var value = _arithmetic.Combine(syntax, Bind(syntax.Left), syntax.Operator, Bind(syntax.Right));
        return value is not null && syntax.AsFractionOfInch is { } inches
            ? value with { AsFractionOfInch = Bind(inches) }
            : value;
    }

    /// <summary>Where the members of a union define a property differently, each element has its own member's.</summary>
    private BoundValue? PropertyOfMembers(Element element, Word word, IReadOnlyList<Concept> members)
    {
        var values = members.Select(member => Property(element with { Concept = member }, word)).OfType<BoundValue>().ToList();
        if (values.Count < members.Count)
        {
            return null;
        }

        var first = values[0];
        if (values.Find(value => value.Term.Kind != first.Term.Kind || value.Dimension != first.Dimension) is { } other)
        {
            context.Report(BindingDiagnostics.Mismatch(word.Location, "choose between", first.KindInWords, other.KindInWords));
            return null;
        }

        var term = values[^1].Term;
        for (var i = members.Count - 2; i >= 0; i--)
        {
            term = new Conditional(context.Definitions.Membership(element.Variable, members[i]), values[i].Term, term);
        }

        return first with { Side = first.Side with { Term = term } };
    }

    private BoundValue? Measure(QuantitySyntax syntax, Name symbol) =>
        Unit.Find(context.Resolve(symbol).Name, context.Compilation.Diagnostics) is { } unit
            ? Make(syntax, new NumberConstant(unit.ToSi(syntax.Value)), unit)
            : null;

    private BoundValue MinusOne(ExpressionSyntax syntax) => Make(syntax, new NumberConstant(-1), Unit.One) with { IsBare = true };

    private BoundValue? Word(WordSyntax syntax)
    {
        if (context.ArgumentFor(syntax.Word) is var (_, argument, caller))
        {
            return context.Expansion.AllowsClause() ? new ExpressionBinder(caller, elements).Bind(argument) : null;
        }

        if (Parameter(context.Resolve(syntax.Word)) is { } parameter)
        {
            return parameter;
        }

        return syntax.Word.Is("true") || syntax.Word.Is("false")
            ? Make(syntax, new BooleanConstant(syntax.Word.Is("true")), Unit.One)
            : Property(_elements.Subject(null, syntax.Excerpt), context.Resolve(syntax.Word));
    }

    private BoundValue? Count(CountSyntax syntax)
    {
        var mark = elements.Mark;
        var conditions = new ConditionBinder(context, elements);
        var counted = _elements.Counted(syntax.Counted);
        elements.Mention(counted);
        if (syntax.Property is not null)
        {
            Property(counted, context.Resolve(syntax.Property));
        }

        var where = Formula.All(conditions.Whose(counted, syntax.Whose), conditions.Bind(syntax.Where));
        var locals = elements.Release(mark).Unplaced();
        return counted is null
            ? null
            : Make(syntax, new Aggregate(AggregateFunction.Count, Quantifiers.Range([locals[0]], where, locals[1..])), Unit.One);
    }

    private BoundValue? Aggregate(AggregateSyntax syntax)
    {
        var mark = elements.Mark;

        // In a formula of a Space, "sum of (Space its area)" could not mean that one space.
        if (syntax.Value is PropertySyntax { Subject: { } summed } && _elements.IsOnlyGiven(summed))
        {
            _elements.Counted(summed);
        }

        var wasInAggregate = elements.IsInAggregate;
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
        var wording = $"{syntax.Function.Text} of {context.Wording(syntax.Value.Excerpt)}";
        return new(new Side(aggregate, wording), value.Dimension, value.Unit, syntax.Excerpt.Location);
    }

    private BoundValue Make(ExpressionSyntax syntax, Term term, Unit unit) =>
        new(new Side(term, context.Wording(syntax.Excerpt)), unit.Dimension, unit, syntax.Excerpt.Location);

    private BoundValue? WrongKind(Location at, string wording, string found, string needed)
    {
        context.Report(BindingDiagnostics.WrongKind(at, wording, found, needed));
        return null;
    }
}

using System.Diagnostics;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>What a table is looked up by. It reads its headings, and makes the test of each.</summary>
internal sealed class TableKey(BindingContext context, Element subject, ExpressionSyntax syntax)
{
    /// <summary>Null for the key <c>kind</c>, whose headings are concepts.</summary>
    public ValueDomain? Domain { get; private set; }

    private string Wording => syntax is PropertySyntax property ? property.Property.Text : syntax.Excerpt.Render();

    /// <summary>Null if a mistake was reported.</summary>
    public static TableKey? Bind(BindingContext context, Element subject, ExpressionSyntax syntax)
    {
        var key = new TableKey(context, subject, syntax);
        if (syntax is WordSyntax word && word.Word.Is("kind"))
        {
            return key;
        }

        if (key.Value() is not { } value)
        {
            return null;
        }

        key.Domain = new(value.Term.Kind, value.Unit ?? Unit.Si(value.Dimension), value.Choices);
        return key;
    }

    public Heading Read(IReadOnlyList<Name> written)
    {
        var words = Prose.List([.. written.Select(name => name.Text)], "or");
        var speaksForItself = Domain is null or { Kind: ValueKind.Text };
        return new(speaksForItself ? words : $"{Wording} {words}", [.. written.Select(ReadPart).OfType<HeadingPart>()]);
    }

    /// <summary>The heading <c>other</c>, which fits where none of some others does.</summary>
    public Heading Besides(IEnumerable<Heading> others) =>
        new($"other {Wording}", [.. others.SelectMany(other => other.Alternatives).DistinctBy(part => part.Signature)], true);

    public Formula Test(Heading heading)
    {
        var fits = Formula.Any(heading.Alternatives.Select(Test));
        return heading.IsNegated ? new Not(fits) : fits;
    }

    private HeadingPart? ReadPart(Name written)
    {
        if (Domain is null)
        {
            return context.Glossary.Concept(context.Resolve(written)) is null ? null : new KindPart(written);
        }

        if (Domain.Kind == ValueKind.Number)
        {
            var range = RangePart.Read(written.Text, Domain);
            return range ?? Refuse(TableDiagnostics.InvalidRange(written.Location, written.Text, Domain.InWords));
        }

        return Domain.Read(written.Text) is { } value
            ? new ValuePart(value)
            : Refuse(TableDiagnostics.WrongValue(written.Location, Domain.Refusal(Wording, written.Text)));
    }

    private HeadingPart? Refuse(Diagnostic diagnostic)
    {
        context.Report(diagnostic);
        return null;
    }

    private Formula Test(HeadingPart part) => part switch
    {
        KindPart kind =>
            context.Definitions.Membership(subject.Variable, context.Glossary.Concept(context.Resolve(kind.Concept))!),
        ValuePart value => Compare(Operator.Equal, value.Value),
        RangePart range => Formula.All(
            Limit(range.HoldsLow ? Operator.GreaterOrEqual : Operator.Greater, range.Low),
            Limit(range.HoldsHigh ? Operator.LessOrEqual : Operator.Less, range.High)),
        _ => throw new UnreachableException($"No test for {part.GetType().Name}."),
    };

    private Formula Limit(Operator symbol, double limit) =>
        double.IsFinite(limit) ? Compare(symbol, new NumberConstant(limit)) : Formula.True;

    // The key is bound again for each test, which gives an aggregate in it variables of its own.
    private Formula Compare(Operator symbol, Constant constant)
    {
        var limit = new Side(constant, Domain!.Show(constant));
        return Value() is { } value
            ? new Comparison(Wording, DistanceBinder.Limited(value.Side, [limit]), symbol, [limit], Domain.Unit)
            : Formula.True;
    }

    private BoundValue? Value()
    {
        var name = (syntax as WordSyntax)?.Word ?? (syntax as PropertySyntax)?.Property;
        var word = name is null || syntax is PropertySyntax { Subject: not null } ? null : context.Resolve(name);
        if (word is not null
            && context.Glossary.FindProperty(word, subject.Concept) is PropertySymbol { Meaning: Decided decided } flag)
        {
            context.Use(word, flag);
            var holds = context.Definitions.Decision(flag, decided, subject);
            var truth = new Conditional(holds, new BooleanConstant(true), new BooleanConstant(false));
            return new(new Side(truth, Wording), Unit.One.Dimension, Unit.One, word.Location);
        }

        var elements = Elements.About(subject);
        var value = new ExpressionBinder(context, elements).Bind(syntax);
        if (elements.Since(0) is [var other, ..])
        {
            context.Report(BindingDiagnostics.OtherElementInFormula(syntax.Excerpt.Location, other.Key));
            return null;
        }

        return value;
    }
}

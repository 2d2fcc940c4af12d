using System.Diagnostics;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>
/// Binds conditions. A clause with a mistake is reported and becomes "true", so that binding goes on;
/// no query is made of a rule that had one.
/// </summary>
internal sealed class ConditionBinder(BindingContext context, Elements elements)
{
    private readonly ElementBinder _elements = new(context, elements);

    public Formula Bind(ConditionSyntax? syntax) => context.Expansion.Deeper(() => syntax switch
    {
        null => null,
        AndSyntax and => Formula.All(and.Operands.Select(Bind)),
        OrSyntax or => Formula.Any(or.Operands.Select(Bind)),
        NotSyntax not => Negation(not),
        _ => context.Expansion.AllowsClause() ? Clause(syntax) : null,
    }) ?? Formula.True;

    /// <summary>Binds a condition, and says that the elements which it is the first to name exist.</summary>
    public Formula BindClosed(ConditionSyntax? syntax)
    {
        var mark = elements.Mark;
        var formula = Bind(syntax);
        return Quantifiers.Place(formula, elements.Release(mark).Unplaced());
    }

    /// <summary>Binds a <c>whose</c>, in which a clause without a subject is about the narrowed element.</summary>
    public Formula Whose(Element? narrowed, ConditionSyntax? syntax) => elements.Aside(() =>
    {
        elements.Mention(narrowed);
        return Bind(syntax);
    });

    private Not Negation(NotSyntax syntax)
    {
        var mark = elements.Mark;
        var operand = Bind(syntax.Operand);
        return new(Quantifiers.Place(operand, elements.Release(mark, named => named.IsObject).Unplaced()));
    }

    private Formula? Clause(ConditionSyntax syntax)
    {
        elements.StartClause();
        var wording = context.Wording(syntax.Excerpt);
        var values = new ComparisonBinder(context, elements, wording);
        var (formula, isNegated) = syntax switch
        {
            RelationSyntax relation => (new RelationBinder(context, elements).Bind(relation, values), relation.IsNegated),
            ClearSpaceSyntax space => (new ClearSpaceBinder(context, elements).Bind(space, wording), space.IsNegated),
            IsSyntax adjective => (Adjective(adjective, wording), adjective.IsNegated),
            ReferenceSyntax reference => (Reference(reference, wording), reference.IsNegated),
            ComparisonSyntax comparison => (values.Comparison(comparison), comparison.IsNegated),
            BetweenSyntax between => (values.Between(between), between.IsNegated),
            PresenceSyntax presence => (values.Presence(presence), presence.IsNegated),
            UniquenessSyntax uniqueness =>
                (new UniquenessBinder(context, elements).Shared(uniqueness, wording), !uniqueness.IsNegated),
            _ => throw new UnreachableException($"{syntax.GetType().Name} is not bound."),
        };
        if (formula is null)
        {
            return null;
        }

        var clause = isNegated ? new Not(formula, wording) : formula;
        return Opening.Of(context.FirstToken(syntax.Excerpt))?.Mark(clause, wording) ?? clause;
    }

    private Formula? Adjective(IsSyntax syntax, string wording)
    {
        var parameter = new ExpressionBinder(context, elements).Parameter(context.Resolve(syntax.Adjective));
        if (parameter is { Term.Kind: ValueKind.Boolean })
        {
            // It is said of the whole project, but a subject that is named is still one of the sentence.
            if (syntax.Subject is not null)
            {
                _elements.Subject(syntax.Subject, syntax.Excerpt);
            }

            return new Comparison(wording, parameter.Side, Operator.Equal, [new(new BooleanConstant(true), "true")], Unit.One);
        }

        if (_elements.Subject(syntax.Subject, syntax.Excerpt) is not { } subject)
        {
            return null;
        }

        var word = context.Resolve(syntax.Adjective);
        if (Glossary.IsConcept(word) || !context.Glossary.MembersDifferIn(word, subject.Concept))
        {
            return Adjective(subject, word, wording);
        }

        var cases = subject.Concept.Members.Select(member => Formula.All(
            context.Definitions.Membership(subject.Variable, member),
            Adjective(subject with { Concept = member }, word, wording) ?? Formula.True));
        return Describe(wording, subject, Formula.Any(cases), word.Text);
    }

    private Formula? Adjective(Element subject, Word word, string wording)
    {
        var property = context.Glossary.FindProperty(word, subject.Concept);
        var isYesOrNo = property?.Meaning is Decided or Stored { Property.Kind: ValueKind.Boolean };
        if (!isYesOrNo && Glossary.IsConcept(word))
        {
            return context.Glossary.Concept(word) is { } concept
                ? Describe(wording, subject, context.Definitions.Membership(subject.Variable, concept), Article(concept.Name))
                : null;
        }

        if (property is not null)
        {
            context.Use(word, property);
            switch (property.Meaning)
            {
                case null:
                    return null;
                case Decided decided when property is PropertySymbol symbol:
                    return Describe(wording, subject, context.Definitions.Decision(symbol, decided, subject), symbol.Name);
                case Stored { Property: { Kind: ValueKind.Boolean } flag }:
                    var value = new Side(new PropertyRead(subject.Variable, flag), flag.Name, subject.Variable);
                    var yes = new Side(new BooleanConstant(true), "true");
                    return new Comparison(wording, value, Operator.Equal, [yes], flag.Unit);
            }
        }

        var known = Glossary.PropertyNames(word.Home, subject.Concept).Concat(Glossary.ConceptNames(word.Home))
            .Where(name => !word.Name.Is(name));
        context.Report(BindingDiagnostics.UnknownAdjective(word.Location, word.Text, subject.Concept.Name, known));
        return null;
    }

    private static NamedFormula Describe(string wording, Element subject, Formula body, string quality) =>
        new(wording, subject.Variable, body, $"is not {quality}, but must be", $"is {quality}, but must not be");

    private NamedFormula? Reference(ReferenceSyntax syntax, string wording)
    {
        var subject = _elements.Subject(syntax.Subject, syntax.Excerpt);
        if (context.Glossary.Item(context.Resolve(syntax.Item)) is not { } item || subject is null)
        {
            return null;
        }

        var holds = context.Definitions.Satisfies(item, subject.Variable);
        var name = $"Item {syntax.Item}";
        return new(wording, subject.Variable, holds, $"does not satisfy {name}", $"satisfies {name}, but must not");
    }

    private static string Article(string noun) =>
        "AEIOUaeiou".Contains(noun[0], StringComparison.Ordinal) ? $"an {noun}" : $"a {noun}";
}

using System.Diagnostics;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Binding;

/// <summary>
/// Binds conditions. A clause with a mistake is reported and becomes "true", so that binding goes on;
/// no query is made of a rule that had one.
/// </summary>
internal sealed class ConditionBinder(BindingContext context, Elements elements)
{
    private readonly ElementBinder _elements = new(context, elements);

    /// <summary>A condition of a map, written out for one element.</summary>
    public static Formula Definition(BindingContext context, Name declaration, ConditionSyntax syntax, Element subject)
    {
        var binder = new ConditionBinder(context, Elements.About(subject));
        var body = context.Expansion.Inside(declaration, () => binder.BindClosed(syntax));
        return body is not null && context.Expansion.Allows(body) ? body : Formula.True;
    }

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
        var words = context.Words(syntax.Excerpt);
        var values = new ComparisonBinder(context, elements, words);
        var (formula, isNegated) = syntax switch
        {
            RelationSyntax relation => (Relation(relation, values), relation.IsNegated),
            IsSyntax adjective => (Adjective(adjective, words), adjective.IsNegated),
            ReferenceSyntax reference => (Reference(reference, words), reference.IsNegated),
            ComparisonSyntax comparison => (values.Comparison(comparison), comparison.IsNegated),
            PresenceSyntax presence => (values.Presence(presence), presence.IsNegated),
            UniquenessSyntax uniqueness =>
                (new UniquenessBinder(context, elements).Shared(uniqueness, words), !uniqueness.IsNegated),
            _ => throw new UnreachableException(),
        };
        return formula is not null && isNegated ? new Not(formula, words) : formula;
    }

    private Formula? Relation(RelationSyntax syntax, ComparisonBinder values)
    {
        var subject = _elements.Subject(syntax.Subject, syntax.Excerpt);
        var mark = elements.Mark;
        var target = syntax.Bound is null ? _elements.Bind(syntax.Target, isObject: true) : _elements.Counted(syntax.Target);
        var narrowing = Whose(target, syntax.Whose);
        var locals = syntax.IsNegated || syntax.Bound is not null ? elements.Release(mark).Unplaced() : [];
        var verb = context.Resolve(syntax.Verb);
        if (subject is null || target is null
            || context.Glossary.Path(verb, subject.Concept, target.Concept, context.Blame(verb.Location)) is not { } path)
        {
            return null;
        }

        var formula = Formula.All(new Related(subject.Variable, verb.Text, path, target.Variable), narrowing);
        return syntax.Bound is null
            ? Quantifiers.Place(formula, locals)
            : values.Count(Quantifiers.Range([locals[0]], formula, locals[1..]), syntax.Bound);
    }

    private Formula? Adjective(IsSyntax syntax, string words)
    {
        if (_elements.Subject(syntax.Subject, syntax.Excerpt) is not { } subject)
        {
            return null;
        }

        var word = context.Resolve(syntax.Adjective);
        var property = context.Glossary.FindProperty(word, subject.Concept);
        var isYesOrNo = property?.Entry.Meaning is Decided or Stored { Property.Kind: ValueKind.Boolean };
        if (!isYesOrNo && Glossary.IsConcept(word))
        {
            return context.Glossary.Concept(word) is { } concept
                ? Describe(ElementBinder.Membership(context.Compilation, subject.Variable, concept), Article(concept.Name))
                : null;
        }

        if (property is var (entry, home))
        {
            context.Compilation.Used.Add(entry.Name);
            switch (entry.Meaning)
            {
                case null:
                    return null;
                case Decided decided:
                    var self = ExpressionBinder.AsSeenBy(context, subject, entry, home);
                    var body = Definition(new(context.Compilation, home), entry.Name, decided.Formula, self);
                    return Describe(body, entry.Name.Text);
                case Stored { Property: { Kind: ValueKind.Boolean } flag }:
                    var value = new Side(new PropertyRead(subject.Variable, flag), flag.Name, subject.Variable);
                    return new Comparison(words, value, Operator.Equal, [new(new BooleanConstant(true), "true")], flag.Unit);
            }
        }

        var known = Glossary.PropertyNames(word.Home, subject.Concept).Concat(Glossary.ConceptNames(word.Home))
            .Where(name => !word.Name.Is(name));
        context.Report(BindingDiagnostics.UnknownAdjective(word.Location, word.Text, subject.Concept.Name, known));
        return null;

        NamedFormula Describe(Formula body, string quality) =>
            new(words, subject.Variable, body, $"is not {quality}, but must be", $"is {quality}, but must not be");
    }

    private NamedFormula? Reference(ReferenceSyntax syntax, string words)
    {
        var subject = _elements.Subject(syntax.Subject, syntax.Excerpt);
        if (context.Glossary.Item(context.Resolve(syntax.Item)) is not var (item, home) || subject is null)
        {
            return null;
        }

        var holds = ReferenceBinder.Satisfies(new(context.Compilation, home), item, subject.Variable);
        var name = $"Item {syntax.Item}";
        return new(words, subject.Variable, holds, $"does not satisfy {name}", $"satisfies {name}, but must not");
    }

    private static string Article(string noun) =>
        "AEIOUaeiou".Contains(noun[0], StringComparison.Ordinal) ? $"an {noun}" : $"a {noun}";
}

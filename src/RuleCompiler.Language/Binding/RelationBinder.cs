using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;

namespace RuleCompiler.Language.Binding;

/// <summary>Binds a clause with a verb, and its count, share or depth.</summary>
internal sealed class RelationBinder(BindingContext context, Elements elements)
{
    private readonly ElementBinder _elements = new(context, elements);

    public Formula? Bind(RelationSyntax syntax, ComparisonBinder values)
    {
        var subject = _elements.Subject(syntax.Subject, syntax.Excerpt);
        var mark = elements.Mark;
        var target = syntax.Bound is null ? _elements.Bind(syntax.Target, isObject: true) : _elements.Counted(syntax.Target);
        var narrowing = new ConditionBinder(context, elements).Whose(target, syntax.Whose);
        var locals = syntax.IsNegated || syntax.Bound is not null ? elements.Release(mark).Unplaced() : [];
        if (subject is null || target is null || Relate(syntax, subject, target) is not { } related)
        {
            return null;
        }

        var formula = Formula.All(related, narrowing);
        if (syntax.Bound is not { } bound)
        {
            return Quantifiers.Place(formula, locals);
        }

        var counted = Quantifiers.Range([locals[0]], formula, locals[1..]);
        if (!bound.IsShare)
        {
            return values.Count(counted, bound);
        }

        if (syntax.Whose is null)
        {
            context.Report(BindingDiagnostics.ShareOfAll(context.Blame(syntax.Excerpt.Location), target.Concept.Name));
            return null;
        }

        return _elements.Counted(syntax.Target) is { } any && Relate(syntax, subject, any) is { } toAny
            ? values.Share(counted, Quantifiers.Range(elements.Release(mark).Unplaced(), toAny, []), bound)
            : null;
    }

    private Formula? Relate(RelationSyntax syntax, Element subject, Element target)
    {
        var verb = context.Resolve(syntax.Verb);
        Related Along(EdgePath path) => new(subject.Variable, verb.Text, path, target.Variable);

        if (syntax.Depth is not null)
        {
            var words = $"{verb.Text}, by more than {context.Wording(syntax.Depth.Excerpt)},";
            return Overlap(verb, syntax.Depth) is { } step ? new Related(subject.Variable, words, step, target.Variable) : null;
        }

        // A map's own verb of this name keeps its meaning.
        if (verb.Name.Is(Precedes.Verb) && !verb.Home.Visible.Any(layer => layer.Relations.Contains(verb.Text)))
        {
            return new Precedes(subject.Variable, target.Variable);
        }

        var pairs = context.Glossary.Paths(verb, subject.Concept, target.Concept, context.Blame(verb.Location));
        var paths = pairs.Select(pair => pair.Path).Distinct().ToList();
        if (paths.Count <= 1)
        {
            return paths is [var only] ? Along(only) : null;
        }

        // Any of the paths finds the candidates, and each member of a union must then be reached by its own.
        var byOwnPath = pairs.Select(pair => Formula.All(
            Member(subject, pair.Subject), Member(target, pair.Target), Along(pair.Path)));
        var byAnyPath = Along(paths.Aggregate((first, second) => new Alternative(first, second)));
        var fault = $"is not one that {subject.Variable.Name} {verb.Text}";
        var excess = $"is one that {subject.Variable.Name} {verb.Text}";
        return Formula.All(byAnyPath, new NamedFormula("", target.Variable, Formula.Any(byOwnPath), fault, excess));
    }

    private Formula Member(Element element, Concept member) =>
        member == element.Concept ? Formula.True : context.Definitions.Membership(element.Variable, member);

    private Step? Overlap(Word verb, ExpressionSyntax syntax)
    {
        if (!verb.Name.Is("overlaps") && !verb.Name.Is(nameof(Edge.PassesThrough)))
        {
            context.Report(BindingDiagnostics.DepthOfNoOverlap(context.Blame(verb.Location), verb.Text));
            return null;
        }

        if (new ExpressionBinder(context, elements).Bind(syntax) is not { } written)
        {
            return null;
        }

        var depth = written.AsFractionOfInch ?? written;
        if (depth.Term is not NumberConstant { Value: >= 0 and var metres } || depth.Dimension != new Dimension(Length: 1))
        {
            context.Report(BindingDiagnostics.DepthIsNoFixedLength(context.Blame(depth.Location), depth.Side.Wording));
            return null;
        }

        return new Step(Edge.PassesThrough) { Depth = metres };
    }
}

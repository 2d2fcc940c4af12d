using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;

namespace RuleCompiler.Language.Binding;

internal sealed class UniquenessBinder(BindingContext context, Elements elements)
{
    /// <summary>The opposite of <c>is unique</c>: another element of the subject's concept has the same value.</summary>
    public SharedValue? Shared(UniquenessSyntax syntax, string wording)
    {
        var (term, name) = syntax.Value switch
        {
            PropertySyntax property => (property.Subject, property.Property),
            WordSyntax word => (null, word.Word),
            _ => (null, null),
        };
        if (name is null)
        {
            var value = syntax.Value.Excerpt;
            context.Report(BindingDiagnostics.WrongKind(value.Location, context.Wording(value), "an expression", "a property"));
            return null;
        }

        var values = new ExpressionBinder(context, elements);
        var subject = new ElementBinder(context, elements).Subject(term, syntax.Excerpt);
        if (subject is null || values.Property(subject, context.Resolve(name)) is not { } own)
        {
            return null;
        }

        var others = AllOf(subject.Concept, $"other {subject.Concept.Name}");
        var theirs = values.Property(subject with { Variable = others.Domains[0].Variable }, context.Resolve(name));
        var within = syntax.Container is null ? null : Containers(context.Resolve(syntax.Container), subject);
        return theirs is null
            ? null
            : new(wording, own.Side with { Owner = subject.Variable }, others with { Value = theirs.Term }, within);
    }

    private Containers? Containers(Word word, Element subject)
    {
        var has = new Word(word.Name with { Text = "has" }, word.Home);
        return context.Glossary.Concept(word) is { } concept
            && context.Glossary.Path(has, concept, subject.Concept, context.Blame(word.Location)) is { } path
                ? new(AllOf(concept, concept.Name), path)
                : null;
    }

    private Scope AllOf(Concept concept, string name)
    {
        var variable = concept.NewVariable(name);
        return new([new Domain(variable)], context.Definitions.Membership(variable, concept));
    }
}

using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Binding;

/// <summary>A sentence that is no <c>Apply</c>, with the arguments under which it stands.</summary>
internal sealed record Sentence(SentenceSyntax Syntax, BindingContext Context);

internal static class Templates
{
    /// <summary>The sentence itself, or those of the template that it applies.</summary>
    public static IReadOnlyList<Sentence> Expand(SentenceSyntax syntax, BindingContext context)
    {
        if (syntax is not ApplySyntax apply)
        {
            return context.Expansion.AllowsRule() ? [new(syntax, context)] : [];
        }

        if (context.Glossary.Template(context.Resolve(apply.Template)) is not { } template)
        {
            return [];
        }

        context.Compilation.Used.Add(template.Declaration);
        if (apply.Arguments.Count != template.Parameters.Count)
        {
            List<string> parameters = [.. template.Parameters.Select(parameter => parameter.Name)];
            context.Report(
                BindingDiagnostics.ArgumentCount(apply.Template.Location, template.Name, parameters, apply.Arguments.Count));
            return [];
        }

        var arguments = new Dictionary<string, Argument>(Name.Comparer);
        foreach (var (parameter, argument) in template.Parameters.Zip(apply.Arguments))
        {
            arguments[parameter.Name] = new(parameter, argument, context);
        }

        var inside = new BindingContext(context.Compilation, template)
        {
            Arguments = arguments,
            AppliedAt = context.Blame(apply.Excerpt.Location),
        };
        List<Sentence> ExpandAll() => [.. template.Syntax.Sentences.SelectMany(sentence => Expand(sentence, inside))];

        return context.Expansion.Inside(template.Declaration, ExpandAll) ?? [];
    }
}

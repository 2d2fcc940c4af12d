using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;

namespace RuleCompiler.Language.Binding;

internal static class ReferenceBinder
{
    /// <summary>Every rule of an item holds for an element, or does not count it.</summary>
    public static Formula AllHold(BindingContext context, ItemSyntax item, Variable element)
    {
        var sentences = item.Sentences.SelectMany(sentence => Templates.Expand(sentence, context)).ToList();

        // A rule is bound once to learn which variable it reports, and then again with the element in that place.
        var known = context.Compilation.ReportedVariables;
        if (!known.TryGetValue(item.Id, out var reported) || reported.Count != sentences.Count)
        {
            known[item.Id] = reported = context.Expansion.NotRepeated(() => sentences.ConvertAll(ReportedVariable));
        }

        return Formula.All(sentences.Zip(reported, (sentence, index) => Holds(sentence, index, element)));
    }

    private static int ReportedVariable(Sentence sentence)
    {
        var elements = new Elements();
        return new SentenceBinder(sentence.Context, elements).Bind(sentence.Syntax) is { Kind: not RuleKind.Some } rule
            ? elements.Introduced.ToList().IndexOf(rule.Reported)
            : -1;
    }

    private static Formula Holds(Sentence sentence, int reported, Variable element)
    {
        var binder = new SentenceBinder(sentence.Context, new() { Borrowed = (reported, element) });
        if (reported < 0 || binder.Bind(sentence.Syntax) is not { } rule)
        {
            return Formula.True;
        }

        // A stand-in is not this element, so only a recorded link brings it under the rule.
        var link = rule.Domains.First(domain => domain.Variable == element).Link;
        var broken = Formula.All(link is null ? Formula.True : link with { IsRecordedOnly = true }, rule.Violations.Where);
        List<Domain> others = [.. rule.Domains.Where(domain => domain.Variable != element)];
        return new Not(others.Count == 0 ? broken : new Existential(new(others, broken)));
    }
}

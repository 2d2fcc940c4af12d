using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Dictionaries;

/// <summary>Says what an element was taken for, and why: "a LivingRoom, by 'Stue'".</summary>
internal static class KindText
{
    /// <summary>Null if the dictionaries of these keys give the element no kind.</summary>
    public static string? Of(Graph graph, RdfTerm element, IEnumerable<string> keys)
    {
        var byText = keys.SelectMany(key => Recognised.Of(graph, element, ValueSource.Kinds(key)))
            .Where(each => each.Kind.Length > 0)
            .GroupBy(each => each.Text, each => each.Kind, (text, kinds) => $"{WithArticles(kinds)}, by '{text}'")
            .ToList();
        return byText.Count == 0 ? null : string.Join("; ", byText);
    }

    public static string WithArticles(IEnumerable<string> kinds) => Prose.List([.. kinds.Distinct().Select(WithArticle)], "and");

    private static string WithArticle(string kind) =>
        char.ToUpperInvariant(kind[0]) is 'A' or 'E' or 'I' or 'O' ? $"an {kind}" : $"a {kind}";
}

using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Dictionaries;

/// <summary>Why an element is of a kind. The graph holds it as a note beside the kind.</summary>
/// <param name="Kind">Empty for a known word of no kind.</param>
/// <param name="Word">The dictionary's word or phrase.</param>
/// <param name="Text">The element's text in which it was found.</param>
internal sealed record Recognised(string Kind, string Word, string Text)
{
    public string Note => $"{Kind}\t{Word}\t{Text}";

    /// <summary>Empty if none of the element's texts holds a known word.</summary>
    public static List<Recognised> Of(Graph graph, RdfTerm element, ValueSource fact) =>
    [
        .. graph.Objects(element, fact.NoteIri)
            .Select(note => note.Text).Order(StringComparer.Ordinal)
            .Select(note => note.Split('\t', 3)).Where(parts => parts.Length == 3)
            .Select(parts => new Recognised(parts[0], parts[1], parts[2])),
    ];
}

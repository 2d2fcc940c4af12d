using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>Finds what a reader should know of data that came from shapes, and not from the modeller.</summary>
internal sealed class Provenance(Graph graph)
{
    private const string Derived = " was derived from shapes";
    private const string Measured = " was measured on the shape";

    public static bool SaysOnlyShapes(string note) =>
        note.EndsWith(Derived, StringComparison.Ordinal) || note.EndsWith(Measured, StringComparison.Ordinal);

    public static string WithNotes(string wording, List<string> notes) =>
        notes.Count == 0 ? wording : $"{wording} ({string.Join("; ", notes.Distinct())})";

    /// <summary>The pair whose greatest distance a row holds. A server may give the distance to six digits only.</summary>
    public MeasuredPair? Pair(Need need, Row row, double metres)
    {
        var pairs = graph.PairsOf(row[need.Element], need.Predicates[0]);
        if (row.Node(need.Partner ?? "") is { IsBound: true } partner)
        {
            return pairs.FirstOrDefault(pair => pair.Other == partner) ?? new(partner, new(metres, metres));
        }

        return pairs
            .Where(pair => Math.Abs(pair.Metres.Most - metres) <= 1e-5 * metres && graph.Holds(pair.Other, Iris.Type, need.Kind))
            .MinBy(pair => pair.Other.Text, StringComparer.Ordinal);
    }

    public void AddNotes(NeedReader reader, Row row, List<string> notes)
    {
        var need = reader.Need;
        if (row.Node(need.Element) is not { IsBound: true } element)
        {
            return;
        }

        if (need.IsDistance)
        {
            AddApproximations(element, row, notes);
        }
        else if (need.IsRelation && IsDerived(element, need))
        {
            notes.Add($"'{need.Name}'{Derived}");
        }
        else if (reader.TriesShape && reader.Find(element) is { IsFromShape: true } found)
        {
            notes.Add(found.Note ?? need.Name + Measured);
            AddApproximations(element, row, notes);
        }
    }

    public void AddApproximations(RdfTerm element, Row row, List<string> notes)
    {
        foreach (var approximation in graph.Objects(element, Iris.Approximation))
        {
            var shape = element == row[Columns.Element] ? "its shape" : $"the shape of {new ElementInfo(graph, element)}";
            notes.Add($"{shape} is approximate: {approximation.Text}");
        }
    }

    private bool IsDerived(RdfTerm element, Need need) => need.Predicates
        .Select(gap => gap.Replace(Namespaces.Gap, Namespaces.Derived, StringComparison.Ordinal))
        .Any(derived => graph.Holds(element, derived, need.Kind));
}

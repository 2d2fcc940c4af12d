using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Runtime;

/// <summary>Finds what a reader should know of data that came from shapes, and not from the modeller.</summary>
internal sealed class Provenance(Graph graph)
{
    /// <summary>The element that a distance was measured to. A server may give the distance to six digits only.</summary>
    public string? Partner(Need need, Row row, double metres) => row.Text(need.Partner ?? "") ?? (
        from pair in graph.Objects(row[need.Element], need.Predicates[0])
        where graph.Objects(pair, Iris.Metres) is [{ Number: { } recorded }] && Math.Abs(recorded - metres) <= 1e-5 * metres
        from other in graph.Objects(pair, Iris.Other)
        where graph.Holds(other, Iris.Type, need.Kind)
        select other.Text).Min(StringComparer.Ordinal);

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
            notes.Add($"'{need.Name}' was derived from shapes");
        }
        else if (reader.TriesShape && reader.Find(element) is { IsFromShape: true })
        {
            notes.Add($"{need.Name} was measured on the shape");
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

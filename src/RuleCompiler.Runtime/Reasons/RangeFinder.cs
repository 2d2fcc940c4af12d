using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>Looks in the graph for a range that left a clause undecided, although no data is missing.</summary>
internal sealed class RangeFinder(Graph graph, Provenance provenance)
{
    private static readonly DisplayUnit Metre = new("m", 1);

    public string? Find(NeedReader reader, Row row)
    {
        var need = reader.Need;
        if (need.IsRelation || row.Node(need.Element) is not { IsBound: true } element
            || (need.Class is not null && !graph.Holds(element, Iris.Type, need.Class)))
        {
            return null;
        }

        return need.IsDistance ? OfDistance(element, need, row) : OfValue(element, reader, row);
    }

    private string? OfValue(RdfTerm element, NeedReader reader, Row row)
    {
        var need = reader.Need;
        if (reader.Find(element) is not { } found
            || found.Values.Select(value => RangeText.Of(value, need.Unit)).Min(StringComparer.Ordinal) is not { } range)
        {
            return null;
        }

        var wording = $"{need.Name}{Naming(element, " of ", row)} is {range}";
        List<string> notes = [];
        provenance.AddNotes(reader, row, notes);
        return found.IsFromShape ? Provenance.WithNotes(wording, notes) : $"{wording} in {found.Place}";
    }

    private string? OfDistance(RdfTerm element, Need need, Row row)
    {
        var partner = row.Node(need.Partner ?? "");
        var pair = graph.PairsOf(element, need.Predicates[0]).FirstOrDefault(each => each.Other == partner);
        if (pair is null || pair.IsExact)
        {
            return null;
        }

        List<string> notes = [];
        provenance.AddApproximations(element, row, notes);
        provenance.AddApproximations(partner, row, notes);
        var ends = $"{Naming(element, " from ", row)} to {new ElementInfo(graph, partner)}";
        return Provenance.WithNotes($"the distance{ends} is {pair.AsText(Metre)}", notes);
    }

    private string Naming(RdfTerm element, string preposition, Row row) =>
        element == row[Columns.Element] ? "" : $"{preposition}{new ElementInfo(graph, element)}";
}

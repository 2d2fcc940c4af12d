using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>Finds the lines that show the measures on which a reason rests. Any number of threads may use it.</summary>
internal sealed class EvidenceFinder
{
    private readonly Graph _graph;
    private readonly Explanation _explanation;
    private readonly NeedReader[] _needs;

    private EvidenceFinder(Graph graph, Explanation explanation)
    {
        _graph = graph;
        _explanation = explanation;
        _needs = [.. explanation.Needs.Select(need => new NeedReader(graph, need))];
    }

    /// <summary>Null if the graph has no evidence for any value that the rule reads.</summary>
    public static EvidenceFinder? IfAny(Graph graph, Explanation explanation)
    {
        var finder = new EvidenceFinder(graph, explanation);
        return Array.Exists(finder._needs, reader => reader.HasEvidence()) ? finder : null;
    }

    public List<EvidenceLine> OfFailure(List<Row> rows) => LinesOf(
        from row in rows
        from failed in Blame.ForFailure(_explanation, row)
        from clause in Blame.Within(failed, row).Prepend(failed)
        from reader in ReadersOf(clause)
        from column in ColumnsFor(reader.Need, clause)
        select new Value(reader, row.Node(column)));

    public List<EvidenceLine> OfDoubt(List<Row> rows) => LinesOf(
        from row in rows
        where !IsAboutStandIn(row)
        from clause in Blame.ForDoubt(_explanation, row)
        from reader in ReadersOf(clause)
        select new Value(reader, row.Node(reader.Need.Element)));

    private bool IsAboutStandIn(Row row) => _explanation.StandIns.Any(standIn => row.Text(standIn.Column) is not null);

    private IEnumerable<NeedReader> ReadersOf(ClauseNote clause) =>
        (clause.Needs ?? []).Select(index => _needs.ElementAtOrDefault(index)).OfType<NeedReader>();

    /// <summary>A need inside a quantifier has the column of an element in doubt, but a failure is about one it names.</summary>
    private static IEnumerable<string> ColumnsFor(Need need, ClauseNote failed) =>
        need.Class is null ? [need.Element] : (failed.Failure ?? []).Select(phrase => phrase.Element).OfType<string>();

    private List<EvidenceLine> LinesOf(IEnumerable<Value> values)
    {
        // Sorted, because engines give rows and triples in any order and a report must not depend on the engine.
        var found =
            from value in values.Distinct()
            where IsMeant(value.Element, value.Reader.Need)
            from text in value.Reader.EvidenceOn(value.Element)
            select new Found(value.Element, value.Reader.Need.Name, text.Text);
        var inOrder = found.Distinct()
            .OrderBy(each => each.Element.Text, StringComparer.Ordinal)
            .ThenBy(each => each.Property, StringComparer.Ordinal)
            .ThenBy(each => each.Text, StringComparer.Ordinal);
        return [.. inOrder.Select(ToLine).OfType<EvidenceLine>()];
    }

    private bool IsMeant(RdfTerm element, Need need) =>
        element.IsBound && (need.Class is null || _graph.Holds(element, Iris.Type, need.Class));

    private static EvidenceLine? ToLine(Found found) =>
        EvidenceText.Read(found.Text) is { } line && found.Element.TryGetElement(out var model, out var stepId)
            ? new(model, stepId, found.Property, line.Kind, line.Points)
            : null;

    private sealed record Value(NeedReader Reader, RdfTerm Element);

    private sealed record Found(RdfTerm Element, string Property, string Text);
}

using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Measures;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Ifc.Extraction;

/// <summary>
/// The second phase of extraction. With all other facts in the graph, the plan's queries tell which elements routes end at.
/// </summary>
internal sealed class RouteWriter(
    List<WrittenElement> elements, ExtractionPlan plan, Surroundings surroundings, Limits limits, CancellationToken cancellation)
{
    private readonly RouteMeasures _routes = new(surroundings);
    private readonly Dictionary<string, Targets> _targets = [];

    public void Write(MeasureWriter writer, Schedule schedule)
    {
        foreach (var source in plan.Values.Where(value => value.IsRoute).OrderBy(value => value.Iri, StringComparer.Ordinal))
        {
            var wanting = elements.FindAll(element => element.Wanted.Has(source));
            schedule.Add([source.Iri], wanting, subjects => Write(writer, source, subjects, schedule.Graph));
        }
    }

    private static RuleCompilerException Failure(RouteTarget target, string why) =>
        new($"The extraction plan's query for {target.Wording}, the target of a route, failed: {why}");

    private void Write(MeasureWriter writer, ValueSource source, List<WrittenElement> subjects, GrowingGraph graph)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!_targets.TryGetValue(source.Set, out var targets))
        {
            _targets[source.Set] = targets = Members(plan.Targets[source.Set], graph);
        }

        foreach (var (subject, measured) in subjects.Zip(_routes.Measure(source.Name, InBuilding(subjects), targets)))
        {
            writer.Write(subject, source, measured);
        }
    }

    private Targets Members(RouteTarget target, GrowingGraph graph)
    {
        var rows = Select(target, graph);
        var terms = graph.Current.Terms;
        HashSet<int> listed = [], certain = [];
        for (var row = 0; row < rows.RowCount; row++)
        {
            var node = terms.Find(rows.Cell(row, Columns.Element));
            listed.Add(node);
            if (rows.Cell(row, Columns.Verdict) == RdfTerm.OfText(Columns.Pass))
            {
                certain.Add(node);
            }
        }

        var members =
            elements.Where(element => listed.Contains(element.Node)).ToLookup(element => certain.Contains(element.Node));
        return new(target.Wording, InBuilding(members[true]), InBuilding(members[false]));
    }

    private QueryResult Select(RouteTarget target, GrowingGraph graph)
    {
        QueryResult? rows = null;
        var fault = $"It does not select ?{Columns.Element} and ?{Columns.Verdict}.";
        graph.Settle([target.Query], current => (query, attempt) => rows = Try(current, query, attempt), cancellation);
        return rows is not null && rows.Columns.Contains(Columns.Element) && rows.Columns.Contains(Columns.Verdict)
            ? rows
            : throw Failure(target, fault);

        QueryResult? Try(Graph current, string query, Attempt attempt)
        {
            try
            {
                return new QueryEngine(current, QueryLimits.Of(limits)).Try(ParsedQuery.Of(query), attempt, cancellation);
            }
            catch (RuleCompilerException e)
            {
                fault = e.Message;
                return null;
            }
        }
    }

    private List<ModelElement> InBuilding(IEnumerable<WrittenElement> written) =>
        [.. written.Select(element => surroundings.ElementOf(element.Model, element.Instance))];
}

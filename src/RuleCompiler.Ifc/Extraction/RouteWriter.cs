using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Measures;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Ifc.Extraction;

/// <summary>
/// The second phase of extraction. With all other facts in the graph, the plan's queries tell which elements routes end at.
/// </summary>
internal sealed class RouteWriter(GraphBuilder graph, MeasureWriter writer, Surroundings surroundings)
{
    public void Write(List<WrittenElement> elements, ExtractionPlan plan, Limits limits, CancellationToken cancellation)
    {
        var targets = FindTargets(elements, plan, limits, cancellation);
        var routes = new RouteMeasures(surroundings);
        foreach (var source in plan.Values.Where(value => value.IsRoute).OrderBy(value => value.Iri, StringComparer.Ordinal))
        {
            cancellation.ThrowIfCancellationRequested();
            var subjects = elements.FindAll(element => element.Wanted.Has(source));
            if (subjects.Count == 0)
            {
                continue;
            }

            var results = routes.Measure(source.Name, InBuilding(subjects), targets[source.Set]);
            foreach (var (subject, measured) in subjects.Zip(results))
            {
                writer.Write(subject, source, measured);
            }
        }
    }

    private static QueryResult Run(QueryEngine engine, RouteTarget target, CancellationToken cancellation)
    {
        try
        {
            var result = engine.Select(target.Query, cancellation);
            return result.Columns.Contains(Columns.Element) && result.Columns.Contains(Columns.Verdict)
                ? result
                : throw new RuleCompilerException($"It does not select ?{Columns.Element} and ?{Columns.Verdict}.");
        }
        catch (RuleCompilerException e)
        {
            throw new RuleCompilerException(
                $"The extraction plan's query for {target.Wording}, the target of a route, failed: {e.Message}", e);
        }
    }

    private Dictionary<string, Targets> FindTargets(
        List<WrittenElement> elements, ExtractionPlan plan, Limits limits, CancellationToken cancellation)
    {
        var facts = graph.Peek();
        var engine = new QueryEngine(facts, QueryLimits.Of(limits));
        return plan.Targets.ToDictionary(entry => entry.Key, entry => Members(entry.Value));

        Targets Members(RouteTarget target)
        {
            var rows = Run(engine, target, cancellation);
            HashSet<int> listed = [], certain = [];
            for (var row = 0; row < rows.RowCount; row++)
            {
                var node = facts.Terms.Find(rows.Cell(row, Columns.Element));
                listed.Add(node);
                if (rows.Cell(row, Columns.Verdict) == RdfTerm.OfText(Columns.Pass))
                {
                    certain.Add(node);
                }
            }

            var members = elements.Where(element => listed.Contains(element.Node))
                .ToLookup(element => certain.Contains(element.Node));
            return new(target.Wording, InBuilding(members[true]), InBuilding(members[false]));
        }
    }

    private List<ModelElement> InBuilding(IEnumerable<WrittenElement> elements) =>
        [.. elements.Select(element => surroundings.ElementOf(element.Model, element.Instance))];
}

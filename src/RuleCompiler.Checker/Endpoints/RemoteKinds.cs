using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Sparql;

namespace RuleCompiler.Checker.Endpoints;

/// <summary>
/// The kinds that a graph on a server lacks, as it was extracted without these dictionaries. The graph may not be changed, so
/// they are worked out here from its texts, and sent within each query that reads them.
/// </summary>
internal sealed partial class RemoteKinds
{
    private readonly RemoteGraph _remote;
    private readonly ExtractionPlan _plan;
    private readonly Graph _kinds;

    public RemoteKinds(RemoteGraph remote, ExtractionPlan plan)
    {
        _remote = remote;
        _plan = plan;
        var graph = new GraphBuilder();
        foreach (var (className, values) in plan.Classes)
        {
            var sources = values.Where(value => value.IsKinds).SelectMany(kinds => plan.Recognitions[kinds.Set].Sources);
            foreach (var source in sources.Distinct())
            {
                Fetch(graph, className, source);
            }
        }

        KindWriter.Write(graph, plan);
        _kinds = graph.Build();
    }

    /// <summary>A query with a list of the kinds in place of each pattern that would read them from the graph.</summary>
    public string Into(string query)
    {
        // A pattern that was left as it is would find no kinds on the server, and its rule might pass.
        if (_plan.Recognitions.Keys.Sum(key => query.AsSpan().Count(key)) != Pattern().Count(query))
        {
            throw new RuleCompilerException(
                $"{_remote.Name}: it lacks the kinds that this pack's dictionaries give. Extract it again with this pack.");
        }

        return Pattern().Replace(query, Listed);
    }

    private void Fetch(GraphBuilder graph, string className, ValueSource source)
    {
        var ifcClass = Iris.Class(className);
        var query = $"SELECT ?s ?o WHERE {{ ?s a <{ifcClass}> . ?s <{source.Iri}> ?o }}";
        foreach (var row in Row.All(_remote.Select(query, CancellationToken.None)))
        {
            graph.Add(graph.Term(row["s"]), graph.Iri(Iris.Type), graph.Iri(ifcClass));
            graph.Add(graph.Term(row["s"]), graph.Iri(source.Iri), graph.Term(row["o"]));
        }
    }

    private string Listed(Match pattern)
    {
        var fact = Namespaces.Fact + pattern.Groups["fact"].Value;
        var elements = _kinds.Predicate(fact).BySubject.Keys.Select(id => _kinds.Terms[id]);
        List<string> rows =
        [
            .. from element in elements
               where element.Form == TermForm.Element
               from kind in _kinds.Objects(element, fact)
               select $"(<{element.Text}> {Escapes.Text(kind.Text)})",
        ];

        // Not every server takes an empty list, and then the pattern rightly finds nothing.
        var columns = $"{pattern.Groups["element"]} {pattern.Groups["kind"]}";
        return rows.Count == 0 ? pattern.Value : $"VALUES ({columns}) {{ {string.Join(' ', rows)} }}";
    }

    [GeneratedRegex(@"(?<element>\?\S+) fact:(?<fact>dictionary\.kind-\S+) (?<kind>\?\S+) \.")]
    private static partial Regex Pattern();
}

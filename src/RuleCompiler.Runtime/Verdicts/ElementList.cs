using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;

namespace RuleCompiler.Runtime.Verdicts;

/// <summary>The elements in some rows of a result. Most reports only count them, so they are not copied out.</summary>
internal sealed class ElementList(QueryResult result, List<int> rows)
{
    public int Count => rows.Count;

    public IEnumerable<RdfTerm> Elements => rows.Select(row => result.Cell(row, Columns.Element));
}

using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;

namespace RuleCompiler.Runtime.Verdicts;

/// <summary>The rows of a findings query, grouped by the element that they blame.</summary>
internal sealed class RowsByElement
{
    private readonly TermTable _elements = new();

    public RowsByElement(List<Row> rows)
    {
        Dictionary<int, List<Row>> groups = [];
        foreach (var row in rows)
        {
            var id = _elements.Intern(row[Columns.Element]);
            if (!groups.TryGetValue(id, out var group))
            {
                Groups.Add(groups[id] = group = []);
            }

            group.Add(row);
        }
    }

    public List<List<Row>> Groups { get; } = [];

    /// <summary>The subjects that no row blames.</summary>
    public ElementList Others(QueryResult subjects)
    {
        var rows = new List<int>(Math.Max(0, subjects.RowCount - Groups.Count));
        for (var row = 0; row < subjects.RowCount; row++)
        {
            if (_elements.Find(subjects.Cell(row, Columns.Element)) == 0)
            {
                rows.Add(row);
            }
        }

        return new(subjects, rows);
    }
}

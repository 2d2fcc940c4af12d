using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;

namespace RuleCompiler.Runtime.Answers;

/// <summary>A row of a query's result, read by column name. A column that the query lacks is unbound.</summary>
/// <remarks>A class, because the framework's collections come precompiled for classes but not for structs of ours.</remarks>
internal sealed class Row(QueryResult result, int index)
{
    public RdfTerm this[string column] => result.Cell(index, column);

    public static List<Row> All(QueryResult result)
    {
        var rows = new List<Row>(result.RowCount);
        for (var index = 0; index < result.RowCount; index++)
        {
            rows.Add(new(result, index));
        }

        return rows;
    }

    public string? Text(string column) => this[column] is { IsBound: true } term ? term.Text : null;

    /// <summary>The node that a column names, by itself or by the text of its IRI. Empty text names none.</summary>
    public RdfTerm Node(string column) => this[column] switch
    {
        { Kind: not TermKind.Literal } node => node,
        { Text: "" } => default,
        var iri => RdfTerm.OfIri(iri.Text),
    };
}

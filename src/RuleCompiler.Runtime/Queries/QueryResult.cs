using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.Rows;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries;

/// <summary>The rows of a SELECT query. Columns are named without their question mark.</summary>
internal sealed class QueryResult(IReadOnlyList<string> columns, int rowCount, Func<int, int, RdfTerm> cell)
{
    public QueryResult(IReadOnlyList<string> columns, int rowCount, RdfTerm[] cells)
        : this(columns, rowCount, (row, column) => cells.AsSpan(row * columns.Count, columns.Count)[column])
    {
    }

    public QueryResult(IReadOnlyList<string> columns, RowList rows, QueryRun run)
        : this(columns, rows.Count, (row, column) => run.TermOf(rows[row][column]))
    {
    }

    public IReadOnlyList<string> Columns => columns;

    public int RowCount => rowCount;

    public RdfTerm this[int row, int column] =>
        (uint)row < (uint)rowCount ? cell(row, column) : throw new ArgumentOutOfRangeException(nameof(row));

    /// <summary>A row's value in the named column, which is unbound if the query lacks that column.</summary>
    public RdfTerm Cell(int row, string column)
    {
        for (var position = 0; position < columns.Count; position++)
        {
            if (columns[position] == column)
            {
                return this[row, position];
            }
        }

        return default;
    }
}

using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Rows;

/// <summary>Rows of one width, end to end in pages, so that a long list is never copied.</summary>
internal sealed class RowList(int width)
{
    private const int RowsPerPage = 256;

    // The first page starts small, as most lists hold a row or two.
    private Value[][] _pages = [new Value[width * 2]];
    private int _capacity = 2;

    public int Count { get; private set; }

    public Span<Value> this[int row] => _pages[row / RowsPerPage].AsSpan(row % RowsPerPage * width, width);

    public void Add(ReadOnlySpan<Value> row) => row.CopyTo(Add());

    /// <summary>Adds a row for the caller to fill.</summary>
    public Span<Value> Add()
    {
        if (Count == _capacity)
        {
            Grow();
        }

        return this[Count++];
    }

    public void Truncate(int count) => Count = count;

    private void Grow()
    {
        if (_capacity < RowsPerPage)
        {
            _capacity *= 2;
            Array.Resize(ref _pages[0], _capacity * width);
            return;
        }

        var page = _capacity / RowsPerPage;
        if (page == _pages.Length)
        {
            Array.Resize(ref _pages, page * 2);
        }

        _pages[page] = new Value[RowsPerPage * width];
        _capacity = checked(_capacity + RowsPerPage);
    }
}

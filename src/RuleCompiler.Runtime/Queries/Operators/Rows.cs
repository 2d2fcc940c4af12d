namespace RuleCompiler.Runtime.Queries;

/// <summary>Rows of one width, end to end in pages, so that a long list is never copied.</summary>
internal sealed class RowList(int width)
{
    private const int RowsPerPage = 256;

    // The first page starts small, as most lists hold a row or two.
    private Value[][] pages = [new Value[width * 2]];
    private int capacity = 2;

    public int Count { get; private set; }

    public Span<Value> this[int row] => pages[row / RowsPerPage].AsSpan(row % RowsPerPage * width, width);

    public void Add(ReadOnlySpan<Value> row) => row.CopyTo(Add());

    /// <summary>Adds a row for the caller to fill.</summary>
    public Span<Value> Add()
    {
        if (Count == capacity)
        {
            Grow();
        }

        return this[Count++];
    }

    public void Truncate(int count) => Count = count;

    private void Grow()
    {
        if (capacity < RowsPerPage)
        {
            capacity *= 2;
            Array.Resize(ref pages[0], capacity * width);
            return;
        }

        var page = capacity / RowsPerPage;
        if (page == pages.Length)
        {
            Array.Resize(ref pages, page * 2);
        }

        pages[page] = new Value[RowsPerPage * width];
        capacity = checked(capacity + RowsPerPage);
    }
}

/// <summary>Distinct rows, numbered from 0 as they are first seen.</summary>
internal sealed class RowSet(int width)
{
    private const int FewestBuckets = 16;

    private readonly RowList rows = new(width);

    // Open addressing. A bucket holds a row's number plus one.
    private int[] buckets = new int[FewestBuckets];

    public int Count => rows.Count;

    public ReadOnlySpan<Value> this[int row] => rows[row];

    /// <summary>The row's number, or -1.</summary>
    public int IndexOf(ReadOnlySpan<Value> row) => buckets[BucketOf(row)] - 1;

    /// <summary>The row's number, which is the former <see cref="Count"/> if the row is new.</summary>
    public int Intern(ReadOnlySpan<Value> row)
    {
        if (Count * 2 == buckets.Length)
        {
            buckets = new int[buckets.Length * 4];
            for (var i = 0; i < Count; i++)
            {
                buckets[BucketOf(rows[i])] = i + 1;
            }
        }

        ref var bucket = ref buckets[BucketOf(row)];
        if (bucket == 0)
        {
            rows.Add(row);
            bucket = Count;
        }

        return bucket - 1;
    }

    /// <summary>Returns whether the row is new.</summary>
    public bool Add(ReadOnlySpan<Value> row) => Count == Intern(row);

    public void Clear()
    {
        // One large group must not make every later one pay for clearing its buckets.
        buckets = buckets.Length > FewestBuckets * 16 ? new int[FewestBuckets] : buckets;
        Array.Clear(buckets);
        rows.Truncate(0);
    }

    private static bool AreEqual(ReadOnlySpan<Value> a, ReadOnlySpan<Value> b)
    {
        var i = 0;
        while (i < a.Length && a[i] == b[i])
        {
            i++;
        }

        return i == a.Length;
    }

    private int BucketOf(ReadOnlySpan<Value> row)
    {
        var hash = 0UL;
        foreach (var value in row)
        {
            hash = (hash ^ (ulong)value.Bits ^ ((ulong)value.Bits >> 32)) * 0x9E3779B97F4A7C15;
        }

        var mask = buckets.Length - 1;
        var bucket = (int)(hash >> 32) & mask;
        while (buckets[bucket] != 0 && !AreEqual(rows[buckets[bucket] - 1], row))
        {
            bucket = (bucket + 1) & mask;
        }

        return bucket;
    }
}

/// <summary>Joins a row, whose columns belong in the given slots, with the current solution.</summary>
internal sealed class RowJoiner(Value[] slots, int[] columns)
{
    private readonly Value[] before = new Value[columns.Length];

    public bool Join(ReadOnlySpan<Value> row, Operator next)
    {
        var compatible = true;
        for (var i = 0; i < columns.Length; i++)
        {
            var held = before[i] = slots[columns[i]];
            compatible &= !held.IsBound || !row[i].IsBound || held == row[i];
            slots[columns[i]] = held.IsBound ? held : row[i];
        }

        var stop = compatible && next.Run();
        for (var i = 0; i < columns.Length; i++)
        {
            slots[columns[i]] = before[i];
        }

        return stop;
    }
}

/// <summary>Reads some places of a row into a buffer that the next read overwrites.</summary>
internal sealed class RowPicker(int[] places)
{
    private readonly Value[] picked = new Value[places.Length];

    public ReadOnlySpan<Value> From(ReadOnlySpan<Value> row)
    {
        for (var i = 0; i < places.Length; i++)
        {
            picked[i] = row[places[i]];
        }

        return picked;
    }
}

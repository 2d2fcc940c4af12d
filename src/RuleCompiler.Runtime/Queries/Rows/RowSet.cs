using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Rows;

/// <summary>Distinct rows, numbered from 0 as they are first seen.</summary>
internal sealed class RowSet(int width)
{
    private const int FewestBuckets = 16;

    private readonly RowList _rows = new(width);

    // Open addressing. A bucket holds a row's number plus one.
    private int[] _buckets = new int[FewestBuckets];

    public int Count => _rows.Count;

    public ReadOnlySpan<Value> this[int row] => _rows[row];

    /// <summary>The row's number, or -1.</summary>
    public int IndexOf(ReadOnlySpan<Value> row) => _buckets[BucketOf(row)] - 1;

    /// <summary>The row's number, which is the former <see cref="Count"/> if the row is new.</summary>
    public int Intern(ReadOnlySpan<Value> row)
    {
        if (Count * 2 == _buckets.Length)
        {
            _buckets = new int[_buckets.Length * 4];
            for (var i = 0; i < Count; i++)
            {
                _buckets[BucketOf(_rows[i])] = i + 1;
            }
        }

        ref var bucket = ref _buckets[BucketOf(row)];
        if (bucket == 0)
        {
            _rows.Add(row);
            bucket = Count;
        }

        return bucket - 1;
    }

    /// <summary>Returns whether the row is new.</summary>
    public bool Add(ReadOnlySpan<Value> row) => Count == Intern(row);

    public void Clear()
    {
        // One large group must not make every later one pay for clearing its buckets.
        _buckets = _buckets.Length > FewestBuckets * 16 ? new int[FewestBuckets] : _buckets;
        Array.Clear(_buckets);
        _rows.Truncate(0);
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

        var mask = _buckets.Length - 1;
        var bucket = (int)(hash >> 32) & mask;
        while (_buckets[bucket] != 0 && !AreEqual(_rows[_buckets[bucket] - 1], row))
        {
            bucket = (bucket + 1) & mask;
        }

        return bucket;
    }
}

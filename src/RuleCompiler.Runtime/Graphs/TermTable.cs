namespace RuleCompiler.Runtime.Graphs;

/// <summary>Numbers terms from 1 as they are first seen; 0 is the unbound term. Safe to read from many threads.</summary>
internal sealed class TermTable
{
    // Fixed ids let a query test a condition without looking anything up.
    public const int False = 1;
    public const int True = 2;

    private RdfTerm[] _terms = new RdfTerm[16];

    // Open addressing over ids. A dictionary would hold every term a second time.
    private int[] _buckets = new int[32];

    public TermTable()
    {
        Intern(RdfTerm.OfBoolean(false));
        Intern(RdfTerm.OfBoolean(true));
    }

    public TermTable(TermTable original)
    {
        _terms = [.. original._terms];
        _buckets = [.. original._buckets];
        Count = original.Count;
    }

    /// <summary>One more than the highest id.</summary>
    public int Count { get; private set; } = 1;

    public ref readonly RdfTerm this[int id] => ref _terms[id];

    /// <summary>The term's id, or 0 if the table lacks it.</summary>
    public int Find(in RdfTerm term) => _buckets[BucketOf(term)];

    public int Intern(in RdfTerm term)
    {
        if (Count == _terms.Length)
        {
            Grow();
        }

        ref var id = ref _buckets[BucketOf(term)];
        if (id == 0)
        {
            id = Count++;
            _terms[id] = term;
        }

        return id;
    }

    private int BucketOf(in RdfTerm term)
    {
        var mask = _buckets.Length - 1;
        var bucket = term.GetHashCode() & mask;
        while (_buckets[bucket] != 0 && !_terms[_buckets[bucket]].Equals(term))
        {
            bucket = (bucket + 1) & mask;
        }

        return bucket;
    }

    private void Grow()
    {
        Array.Resize(ref _terms, _terms.Length * 2);
        _buckets = new int[_terms.Length * 2];
        for (var id = 1; id < Count; id++)
        {
            _buckets[BucketOf(_terms[id])] = id;
        }
    }
}

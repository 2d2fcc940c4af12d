using System.Numerics;
using System.Runtime.CompilerServices;

namespace RuleCompiler.Runtime.Graphs;

/// <summary>
/// One direction of a predicate: for each key, its sorted and distinct targets. A key's place is its rank in a bitmap,
/// which finds it in constant time for a bit and a half per term.
/// </summary>
internal sealed class Adjacency
{
    private readonly NodeSet _present;
    private readonly int[] _ranks;
    private readonly int[] _starts;
    private readonly int[] _targets;

    /// <summary>Indexes the pairs <c>(from[i], to[i])</c>, which may repeat and come in any order.</summary>
    public Adjacency(ReadOnlySpan<int> from, ReadOnlySpan<int> to)
    {
        _present = new(from);
        _ranks = new int[_present.Blocks.Length];
        var keys = new List<int>();
        for (var block = 0; block < _ranks.Length; block++)
        {
            _ranks[block] = keys.Count;
            for (var rest = _present.Blocks[block]; rest != 0; rest &= rest - 1)
            {
                keys.Add((block << 6) + BitOperations.TrailingZeroCount(rest));
            }
        }

        Keys = [.. keys];
        _starts = new int[Keys.Length + 1];
        _targets = new int[to.Length];
        Distribute(from, to);
        SortAndDropRepeats();
    }

    public int[] Keys { get; }

    public int PairCount => _starts[^1];

    public double MeanTargets => (double)PairCount / Math.Max(Keys.Length, 1);

    public ReadOnlySpan<int> this[int key] => _present.Contains(key) ? TargetsAt(RankOf(key)) : default;

    public bool Contains(int key, int target) =>
        this[key] is var run && run.Length <= 64 ? run.Contains(target) : run.BinarySearch(target) >= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> TargetsAt(int rank) => _targets.AsSpan(_starts[rank], _starts[rank + 1] - _starts[rank]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RankOf(int key) => _ranks[key >> 6] + BitOperations.PopCount(_present.Blocks[key >> 6] & ((1UL << key) - 1));

    private void Distribute(ReadOnlySpan<int> from, ReadOnlySpan<int> to)
    {
        foreach (var key in from)
        {
            _starts[RankOf(key)]++;
        }

        for (var rank = 1; rank < _starts.Length; rank++)
        {
            _starts[rank] += _starts[rank - 1];
        }

        for (var i = from.Length - 1; i >= 0; i--)
        {
            _targets[--_starts[RankOf(from[i])]] = to[i];
        }
    }

    private void SortAndDropRepeats()
    {
        var kept = 0;
        for (var rank = 0; rank < Keys.Length; rank++)
        {
            var run = TargetsAt(rank);
            run.Sort();
            _starts[rank] = kept;
            foreach (var target in run)
            {
                if (kept == _starts[rank] || _targets[kept - 1] != target)
                {
                    _targets[kept++] = target;
                }
            }
        }

        _starts[^1] = kept;
    }
}

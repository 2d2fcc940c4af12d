using System.Numerics;

namespace RuleCompiler.Runtime.Queries.Syntax;

/// <summary>An immutable set of slot numbers, empty by default.</summary>
internal readonly struct SlotSet
{
    // Few queries have more than 64 slots, so most sets allocate nothing.
    private readonly ulong _first;
    private readonly ulong[]? _rest;

    private SlotSet(ulong first, ulong[]? rest)
    {
        _first = first;
        _rest = rest;
    }

    public bool IsEmpty => _first == 0 && (_rest is null || Array.TrueForAll(_rest, block => block == 0));

    private int RestLength => _rest?.Length ?? 0;

    public static SlotSet operator |(SlotSet a, SlotSet b) =>
        new(a._first | b._first, a._rest is null || b._rest is null ? a._rest ?? b._rest : Zip(a, b, (x, y) => x | y));

    public static SlotSet operator &(SlotSet a, SlotSet b) =>
        new(a._first & b._first, a._rest is null || b._rest is null ? null : Zip(a, b, (x, y) => x & y));

    public static SlotSet operator -(SlotSet a, SlotSet b) =>
        new(a._first & ~b._first, a._rest is null || b._rest is null ? a._rest : Zip(a, b, (x, y) => x & ~y));

    public static SlotSet Of(int slot)
    {
        if (slot < 64)
        {
            return new(1UL << slot, null);
        }

        var rest = new ulong[slot >> 6];
        rest[^1] = 1UL << slot;
        return new(0, rest);
    }

    public bool Contains(int slot) => (Block(slot >> 6) & (1UL << slot)) != 0;

    public int[] ToArray()
    {
        var slots = new List<int>();
        for (var i = 0; i <= RestLength; i++)
        {
            for (var block = Block(i); block != 0; block &= block - 1)
            {
                slots.Add((i << 6) + BitOperations.TrailingZeroCount(block));
            }
        }

        return [.. slots];
    }

    private static ulong[] Zip(SlotSet a, SlotSet b, Func<ulong, ulong, ulong> combine)
    {
        var blocks = new ulong[Math.Max(a.RestLength, b.RestLength)];
        for (var i = 0; i < blocks.Length; i++)
        {
            blocks[i] = combine(a.Block(i + 1), b.Block(i + 1));
        }

        return blocks;
    }

    private ulong Block(int index) => index == 0 ? _first : LaterBlock(index);

    private ulong LaterBlock(int index) => index <= RestLength ? _rest![index - 1] : 0;
}

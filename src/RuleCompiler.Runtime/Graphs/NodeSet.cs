using System.Runtime.CompilerServices;

namespace RuleCompiler.Runtime.Graphs;

/// <summary>A set of term ids, as a bitmap.</summary>
internal sealed class NodeSet
{
    public NodeSet(ReadOnlySpan<int> ids)
    {
        var highest = 0;
        foreach (var id in ids)
        {
            highest = Math.Max(highest, id);
        }

        Blocks = new ulong[(highest >> 6) + 1];
        foreach (var id in ids)
        {
            Blocks[id >> 6] |= 1UL << id;
        }
    }

    public static NodeSet Empty { get; } = new([]);

    public ulong[] Blocks { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int id) => id >> 6 < Blocks.Length && (Blocks[id >> 6] & (1UL << id)) != 0;
}

using System.Runtime.InteropServices;

namespace RuleCompiler.Geometry.Primitives;

internal static class BoxTreeBuilder
{
    private const int LongestRun = 8;

    /// <summary>How many times the girth of its largest item a leaf may have.</summary>
    private const double Loosest = 3;

    public static BoxNode[] Build(Box[] items)
    {
        var leaves = Leaves(items);
        var nodes = GC.AllocateUninitializedArray<BoxNode>(Math.Max((2 * leaves.Count) - 1, 0));
        if (leaves.Count > 0)
        {
            Build(nodes, 0, CollectionsMarshal.AsSpan(leaves), items);
        }

        return nodes;
    }

    /// <summary>A mesh lists its facets face by face. Those in a row that lie together share a leaf, unsorted.</summary>
    private static List<Leaf> Leaves(Box[] items)
    {
        List<Leaf> leaves = new((items.Length / LongestRun) + LongestRun);
        for (var first = 0; first < items.Length;)
        {
            var bounds = items[first];
            var largest = Boxes.Girth(bounds);
            var count = 1;
            for (; count < LongestRun && first + count < items.Length; count++)
            {
                var with = Boxes.Around(bounds, items[first + count]);
                largest = Math.Max(largest, Boxes.Girth(items[first + count]));
                if (Boxes.Girth(with) > Loosest * largest)
                {
                    break;
                }

                bounds = with;
            }

            leaves.Add(new(first, count, Boxes.Middle(bounds)));
            first += count;
        }

        return leaves;
    }

    private static void Build(BoxNode[] nodes, int node, Span<Leaf> leaves, Box[] items)
    {
        if (leaves is [var (first, length, _)])
        {
            var bounds = items[first];
            foreach (ref var item in items.AsSpan(first + 1, length - 1))
            {
                bounds = Boxes.Around(bounds, item);
            }

            nodes[node] = new(bounds, first, length);
            return;
        }

        var count = Partition(leaves);
        var second = node + (2 * count);
        Build(nodes, node + 1, leaves[..count], items);
        Build(nodes, second, leaves[count..], items);
        nodes[node] = new(Boxes.Around(nodes[node + 1].Bounds, nodes[second].Bounds), second, 0);
    }

    private static Vector3D LongestAxis(Vector3D size)
    {
        if (size.X >= size.Y && size.X >= size.Z)
        {
            return Frame.Identity.X;
        }

        return size.Y >= size.Z ? Frame.Identity.Y : Frame.Identity.Z;
    }

    /// <summary>Moves the leaves on one side of the middle of their widest spread to the front, and counts them.</summary>
    private static int Partition(Span<Leaf> leaves)
    {
        var spread = new Box(leaves[0].Middle, leaves[0].Middle);
        foreach (ref var leaf in leaves)
        {
            spread = new(Boxes.Least(spread.Min, leaf.Middle), Boxes.Most(spread.Max, leaf.Middle));
        }

        var axis = LongestAxis(spread.Max - spread.Min);
        var middle = Boxes.Middle(spread).Dot(axis);
        var count = 0;
        for (var i = 0; i < leaves.Length; i++)
        {
            if (leaves[i].Middle.Dot(axis) < middle)
            {
                (leaves[i], leaves[count]) = (leaves[count], leaves[i]);
                count++;
            }
        }

        return count == 0 || count == leaves.Length ? leaves.Length / 2 : count;
    }

    private readonly record struct Leaf(int First, int Count, Vector3D Middle);
}

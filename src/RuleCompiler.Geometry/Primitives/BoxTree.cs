namespace RuleCompiler.Geometry.Primitives;

/// <summary>A question about the items of a <see cref="BoxTree"/>. As a struct, it is asked without any allocation.</summary>
internal interface IBoxSearch
{
    /// <summary>Whether an item within a box could be what is sought.</summary>
    bool Reaches(in Box box);

    bool Finds(int item);
}

/// <summary>A bounding-volume tree over numbered items: the elements of a class, or the triangles of a body.</summary>
internal sealed class BoxTree
{
    // In depth-first order, so a branch's first child follows it. A link is its second child, or ~item for a leaf.
    private readonly Box[] _boxes;
    private readonly int[] _links;

    public BoxTree(Box[] items)
    {
        _boxes = new Box[Math.Max((2 * items.Length) - 1, 0)];
        _links = new int[_boxes.Length];
        if (items.Length > 0)
        {
            var placed = new Placed[items.Length];
            for (var i = 0; i < items.Length; i++)
            {
                placed[i] = new(i, Boxes.Middle(items[i]));
            }

            Build(0, placed, items);
        }
    }

    /// <summary>The items whose boxes come within a margin of this one.</summary>
    public List<int> Near(Box box, double margin)
    {
        List<int> found = [];
        if (_boxes.Length > 0)
        {
            Collect(0, box, margin, found);
        }

        return found;
    }

    /// <summary>Whether a search finds any item. It stops at the first.</summary>
    public bool Any<TSearch>(TSearch search)
        where TSearch : struct, IBoxSearch => _boxes.Length > 0 && Any(0, ref search);

    /// <summary>Shows a search all that it reaches, for it to keep what it learns.</summary>
    public void Visit<TSearch>(ref TSearch search)
        where TSearch : struct, IBoxSearch => _ = _boxes.Length > 0 && Any(0, ref search);

    /// <summary>The items, nearest box first, but for those that are infinitely far.</summary>
    public IEnumerable<(int Item, double Gap)> ByGap(Box box, Func<Box, Box, double> gapOf)
    {
        PriorityQueue<int, double> open = new(_boxes.Length == 0 ? [] : [(0, gapOf(box, _boxes[0]))]);
        while (open.TryDequeue(out var node, out var gap) && double.IsFinite(gap))
        {
            if (_links[node] < 0)
            {
                yield return (~_links[node], gap);
                continue;
            }

            open.Enqueue(node + 1, gapOf(box, _boxes[node + 1]));
            open.Enqueue(_links[node], gapOf(box, _boxes[_links[node]]));
        }
    }

    /// <summary>The least distance between an item of each tree; the cutoff if none is less.</summary>
    /// <param name="other">The other tree.</param>
    /// <param name="gapOf">Never more than the distance of any two items in these boxes.</param>
    /// <param name="distanceOf">The distance from an item of this tree to one of the other, or anything that is no
    /// less than its third argument, the least so far.</param>
    /// <param name="cutoff">The distance from which pairs are of no interest.</param>
    public double Least(BoxTree other, Func<Box, Box, double> gapOf, Func<int, int, double, double> distanceOf, double cutoff)
    {
        // Parallel faces give many pairs at the same distance, which differ only by rounding.
        const double Noise = 1e-10;
        var least = cutoff;
        if (_boxes.Length > 0 && other._boxes.Length > 0)
        {
            Visit(0, 0, gapOf(_boxes[0], other._boxes[0]));
        }

        return least;

        void Visit(int own, int theirs, double gap)
        {
            if (gap >= least - Noise)
            {
                return;
            }

            if (_links[own] < 0 && other._links[theirs] < 0)
            {
                least = Math.Min(least, distanceOf(~_links[own], ~other._links[theirs], least));
            }
            else if (other._links[theirs] < 0 || (_links[own] >= 0 && Girth(_boxes[own]) > Girth(other._boxes[theirs])))
            {
                VisitNearerFirst(own + 1, theirs, _links[own], theirs);
            }
            else
            {
                VisitNearerFirst(own, theirs + 1, own, other._links[theirs]);
            }
        }

        void VisitNearerFirst(int own1, int theirs1, int own2, int theirs2)
        {
            var gap1 = gapOf(_boxes[own1], other._boxes[theirs1]);
            var gap2 = gapOf(_boxes[own2], other._boxes[theirs2]);
            if (gap2 < gap1)
            {
                (own1, theirs1, gap1, own2, theirs2, gap2) = (own2, theirs2, gap2, own1, theirs1, gap1);
            }

            Visit(own1, theirs1, gap1);
            Visit(own2, theirs2, gap2);
        }
    }

    private static double Girth(in Box box) => (box.Max - box.Min).Dot(new(1, 1, 1));

    private static Vector3D LongestAxis(Vector3D size)
    {
        if (size.X >= size.Y && size.X >= size.Z)
        {
            return Frame.Identity.X;
        }

        return size.Y >= size.Z ? Frame.Identity.Y : Frame.Identity.Z;
    }

    /// <summary>Moves the items on one side of the middle of their widest spread to the front, and counts them.</summary>
    private static int Partition(Span<Placed> order)
    {
        var spread = new Box(order[0].Middle, order[0].Middle);
        foreach (ref var item in order)
        {
            spread = new(Boxes.Least(spread.Min, item.Middle), Boxes.Most(spread.Max, item.Middle));
        }

        var axis = LongestAxis(spread.Max - spread.Min);
        var middle = Boxes.Middle(spread).Dot(axis);
        var count = 0;
        for (var i = 0; i < order.Length; i++)
        {
            if (order[i].Middle.Dot(axis) < middle)
            {
                (order[i], order[count]) = (order[count], order[i]);
                count++;
            }
        }

        return count == 0 || count == order.Length ? order.Length / 2 : count;
    }

    private void Build(int node, Span<Placed> order, Box[] items)
    {
        if (order is [{ Item: var only }])
        {
            _boxes[node] = items[only];
            _links[node] = ~only;
            return;
        }

        var count = Partition(order);
        var second = _links[node] = node + (2 * count);
        Build(node + 1, order[..count], items);
        Build(second, order[count..], items);
        _boxes[node] = Boxes.Around(_boxes[node + 1], _boxes[second]);
    }

    private bool Any<TSearch>(int node, ref TSearch search)
        where TSearch : struct, IBoxSearch
    {
        for (; search.Reaches(_boxes[node]); node = _links[node])
        {
            if (_links[node] < 0)
            {
                return search.Finds(~_links[node]);
            }

            if (Any(node + 1, ref search))
            {
                return true;
            }
        }

        return false;
    }

    private void Collect(int node, in Box box, double margin, List<int> found)
    {
        if (!Boxes.Meet(_boxes[node], box, margin))
        {
            return;
        }

        if (_links[node] < 0)
        {
            found.Add(~_links[node]);
            return;
        }

        Collect(node + 1, box, margin, found);
        Collect(_links[node], box, margin, found);
    }

    private readonly record struct Placed(int Item, Vector3D Middle);
}

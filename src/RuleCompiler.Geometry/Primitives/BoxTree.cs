namespace RuleCompiler.Geometry.Primitives;

/// <summary>A bounding-volume tree over numbered items: the elements of a class, or the triangles of a body.</summary>
/// <param name="items">Their boxes, which it keeps.</param>
internal sealed class BoxTree(Box[] items)
{
    private readonly Box[] _items = items;
    private readonly BoxNode[] _nodes = BoxTreeBuilder.Build(items);

    /// <summary>The items whose boxes come within a margin of this one.</summary>
    public List<int> Near(Box box, double margin)
    {
        List<int> found = [];
        Any(new Collector(box, margin, found));
        return found;
    }

    /// <summary>For each item, whether its box comes within a margin of that of any item of another tree.</summary>
    public bool[] AreNear(BoxTree other, double margin)
    {
        var areNear = new bool[_items.Length];
        if (_nodes.Length > 0 && other._nodes.Length > 0)
        {
            MarkNear(0, other, 0, margin, areNear);
        }

        return areNear;
    }

    /// <summary>Whether a search finds any item. It stops at the first.</summary>
    public bool Any<TSearch>(TSearch search)
        where TSearch : struct, IBoxSearch => Visit(ref search);

    /// <summary>The same, for a search that keeps what it learns.</summary>
    public bool Visit<TSearch>(ref TSearch search)
        where TSearch : struct, IBoxSearch => _nodes.Length > 0 && Visit(0, ref search);

    /// <summary>The items, nearest box first, but for those that are infinitely far.</summary>
    public IEnumerable<(int Item, double Gap)> ByGap(Box box, Func<Box, Box, double> gapOf)
    {
        // It holds nodes, and items as their complements.
        PriorityQueue<int, double> open = new(_nodes.Length == 0 ? [] : [(0, gapOf(box, _nodes[0].Bounds))]);
        while (open.TryDequeue(out var next, out var gap) && double.IsFinite(gap))
        {
            if (next < 0)
            {
                yield return (~next, gap);
                continue;
            }

            var link = _nodes[next].Link;
            var count = _nodes[next].Count;
            for (var item = link; item < link + count; item++)
            {
                open.Enqueue(~item, gapOf(box, _items[item]));
            }

            if (count == 0)
            {
                open.Enqueue(next + 1, gapOf(box, _nodes[next + 1].Bounds));
                open.Enqueue(link, gapOf(box, _nodes[link].Bounds));
            }
        }
    }

    /// <summary>The least distance between an item of each tree; the cutoff if none is less.</summary>
    public double Least<TMeasure>(BoxTree other, TMeasure measure, double cutoff)
        where TMeasure : struct, IPairMeasure
    {
        var descent = new Descent<TMeasure>(this, other, measure, cutoff);
        if (_nodes.Length > 0 && other._nodes.Length > 0)
        {
            descent.Visit(0, 0, measure.OfBoxes(_nodes[0].Bounds, other._nodes[0].Bounds));
        }

        return descent.Least;
    }

    private bool Visit<TSearch>(int index, ref TSearch search)
        where TSearch : struct, IBoxSearch
    {
        ref readonly var node = ref _nodes[index];
        if (!search.Reaches(node.Bounds))
        {
            return false;
        }

        if (!node.IsLeaf)
        {
            return Visit(index + 1, ref search) || Visit(node.Link, ref search);
        }

        for (var item = node.Link; item < node.Link + node.Count; item++)
        {
            if (search.Reaches(_items[item]) && search.Finds(item))
            {
                return true;
            }
        }

        return false;
    }

    private void MarkNear(int ownIndex, BoxTree other, int theirIndex, double margin, bool[] areNear)
    {
        ref readonly var own = ref _nodes[ownIndex];
        ref readonly var theirs = ref other._nodes[theirIndex];
        if (!Boxes.Meet(own.Bounds, theirs.Bounds, margin))
        {
            return;
        }

        if (own.IsLeaf)
        {
            for (var item = own.Link; item < own.Link + own.Count; item++)
            {
                var search = new Meeting(_items[item], margin);
                areNear[item] = areNear[item] || other.Visit(theirIndex, ref search);
            }
        }
        else if (theirs.IsLeaf || Boxes.Girth(own.Bounds) > Boxes.Girth(theirs.Bounds))
        {
            MarkNear(ownIndex + 1, other, theirIndex, margin, areNear);
            MarkNear(own.Link, other, theirIndex, margin, areNear);
        }
        else
        {
            MarkNear(ownIndex, other, theirIndex + 1, margin, areNear);
            MarkNear(ownIndex, other, theirs.Link, margin, areNear);
        }
    }

    private readonly struct Meeting(Box near, double margin) : IBoxSearch
    {
        public bool Reaches(in Box box) => Boxes.Meet(box, near, margin);

        public bool Finds(int item) => true;
    }

    private readonly struct Collector(Box near, double margin, List<int> found) : IBoxSearch
    {
        public bool Reaches(in Box box) => Boxes.Meet(box, near, margin);

        public bool Finds(int item)
        {
            found.Add(item);
            return false;
        }
    }

    /// <summary>Goes down two trees at once, always into the larger box and the nearer pair first.</summary>
    private struct Descent<TMeasure>(BoxTree one, BoxTree other, TMeasure measure, double cutoff)
        where TMeasure : struct, IPairMeasure
    {
        /// <summary>Parallel faces give many pairs at the same distance, which differ only by rounding.</summary>
        private const double Noise = 1e-10;

        public double Least { get; private set; } = cutoff;

        public void Visit(int ownIndex, int theirIndex, double gap)
        {
            if (gap >= Least - Noise)
            {
                return;
            }

            ref readonly var own = ref one._nodes[ownIndex];
            ref readonly var theirs = ref other._nodes[theirIndex];
            if (own.IsLeaf && theirs.IsLeaf)
            {
                VisitItems(own, theirs);
            }
            else if (theirs.IsLeaf || (!own.IsLeaf && Boxes.Girth(own.Bounds) > Boxes.Girth(theirs.Bounds)))
            {
                VisitNearerFirst(ownIndex + 1, theirIndex, own.Link, theirIndex);
            }
            else
            {
                VisitNearerFirst(ownIndex, theirIndex + 1, ownIndex, theirs.Link);
            }
        }

        private void VisitItems(in BoxNode own, in BoxNode theirs)
        {
            for (var i = own.Link; i < own.Link + own.Count; i++)
            {
                var isNear = measure.OfBoxes(one._items[i], theirs.Bounds) < Least - Noise;
                for (var j = theirs.Link; isNear && j < theirs.Link + theirs.Count; j++)
                {
                    if (measure.OfBoxes(one._items[i], other._items[j]) < Least - Noise)
                    {
                        Least = Math.Min(Least, measure.OfItems(i, j, Least));
                    }
                }
            }
        }

        private void VisitNearerFirst(int own1, int theirs1, int own2, int theirs2)
        {
            var gap1 = measure.OfBoxes(one._nodes[own1].Bounds, other._nodes[theirs1].Bounds);
            var gap2 = measure.OfBoxes(one._nodes[own2].Bounds, other._nodes[theirs2].Bounds);
            if (gap2 < gap1)
            {
                Visit(own2, theirs2, gap2);
                Visit(own1, theirs1, gap1);
            }
            else
            {
                Visit(own1, theirs1, gap1);
                Visit(own2, theirs2, gap2);
            }
        }
    }
}

using System.Runtime.InteropServices;
using Clipper2Lib;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Plane;

/// <summary>
/// A region of the plan, in metres and exact to 0.01 mm. It may have holes and several pieces. Heights are ignored.
/// </summary>
internal sealed class Figure
{
    private const double StepsPerMetre = 1e5;

    /// <summary>Metres by which the chords of a rounded corner may stray.</summary>
    private const double ArcTolerance = 0.0005;

    /// <summary>Pairs of edges up to which trying each is quicker than the library's sweep.</summary>
    private const long FewPairs = 20_000;

    private readonly Paths64 _paths;
    private readonly Rect64 _extent;

    private Figure(Paths64 paths)
    {
        _paths = paths;
        _extent = Clipper.GetBounds(paths);
        Bounds = new(ToMetres(new(_extent.left, _extent.top)), ToMetres(new(_extent.right, _extent.bottom)));
    }

    public static Figure Empty { get; } = new([]);

    public bool IsEmpty => _paths.Count == 0;

    public double Area => Clipper.Area(Moved(_paths, Origin)) / (StepsPerMetre * StepsPerMetre);

    /// <summary>At height zero. The figure must not be empty.</summary>
    public Box Bounds { get; }

    /// <summary>Outlines run anticlockwise and holes clockwise, so the figure is on the left of every edge.</summary>
    public Vector3D[][] Loops => field ??= [.. _paths.Select(path => path.Select(ToMetres).ToArray())];

    public IEnumerable<(Vector3D From, Vector3D To)> Edges =>
        Loops.SelectMany(loop => loop.Select((corner, i) => (corner, loop[(i + 1) % loop.Length])));

    // The library crosses edges in doubles, which are too coarse for site coordinates. So it always works near zero.
    private Point64 Origin => IsEmpty ? default : _paths[0][0];

    public static Figure Of(IEnumerable<Vector3D> outline) => OfAll([outline]);

    /// <summary>The shadow of some facets, whichever way they face.</summary>
    public static Figure Of(IEnumerable<Facet> facets)
    {
        var mosaic = new Mosaic();
        Point64? origin = null;
        foreach (var facet in facets)
        {
            var zero = origin ??= ToSteps(facet.A);
            mosaic.Add([ToSteps(facet.A) - zero, ToSteps(facet.B) - zero, ToSteps(facet.C) - zero]);
        }

        return MovedBack(mosaic.Union(), origin ?? default);
    }

    /// <summary>The union of some outlines, whichever way they run.</summary>
    public static Figure OfAll(IEnumerable<IEnumerable<Vector3D>> outlines)
    {
        var mosaic = new Mosaic();
        Point64? origin = null;
        List<Point64> tile = [];
        foreach (var outline in outlines)
        {
            tile.Clear();
            foreach (var corner in outline)
            {
                origin ??= ToSteps(corner);
                tile.Add(ToSteps(corner) - origin.Value);
            }

            mosaic.Add(CollectionsMarshal.AsSpan(tile));
        }

        return MovedBack(mosaic.Union(), origin ?? default);
    }

    /// <summary>What an odd number of the outlines cover.</summary>
    public static Figure OfOdd(IEnumerable<IEnumerable<Vector3D>> outlines)
    {
        var all = new Figure([.. outlines.Select(outline => new Path64(outline.Select(ToSteps))).Where(path => path.Count >= 3)]);
        return all.Locally(paths => Clipping.Combine(ClipType.Union, paths, [], FillRule.EvenOdd));
    }

    public static Figure Union(IEnumerable<Figure> figures) => figures.Where(figure => !figure.IsEmpty).ToList() switch
    {
        [] => Empty,
        [var only] => only,
        var several => new Figure([.. several.SelectMany(figure => figure._paths)]).Locally(Clipping.Union),
    };

    public Figure Union(Figure other) => Union([this, other]);

    public Figure Intersect(Figure other) => IsApartFrom(other) ? Empty : Combine(ClipType.Intersection, other);

    public Figure Except(Figure other) => IsApartFrom(other) ? this : Combine(ClipType.Difference, other);

    /// <summary>Whether they share some area.</summary>
    public bool Overlaps(Figure other)
    {
        if (IsApartFrom(other))
        {
            return false;
        }

        var isSmall = (long)Clipping.VerticesOf(_paths) * Clipping.VerticesOf(other._paths) <= FewPairs;
        return (isSmall ? Turns.Cross(_paths, other._paths, other._extent) : null) switch
        {
            true => true,
            false => HasLoopIn(other) || other.HasLoopIn(this),
            null => !Intersect(other).IsEmpty,
        };
    }

    /// <summary>Moved and turned by a frame that neither tilts, stretches nor mirrors it.</summary>
    public Figure Placed(Frame frame) => new([.. Loops.Select(loop => new Path64(loop.Select(at => ToSteps(frame.Place(at)))))]);

    /// <summary>With every edge moved outward, or inward for a negative distance. Corners stay sharp.</summary>
    public Figure Grown(double metres) =>
        Locally(paths => Clipper.InflatePaths(paths, metres * StepsPerMetre, JoinType.Miter, EndType.Polygon, miterLimit: 4));

    /// <summary>All within a distance of it or, for a negative distance, the centres of the circles that fit in it.</summary>
    public Figure GrownRound(double metres) => Locally(paths => Clipper.InflatePaths(
        paths, metres * StepsPerMetre, JoinType.Round, EndType.Polygon, arcTolerance: ArcTolerance * StepsPerMetre));

    /// <summary>Without the corners that lie within a distance of the line between their neighbours.</summary>
    public Figure Simplified(double metres) =>
        Locally(paths => Clipping.Union(Clipper.SimplifyPaths(paths, metres * StepsPerMetre)));

    /// <summary>A point on the outline may count as in or out.</summary>
    public bool Contains(Vector3D point) =>
        point.X >= Bounds.Min.X && point.X <= Bounds.Max.X && point.Y >= Bounds.Min.Y && point.Y <= Bounds.Max.Y
        && Loops.Enclose(point);

    /// <summary>A point well inside. The figure must not be empty.</summary>
    public Vector3D InnerPoint()
    {
        var heights = Loops.SelectMany(loop => loop).Select(corner => corner.Y).Distinct().Order().ToList();
        var (low, high) = heights.Zip(heights.Skip(1)).DefaultIfEmpty().MaxBy(band => band.Second - band.First);
        var y = (low + high) / 2;
        var crossings = Edges.Where(edge => (edge.From.Y > y) != (edge.To.Y > y))
            .Select(edge => double.Lerp(edge.From.X, edge.To.X, (y - edge.From.Y) / (edge.To.Y - edge.From.Y)));
        var widest = crossings.Order().Chunk(2).MaxBy(span => span[^1] - span[0]);
        return widest is null ? Loops[0][0] : new(widest.Average(), y, 0);
    }

    /// <summary>Its point that is nearest in plan, which is the point itself if that is inside. It must not be empty.</summary>
    public Vector3D NearestTo(Vector3D point)
    {
        point = point with { Z = 0 };
        return Contains(point) ? point : Loops.NearestTo(point);
    }

    /// <summary>Without the parts that are narrower than a width.</summary>
    public Figure WithoutSlivers(double width) => Grown(-width / 2).Grown(width / 2).Intersect(this);

    /// <summary>How far a ray in plan goes before it is inside; null if that is farther than a reach.</summary>
    public double? EnteredAt(Vector3D from, Vector3D direction, double reach)
    {
        if (IsEmpty || Boxes.GapInPlan(Boxes.Around(from, from + (direction * Math.Max(reach, 0))), Bounds) > 0)
        {
            return null;
        }

        if (Contains(from))
        {
            return 0;
        }

        return Loops.FirstCrossing(from, direction) is var metres && metres <= reach ? metres : null;
    }

    /// <summary>Its connected parts, each with its outline first and then its holes.</summary>
    public List<Figure> Pieces()
    {
        if (_paths.Count == 1)
        {
            return [this];
        }

        var tree = new PolyTree64();
        Clipper.BooleanOp(ClipType.Union, Moved(_paths, Origin), null, tree, FillRule.NonZero);
        List<Figure> pieces = [];
        var outlines = new Queue<PolyPath64>(tree.Children());
        while (outlines.TryDequeue(out var outline))
        {
            var holes = outline.Children().ToList();
            pieces.Add(MovedBack([outline.Polygon!, .. holes.Select(hole => hole.Polygon!)], Origin));
            holes.SelectMany(Clipping.Children).ToList().ForEach(outlines.Enqueue);
        }

        return pieces;
    }

    private static Point64 ToSteps(Vector3D point) => new(point.X * StepsPerMetre, point.Y * StepsPerMetre);

    private static Vector3D ToMetres(Point64 point) => new(point.X / StepsPerMetre, point.Y / StepsPerMetre, 0);

    private static Paths64 Moved(Paths64 paths, Point64 origin) => Clipper.TranslatePaths(paths, -origin.X, -origin.Y);

    /// <summary>For paths that nothing else holds, which it changes.</summary>
    private static Figure MovedBack(Paths64 paths, Point64 origin)
    {
        foreach (var path in paths)
        {
            foreach (ref var corner in CollectionsMarshal.AsSpan(path))
            {
                corner += origin;
            }
        }

        return paths.Count == 0 ? Empty : new(paths);
    }

    private bool IsApartFrom(Figure other) => IsEmpty || other.IsEmpty || !_extent.Intersects(other._extent);

    /// <summary>For outlines that do not meet, so that one corner of each loop speaks for all of it.</summary>
    private bool HasLoopIn(Figure other) => _paths.Exists(path => other.Contains(ToMetres(path[0])));

    private Figure Combine(ClipType operation, Figure other) =>
        MovedBack(Clipping.Combine(operation, Moved(_paths, Origin), Moved(other._paths, Origin)), Origin);

    private Figure Locally(Func<Paths64, Paths64> operation) =>
        IsEmpty ? this : MovedBack(operation(Moved(_paths, Origin)), Origin);
}

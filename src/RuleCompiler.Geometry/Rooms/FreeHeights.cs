using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Rooms;

/// <summary>A face over a floor, and a number that tells whose it is.</summary>
internal sealed record Overhead(Facet Facet, int Owner);

/// <summary>A free height, and a point of the face at which it ends.</summary>
internal sealed record FreeHeight(double Metres, Vector3D End, int Owner);

/// <summary>Measures from a floor up to the faces over it.</summary>
internal sealed class FreeHeights
{
    /// <summary>Metres by which a beam or a slab may lap over the edge of a room without being over it.</summary>
    private const double Lap = 0.01;

    private const double AnyHeight = 1000;

    private const int Halvings = 18;

    private static readonly Vector3D Up = Frame.Identity.Z;

    private readonly List<Piece> _pieces = [];
    private readonly IReadOnlyList<FloorLevel> _levels;

    public FreeHeights(IReadOnlyList<FloorLevel> levels, IEnumerable<Overhead> faces)
    {
        _levels = levels;
        var lying = faces.Where(face => Math.Abs(face.Facet.Normal?.Z ?? 0) > 0.01).ToList();
        foreach (var level in levels.Where(level => !level.Figure.IsEmpty))
        {
            var inner = level.Figure.Grown(-Lap);
            var bounds = level.Figure.Bounds;
            foreach (var face in lying.Where(face => Boxes.GapInPlan(face.Facet.Bounds, bounds) == 0))
            {
                if (new Patch(face.Facet).Beyond(Up * (level.Height + Lap), Up) is { } patch
                    && Figure.Of(patch.Corners) is var shadow && shadow.Overlaps(inner))
                {
                    _pieces.Add(new(level, face, patch, shadow.Intersect(level.Figure)));
                }
            }
        }
    }

    /// <summary>The same floor under more faces.</summary>
    public FreeHeights With(IEnumerable<Overhead> faces)
    {
        var both = new FreeHeights(_levels, faces);
        both._pieces.InsertRange(0, _pieces);
        return both;
    }

    /// <summary>Null if nothing is over the floor.</summary>
    public FreeHeight? Least() => _pieces.SelectMany(piece => piece.Ends).MinBy(end => end.Metres);

    /// <summary>
    /// The greatest height that a share of the floor has at least; null if too little of it has anything over it.
    /// </summary>
    public FreeHeight? OfShare(double share)
    {
        // A little more, so that a floor of two equal halves has the height of the higher.
        var mayBeLower = ((1 - share) * _levels.Sum(level => level.Figure.Area)) + 1e-4;
        var ends = _pieces.SelectMany(piece => piece.Ends).DistinctBy(end => Math.Round(end.Metres, 5))
            .OrderBy(end => end.Metres).ToList();
        var first = FirstWhere(ends.Count, i => AreaUpTo(ends[i].Metres) > mayBeLower);
        if (first == ends.Count)
        {
            return null;
        }

        var high = ends[first].Metres;
        if (first == 0 || AreaUpTo(high - 1e-4) <= mayBeLower)
        {
            return ends[first];
        }

        // Between two corners only a sloping face takes away floor.
        var low = ends[first - 1].Metres;
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (low + high) / 2;
            if (AreaUpTo(middle) > mayBeLower)
            {
                high = middle;
            }
            else
            {
                low = middle;
            }
        }

        var sloping =
            _pieces.Find(piece => piece.Ends.Any(end => end.Metres <= high) && piece.Ends.Any(end => end.Metres >= high));
        return sloping?.At(high) ?? (ends[first] with { Metres = high });
    }

    /// <summary>The floor that has at least a free height, or nothing over it.</summary>
    public double AreaFreeTo(double metres) =>
        Math.Max(_levels.Sum(level => level.Figure.Area) - AreaUpTo(Math.Clamp(metres - 1e-4, 0, AnyHeight)), 0);

    public double UncoveredArea() => AreaFreeTo(AnyHeight);

    private static int FirstWhere(int count, Func<int, bool> holds)
    {
        var low = 0;
        var high = count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (holds(middle))
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;
    }

    private double AreaUpTo(double metres) => _pieces.GroupBy(piece => piece.Level).Sum(level =>
    {
        var limit = Up * (level.Key.Height + metres + 2e-5);
        var lower = level.Select(piece => piece.Patch.Beyond(limit, Up * -1)).OfType<Patch>();
        return Figure.OfAll(lower.Select(patch => patch.Corners)).Intersect(level.Key.Figure).Area;
    });

    /// <summary>The part of a face that is over one level.</summary>
    private sealed class Piece(FloorLevel level, Overhead face, Patch patch, Figure shadow)
    {
        public FloorLevel Level => level;

        public Patch Patch => patch;

        public List<FreeHeight> Ends { get; } = [.. shadow.Loops.SelectMany(loop => loop).Select(at => Lift(level, face, at))];

        public FreeHeight At(double metres)
        {
            var low = Ends.MinBy(end => end.Metres)!;
            var high = Ends.MaxBy(end => end.Metres)!;
            var share = (metres - low.Metres) / Math.Max(high.Metres - low.Metres, 1e-9);
            return new(metres, low.End + ((high.End - low.End) * share), face.Owner);
        }

        private static FreeHeight Lift(FloorLevel level, Overhead face, Vector3D point)
        {
            var bounds = face.Facet.Bounds;
            var normal = face.Facet.AreaVector;
            var height = Math.Clamp((face.Facet.A - point).Dot(normal) / normal.Z, bounds.Min.Z, bounds.Max.Z);
            return new(height - level.Height, point with { Z = height }, face.Owner);
        }
    }
}

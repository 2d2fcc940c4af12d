using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>The front edge of a step, with its ends as seen by someone who walks up.</summary>
/// <param name="Left">Its left end.</param>
/// <param name="Right">Its right end.</param>
/// <param name="Middle">Where the walking line crosses it, which is off the chord if the edge is curved.</param>
internal sealed record Nosing(Vector3D Left, Vector3D Right, Vector3D Middle)
{
    /// <summary>The widest gap in plan between one tread and the next.</summary>
    public const double WidestGap = 0.15;

    private const double LeastLength = 0.3;

    /// <summary>The cosine of the angle within which pieces of an outline are one edge.</summary>
    private const double SameEdge = 0.85;

    public double Length => Left.DistanceTo(Right);

    /// <summary>From left to right, at length 1.</summary>
    public Vector3D Across => (Right - Left) * (1 / Length);

    /// <summary>Level, and at right angles into the step.</summary>
    public Vector3D Forward => new(-Across.Y, Across.X, 0);

    /// <summary>The edge over which one steps from a surface onto a higher one; null if there is none.</summary>
    public static Nosing? Between(Surface lower, Surface upper) => Boxes.Meet(lower.Plan.Bounds, upper.Plan.Bounds, WidestGap)
        ? Joined([.. AllAround(upper).Select(edge => PartFacing(edge, lower)).OfType<Nosing>()])
        : null;

    /// <summary>The edge of a lowest step that lies opposite the next step.</summary>
    public static Nosing? Opposite(Surface surface, Nosing next) =>
        Joined([.. AllAround(surface).Where(edge => edge.Forward.Dot(next.Forward) > 0.5)]);

    /// <summary>Each edge of a surface, as if one stepped onto it there.</summary>
    public static IEnumerable<Nosing> AllAround(Surface surface) => surface.Edges.Select(edge => Straight(edge.From, edge.To));

    /// <summary>The point at a share of the way from left to right, in line with its middle.</summary>
    public Vector3D At(double share) => Middle + ((Right - Left) * (share - 0.5));

    public Nosing Moved(Vector3D shift) => new(Left + shift, Right + shift, Middle + shift);

    private static Nosing Straight(Vector3D left, Vector3D right) => new(left, right, (left + right) * 0.5);

    private static Nosing? PartFacing(Nosing edge, Surface lower)
    {
        var back = edge.Forward * -WidestGap;
        var faced = Figure.Of([edge.Left, edge.Right, edge.Right + back, edge.Left + back]).Intersect(lower.Plan);
        if (faced.Area <= edge.Length * 0.002)
        {
            return null;
        }

        var along = faced.Loops.SelectMany(loop => loop).Select(corner => (corner - edge.Left).Dot(edge.Across)).ToList();
        return Straight(edge.Left + (edge.Across * along.Min()), edge.Left + (edge.Across * along.Max()));
    }

    /// <summary>The pieces that face the way that most of them do, as one edge. A step may be open to its side too.</summary>
    private static Nosing? Joined(List<Nosing> pieces)
    {
        double Support(Nosing piece) => piece.Length + pieces.Where(other => IsInLine(piece, other)).Sum(other => other.Length);

        if (pieces.MaxBy(Support) is not { } main)
        {
            return null;
        }

        // A long straight piece is the edge, whatever is rounded off at its ends.
        var inLine = pieces.FindAll(piece => IsInLine(main, piece));
        if (main.Length > inLine.Sum(piece => piece.Length) / 2)
        {
            inLine.RemoveAll(piece => Math.Abs((piece.Middle - main.Middle).Dot(main.Forward)) > 0.001);
        }

        var left = inLine.Select(piece => piece.Left).MinBy(main.Across.Dot);
        var right = inLine.Select(piece => piece.Right).MaxBy(main.Across.Dot);
        var centre = (left + right) * 0.5;
        var middle = inLine.Select(piece => piece.NearestTo(centre)).MinBy(point => point.DistanceTo(centre));
        return left.DistanceTo(right) >= LeastLength ? new(left, right, middle) : null;
    }

    private static bool IsInLine(Nosing a, Nosing b) => a.Forward.Dot(b.Forward) > SameEdge;

    private Vector3D NearestTo(Vector3D point) => Left + (Across * Math.Clamp((point - Left).Dot(Across), 0, Length));
}

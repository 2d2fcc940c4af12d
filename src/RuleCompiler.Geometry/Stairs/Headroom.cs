using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>The free height over a stair, across its whole width.</summary>
internal static class Headroom
{
    /// <summary>No head comes closer to the side of a stair, where the edges of openings often overhang a little.</summary>
    public const double SideMargin = 0.1;

    /// <summary>What stays as low as this is a floor or a step, and not overhead.</summary>
    private const double Underfoot = 0.3;

    /// <summary>How far below its treads the soffit or a stringer of a stair may be.</summary>
    private const double DeepestSoffit = 1;

    private const double Sliver = 1e-6;

    /// <summary>The surface through the nosings, and the landings, less a margin at their sides.</summary>
    public static List<Facet> PitchOf(Staircase stair, double margin) =>
        [.. stair.Steps.SelectMany(step => PitchOver(step, margin))];

    /// <summary>What lies under the treads and landings of a stair. That leaves out a handrail in the same mesh.</summary>
    public static List<Facet> UndersideOf(Staircase stair) =>
    [
        .. from surface in stair.Steps.Select(step => step.Surface).OfType<Surface>()
           from top in Triangles(surface.Plan, surface.Height)
           let below = top.Bounds with { Min = top.Bounds.Min with { Z = surface.Height - DeepestSoffit } }
           from facet in stair.Bodies.SelectMany(body => body.FacetsNear(below, 0))
           let corners = Inside(PartOver(top, facet), top.A, new Vector3D(0, 0, -1))
           from i in Enumerable.Range(1, Math.Max(0, corners.Count - 2))
           select new Facet(corners[0], corners[i], corners[i + 1]),
    ];

    /// <summary>The shortest upright line from a surface to some facets; null if none is over it.</summary>
    public static (Vector3D From, Vector3D To)? Least(IReadOnlyList<Facet> pitch, IEnumerable<Facet> overhead)
    {
        var tree = new BoxTree([.. pitch.Select(facet => facet.Bounds)]);
        var lowest = pitch.Min(facet => facet.Bounds.Min.Z);
        (Vector3D From, Vector3D To)? least = null;
        foreach (var facet in overhead)
        {
            var below = facet.Bounds with { Min = facet.Bounds.Min with { Z = lowest } };
            foreach (var floor in tree.Near(below, 0).Select(i => pitch[i]))
            {
                var lines = PartOver(floor, facet).ConvertAll(corner => (From: Dropped(corner, floor), To: corner));
                if (lines.Exists(line => HeightOf(line) > Underfoot)
                    && lines.MinBy(HeightOf) is var line && (least is null || HeightOf(line) < HeightOf(least.Value)))
                {
                    least = HeightOf(line) < 0 ? (line.From, line.From) : line;
                }
            }
        }

        return least;
    }

    private static double HeightOf((Vector3D From, Vector3D To) line) => line.To.Z - line.From.Z;

    private static IEnumerable<Facet> PitchOver(Step step, double margin)
    {
        if (step is { Going: not null, Next: { } next })
        {
            var left = step.Nosing.Left + (step.Nosing.Across * margin);
            var right = step.Nosing.Right - (step.Nosing.Across * margin);
            var nextLeft = next.Left + (next.Across * margin);
            var nextRight = next.Right - (next.Across * margin);
            return Halves(left, right, nextRight, nextLeft);
        }

        return step.Surface is { } surface ? Triangles(surface.Plan.Grown(-margin), surface.Height) : [];
    }

    /// <summary>Cuts a figure into strips at each corner, and each strip into two triangles.</summary>
    private static IEnumerable<Facet> Triangles(Figure plan, double height)
    {
        Vector3D At((Vector3D From, Vector3D To) edge, double y) =>
            new(double.Lerp(edge.From.X, edge.To.X, (y - edge.From.Y) / (edge.To.Y - edge.From.Y)), y, height);

        var cuts = plan.Edges.Select(edge => edge.From.Y).Distinct().Order().ToList();
        foreach (var (low, high) in cuts.Zip(cuts.Skip(1)))
        {
            var middle = (low + high) / 2;
            var crossed = plan.Edges.Where(edge => (edge.From.Y > middle) != (edge.To.Y > middle));
            foreach (var sides in crossed.OrderBy(edge => At(edge, middle).X).Chunk(2))
            {
                foreach (var half in Halves(At(sides[0], low), At(sides[1], low), At(sides[1], high), At(sides[0], high)))
                {
                    yield return half;
                }
            }
        }
    }

    private static IEnumerable<Facet> Halves(Vector3D a, Vector3D b, Vector3D c, Vector3D d) =>
        ((Facet[])[new(a, b, c), new(a, c, d)]).Where(half => Math.Abs(half.AreaVector.Z) > Sliver);

    private static Vector3D Dropped(Vector3D point, Facet floor) =>
        point with { Z = point.Z - ((point - floor.A).Dot(floor.AreaVector) / floor.AreaVector.Z) };

    /// <summary>The corners of the part of a facet that is over or under a floor; none if that has no area in plan.</summary>
    private static List<Vector3D> PartOver(Facet floor, Facet facet)
    {
        List<Vector3D> corners = [facet.A, facet.B, facet.C];
        for (var i = 0; i < 3; i++)
        {
            var inward = new Vector3D(0, 0, Math.Sign(floor.AreaVector.Z)).Cross(floor[i + 1] - floor[i]);
            corners = Inside(corners, floor[i], inward);
        }

        var area = corners.Skip(2).Select((corner, i) => new Facet(corners[0], corners[i + 1], corner).AreaVector.Z).Sum();
        return Math.Abs(area) > Sliver ? corners : [];
    }

    private static List<Vector3D> Inside(List<Vector3D> corners, Vector3D origin, Vector3D inward)
    {
        List<Vector3D> kept = [];
        for (var i = 0; i < corners.Count; i++)
        {
            var next = corners[(i + 1) % corners.Count];
            var here = (corners[i] - origin).Dot(inward);
            var there = (next - origin).Dot(inward);
            if (here >= 0)
            {
                kept.Add(corners[i]);
            }

            if ((here >= 0) != (there >= 0))
            {
                kept.Add(corners[i] + ((next - corners[i]) * (here / (here - there))));
            }
        }

        return kept;
    }
}

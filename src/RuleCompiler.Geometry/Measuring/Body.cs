using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>
/// A shape as a surface with an inside. Its trees are built on first use; threads that race build them twice, alike.
/// </summary>
internal sealed class Body
{
    /// <summary>Metres by which bodies may overlap and still only touch.</summary>
    public const double Tolerance = 0.001;

    // Nearly upright, so that its box meets few facets, but askew, so that it runs along no edge of a building.
    private static readonly Vector3D Ray = new(0.0137035, 0.0271828, 1);

    private readonly Func<Facet[]> _facets;
    private readonly Func<Vector3D, bool> _contains;
    private bool? _isSolid;

    public Body(Shape shape)
    {
        Bounds = shape.Bounds;
        Deviation = shape.Deviation;
        Shape = shape;
        _facets = () => FacetsOf(shape);
        _contains = point => IsInSolid(point, shape);
        FindCurves = shape.Form.Curves;
        FindIsSolid = () => Closure.IsSolid(shape);
    }

    private Body(Box bounds, Func<Facet[]> facets, Func<Vector3D, bool> contains)
    {
        Bounds = bounds;
        _facets = facets;
        _contains = contains;
    }

    /// <summary>A box around it, which openings do not shrink.</summary>
    public Box Bounds { get; }

    /// <summary>The shape that it is; null if it was made from other bodies.</summary>
    public Shape? Shape { get; }

    public Deviation Deviation { get; private init; }

    /// <summary>Boxes outside which its facets are the true surface, give or take its deviation.</summary>
    public Box[] Curves => field ??= Deviation == Deviation.None ? [] : [.. FindCurves?.Invoke() ?? [Bounds]];

    /// <summary>Whether it surely has no bare face and no hole in its surface.</summary>
    public bool IsSolid => _isSolid ??= FindIsSolid?.Invoke() == true;

    public Facet[] Facets => field ??= _facets();

    public BoxTree Tree => field ??= new(BoundsOf(Facets));

    /// <summary>For each facet, whether a thick wall is known to be behind it. <see cref="Sheets"/> fills it in.</summary>
    public bool[] IsThickAt => field ??= new bool[Facets.Length];

    public Hull Hull => field ??= new(this);

    /// <summary>The facets that are clear of all that is curved, as a bare surface.</summary>
    public Body Uncurved => field ??= new(Bounds, () => Array.FindAll(Facets, IsUncurved), _ => false);

    private Func<IEnumerable<Box>>? FindCurves { get; init; }

    private Func<bool>? FindIsSolid { get; init; }

    public static Facet[] FacetsOf(Shape shape)
    {
        var facets = GC.AllocateUninitializedArray<Facet>(shape.FacetCount);
        for (var i = 0; i < facets.Length; i++)
        {
            facets[i] = shape.FacetAt(i);
        }

        return facets;
    }

    /// <summary>Whether a point is inside. On the surface the answer may be either.</summary>
    public bool Contains(Vector3D point) => Boxes.Meet(Bounds, new(point, point), 0) && _contains(point);

    /// <summary>Whether a point is inside and clear of the surface.</summary>
    public bool Buries(Vector3D point, double depth) => MayBury(point, depth) && !Touches(point, depth) && _contains(point);

    /// <summary>What its box alone tells of that.</summary>
    public bool MayBury(Vector3D point, double depth) => Boxes.Meet(Bounds, new(point, point), -Math.Max(depth, 0));

    public bool Touches(Vector3D point, double margin) => Tree.Any(new FacetWithin(Facets, point, margin));

    public bool IsHitBy(Vector3D from, Vector3D to) => Tree.Any(new AnyFacetHit(Facets, from, to));

    /// <summary>Whether it reaches into the upright strip that rises some metres from a level line.</summary>
    public bool IsHitByStrip(Vector3D from, Vector3D to, double height)
    {
        if ((to - from).Normalized is not { } along)
        {
            return false;
        }

        var across = Frame.Identity.Z.Cross(along);
        return FacetsNear(Boxes.Around(from, to with { Z = to.Z + height }), 0).Exists(facet =>
            Patch.Between(facet, from.Z, from.Z + height)?.Beyond(from, along)?.Beyond(to, along * -1)?.Span(from, across)
                is ( <= 0, >= 0));
    }

    /// <summary>How far along a segment it is first hit, from 0 to 1; null if it is not.</summary>
    public double? FirstHit(Vector3D from, Vector3D to)
    {
        var search = new FirstFacet(Facets, from, to);
        Tree.Visit(ref search);
        return search.Share;
    }

    public List<Facet> FacetsNear(Box box, double margin)
    {
        List<Facet> found = [];
        Tree.Any(new NearFacets(Facets, box, margin, found));
        return found;
    }

    /// <summary>Those of its facets that could cut another's; null if there are none, as where the two only touch.</summary>
    public List<Facet>? BladesFor(in Facet facet)
    {
        var search = new Blades(Facets, facet);
        Tree.Visit(ref search);
        return search.Found;
    }

    public Body Moved(Vector3D shift) => new(
        new(Bounds.Min + shift, Bounds.Max + shift),
        () => Array.ConvertAll(Facets, facet => new Facet(facet.A + shift, facet.B + shift, facet.C + shift)),
        point => Contains(point - shift))
    {
        FindIsSolid = () => IsSolid,
    };

    /// <summary>What is left when openings are cut out of it.</summary>
    /// <param name="openings">Those that have a shape.</param>
    /// <param name="hasOthers">It has more, which could be anywhere.</param>
    public Body Without(IReadOnlyList<Body> openings, bool hasOthers = false)
    {
        if (openings.Count == 0 && !hasOthers)
        {
            return this;
        }

        // Where an opening falls short, too much of this body is left.
        var excess = openings.Select(opening => opening.Deviation.Shortfall).Append(Deviation.Excess).Max();
        var shortfall = openings.Select(opening => opening.Deviation.Excess).Append(Deviation.Shortfall).Max();
        bool IsLeft(Vector3D point) => !IsCovered(point, openings) && Contains(point);
        return new(Bounds, () => [.. SurfaceWithout(openings, IsLeft)], IsLeft)
        {
            Deviation = new(hasOthers ? double.PositiveInfinity : excess, shortfall),
            FindCurves = hasOthers ? null : () => Curves.Concat(openings.SelectMany(opening => opening.Curves)),
            FindIsSolid = () => IsSolid && openings.All(opening => opening.IsSolid),
        };
    }

    private bool IsUncurved(Facet facet) => !Array.Exists(Curves, curve => Boxes.Meet(curve, facet.Bounds, Tolerance));

    /// <summary>An opening that ends flush with a face, give or take rounding, opens that face.</summary>
    private bool Covers(Vector3D point) =>
        Boxes.Meet(Bounds, new(point, point), Tolerance) && (Contains(point) || Touches(point, Tolerance / 2));

    private static bool IsCovered(Vector3D point, IReadOnlyList<Body> openings)
    {
        for (var i = 0; i < openings.Count; i++)
        {
            if (openings[i].Covers(point))
            {
                return true;
            }
        }

        return false;
    }

    private IEnumerable<Facet> SurfaceWithout(IReadOnlyList<Body> openings, Func<Vector3D, bool> isLeft)
    {
        var faces = Facets.SelectMany(facet => Pieces(facet, openings))
            .Where(piece => !IsCovered(piece.Centre, openings));
        return faces.Concat(openings.SelectMany(Reveals)).SelectMany(piece => piece.Facets);

        // A face between two solids of an opening, or between two openings, has nothing left on either side.
        IEnumerable<Patch> Reveals(Body opening)
        {
            var near = openings.Where(other => Boxes.Meet(other.Bounds, opening.Bounds, Tolerance));
            List<Body> cutters = [this, .. near.Where(other => other != opening || opening.Shape?.Solids.Length != 1)];
            return
                from facet in opening.Facets
                let step = (facet.Normal ?? default) * Tolerance
                from piece in Pieces(facet, cutters)
                where isLeft(piece.Centre + step) != isLeft(piece.Centre - step)
                select piece;
        }

        static IEnumerable<Patch> Pieces(Facet facet, IReadOnlyList<Body> cutters) =>
            new Patch(facet).CutBy([.. cutters.SelectMany(cutter => cutter.FacetsNear(facet.Bounds, Tolerance))]);
    }

    /// <summary>
    /// Counts crossings for each solid, as solids may overlap. Both ways must agree, since a lone sheet has no inside.
    /// </summary>
    private bool IsInSolid(Vector3D point, Shape shape)
    {
        var above = CrossingsTo(Bounds.Max.Z + Tolerance);
        return above.LeavesAny && above.LeavesAnyOf(CrossingsTo(Bounds.Min.Z - Tolerance));

        Crossings CrossingsTo(double height)
        {
            var search = new Crossings(Facets, shape.Solids, point, point + (Ray * (height - point.Z)));
            Tree.Visit(ref search);
            return search;
        }
    }

    private static Box[] BoundsOf(Facet[] facets)
    {
        var boxes = GC.AllocateUninitializedArray<Box>(facets.Length);
        for (var i = 0; i < boxes.Length; i++)
        {
            boxes[i] = facets[i].Bounds;
        }

        return boxes;
    }
}

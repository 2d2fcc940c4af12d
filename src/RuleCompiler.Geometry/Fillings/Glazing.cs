using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fillings;

/// <summary>The panes of a window, seen square on: its thinnest broad sheets, less all that stands in front or behind.</summary>
/// <param name="Axes">Z points through the window, and Y up its slope.</param>
/// <param name="Least">What is surely glazed, in those axes.</param>
/// <param name="Most">What may be. It is the same figure if the panes were found.</param>
internal sealed record Glazing(Frame Axes, Figure Least, Figure Most)
{
    private const double ThickestPane = 0.08;

    /// <summary>Metres across a triangle that is broader than the members of a frame.</summary>
    private const double Broad = 0.11;

    /// <summary>Metres that frame and sash may take of each edge, where the shape does not show them.</summary>
    private const double WidestFrame = 0.2;

    /// <summary>A sheet that takes less of a window may be a board, in a window whose glass is not modelled.</summary>
    private const double LeastShare = 0.2;

    private const double Flush = 0.001;
    private const int MostProbes = 256;

    public bool ShowsPanes => !Most.IsEmpty && Least == Most;

    public static Glazing Of(Shape shape)
    {
        var box = Extents.AxesOf(shape);
        var facets = Body.FacetsOf(shape);
        Vector3D[] normals = [box.X, box.Y, box.Z];
        var thinnest = normals.Min(normal => shape.Reach.Across(normal).Least);
        var views = normals.Where(normal => shape.Reach.Across(normal).Least <= 2 * thinnest)
            .Select(normal => ViewAlong(normal, shape.Vertices[0]))
            .Select(axes => (Axes: axes, Facets: Into(axes, facets)))
            .Select(view => (view.Axes, view.Facets, Outline: Filled(Figure.Of(view.Facets))));
        var (axes, seen, outline) = views.MaxBy(view => view.Outline.Area);
        var (panes, withPanels) = PanesOf(seen);
        var hasFrame = withPanels.Area > LeastShare * outline.Area && panes.Area < 0.99 * outline.Area;
        var inner = panes.IsEmpty || panes.Area > LeastShare * outline.Area ? outline.Grown(-WidestFrame) : Figure.Empty;
        var inPlane = axes with { Origin = axes.Place(new Vector3D(0, 0, seen.MaxBy(f => Math.Abs(f.AreaVector.Z)).A.Z)) };
        if (!hasFrame)
        {
            return new(inPlane, inner, outline);
        }

        // A field that is too broad for a frame, and has no pane, may be glazed all the same.
        var fields = outline.Except(withPanels).Grown(-WidestFrame).Grown(WidestFrame);
        return new(inPlane, panes, fields.IsEmpty ? withPanels : withPanels.Union(fields));
    }

    /// <summary>The glazed area above a height in the world.</summary>
    public Estimate AreaAbove(Estimate height) =>
        Estimate.Between(Above(Least, height.Most).Area, Above(Most, height.Least).Area);

    /// <summary>What may be glazed above a height in the world, as loops in the world.</summary>
    public IEnumerable<Vector3D[]> LoopsAbove(double height) =>
        Above(Most, height).Loops.Select(loop => Array.ConvertAll(loop, Axes.Place));

    private static Frame ViewAlong(Vector3D normal, Vector3D origin) =>
        Frame.FromAxes(origin, normal, Frame.Identity.Z.Cross(normal).Normalized);

    private static Facet[] Into(Frame axes, Facet[] facets)
    {
        var back = axes.Inverted();
        return Array.ConvertAll(facets, facet => new Facet(back.Place(facet.A), back.Place(facet.B), back.Place(facet.C)));
    }

    private static Figure Filled(Figure figure) => Figure.OfAll(figure.Loops);

    /// <summary>A thicker sheet around a pane is its frame. One that lies apart may be glass or a solid panel.</summary>
    private static (Figure Panes, Figure WithPanels) PanesOf(Facet[] facets)
    {
        var sheets = facets.Where(IsBroadAndSquareOn).OrderByDescending(facet => facet.AreaVector.Length()).Take(MostProbes)
            .Select(facet => DepthAt(facets, (facet.A * 0.31) + (facet.B * 0.33) + (facet.C * 0.36))).OfType<Stretch>()
            .Where(depth => depth.Size <= ThickestPane + Flush)
            .DistinctBy(depth => (Math.Round(depth.Low, 3), Math.Round(depth.High, 3))).ToList();
        var areThicker = sheets.ToLookup(
            sheet => sheets.Exists(other => other.Size < sheet.Size - Flush && sheet.Holds(other.Middle)),
            sheet => SeenOnlyAt(sheet, facets));
        var panes = Figure.Union([.. areThicker[false]]);
        var panels = areThicker[true].SelectMany(sheet => sheet.Pieces()).Where(piece => !piece.Overlaps(panes)).ToList();
        return (panes, panels.Count == 0 ? panes : Figure.Union([panes, .. panels]));
    }

    private static Figure SeenOnlyAt(Stretch depth, Facet[] facets)
    {
        const double Sliver = 0.01;
        var isWithin = facets.ToLookup(facet => depth.Holds(facet.Bounds.Min.Z, Flush) && depth.Holds(facet.Bounds.Max.Z, Flush));
        return Figure.Of(isWithin[true]).Except(Figure.Of(isWithin[false])).Grown(-Sliver).Grown(Sliver);
    }

    private static bool IsBroadAndSquareOn(Facet facet)
    {
        var longest = Enumerable.Range(0, 3).Max(i => facet[i].DistanceTo(facet[i + 1]));
        return facet.Bounds.Max.Z - facet.Bounds.Min.Z < Flush && 2 * facet.AreaVector.Length() > Broad * longest;
    }

    private static Stretch? DepthAt(Facet[] facets, Vector3D spot)
    {
        const double Far = 10;
        var from = spot with { Z = -Far };
        var to = spot with { Z = Far };
        return Stretch.Around(
            facets.Where(facet => facet.IsHitBy(from, to)).Select(facet => double.Lerp(-Far, Far, facet.Crossing(from, to))));
    }

    private Figure Above(Figure figure, double height)
    {
        const double Level = 1e-6;
        if (figure.IsEmpty)
        {
            return figure;
        }

        if (Axes.Y.Z < Level)
        {
            return Axes.Origin.Z >= height ? figure : Figure.Empty;
        }

        var (min, max) = Boxes.Grown(figure.Bounds, 1);
        var line = Math.Clamp((height - Axes.Origin.Z) / Axes.Y.Z, min.Y, max.Y);
        Vector3D[] upper = [min with { Y = line }, max with { Y = line }, max, min with { Y = max.Y }];
        return figure.Intersect(Figure.Of(upper));
    }
}

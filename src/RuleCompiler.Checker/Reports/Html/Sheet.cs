using System.Globalization;
using System.Text;
using Clipper2Lib;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Checker.Reports.Html;

/// <summary>Shapes seen from above, in whole millimetres with y down.</summary>
/// <param name="origin">A point near the building, as browsers draw too coarsely for map coordinates.</param>
internal sealed class Sheet(Vector3D origin)
{
    private const double PerMetre = 1000;
    private const double Smoothing = 3;
    private const int LabelGrid = 12;

    /// <summary>A shape's shadow. An upright sheet casts none, and is given as a line.</summary>
    public Paths64 Outline(Shape shape) =>
        Shadow(Body.FacetsOf(shape)) is { Count: > 0 } shadow ? shadow : [[.. shape.Vertices.Select(At).Distinct()]];

    /// <summary>The level faces of a stair that look up, from the lowest.</summary>
    public IEnumerable<Paths64> Treads(Shape shape) => Body.FacetsOf(shape).Where(facet => facet.Normal?.Z > 0.999)
        .GroupBy(facet => Math.Round(facet.A.Z, 2)).OrderBy(tread => tread.Key).Select(Shadow);

    /// <summary>An open line. One that is upright becomes a single point.</summary>
    public Path64 Line(IEnumerable<Vector3D> points) => Clipper.StripDuplicates([.. points.Select(At)], isClosedPath: false);

    /// <summary>With y up, unlike a plan.</summary>
    public long[] InSpace(Vector3D point)
    {
        var offset = (point - origin) * PerMetre;
        return [(long)Math.Round(offset.X), (long)Math.Round(offset.Y), (long)Math.Round(offset.Z)];
    }

    /// <summary>A point is given as a line of a millimetre, whose cap draws it.</summary>
    public static string LineData(Path64 line)
    {
        var corners = line.Select(point => FormattableString.Invariant($"{point.X} {point.Y}"));
        return $"M{string.Join('L', corners)}{(line.Count == 1 ? "h1" : "")}";
    }

    public static string PathData(Paths64 outline)
    {
        var data = new StringBuilder();
        foreach (var path in outline.Where(path => path.Count > 0))
        {
            data.Append(CultureInfo.InvariantCulture, $"M{path[0].X} {path[0].Y}");
            foreach (var (from, to) in path.Zip(path.Skip(1)))
            {
                data.Append(CultureInfo.InvariantCulture, $"l{to.X - from.X} {to.Y - from.Y}");
            }

            data.Append('z');
        }

        return data.ToString();
    }

    /// <summary>Left, top, width and height.</summary>
    public static long[] BoxOf(Paths64 outline)
    {
        var box = Clipper.GetBounds(outline);
        return [box.left, box.top, box.Width, box.Height];
    }

    /// <summary>The centre, width and height of a roomy place inside an outline, whose own centre may lie outside it.</summary>
    public static long[] PlaceForLabel(Paths64 outline)
    {
        var box = Clipper.GetBounds(outline);
        Paths64 mirrored = [.. outline.Select(path => new Path64(path.Select(point => new Point64(point.Y, point.X))))];
        var places =
            from column in Enumerable.Range(1, LabelGrid - 1)
            from row in Enumerable.Range(1, LabelGrid - 1)
            let x = box.left + (box.Width * column / LabelGrid)
            let y = box.top + (box.Height * row / LabelGrid)
            let clearHeight = ClearWidth(mirrored, y, x)
            from height in new[] { clearHeight, clearHeight / 2, clearHeight / 4 }
            let reach = height * 2 / 5
            select new[] { x, y, new[] { y - reach, y, y + reach }.Min(line => ClearWidth(outline, x, line)), height };
        return places.MaxBy(place => (double)place[2] * place[3] * Math.Min(place[2], place[3]))!;
    }

    private static long ClearWidth(Paths64 outline, long x, long y)
    {
        var crossings = outline.SelectMany(path => path.Zip(path.Skip(1).Concat(path.Take(1)), (a, b) => (a, b)))
            .Where(edge => (edge.a.Y > y) != (edge.b.Y > y))
            .Select(edge => edge.a.X - x + ((double)(edge.b.X - edge.a.X) * (y - edge.a.Y) / (edge.b.Y - edge.a.Y)))
            .ToList();
        return crossings.Count(offset => offset < 0) % 2 == 1 ? (long)(2 * crossings.Min(Math.Abs)) : 0;
    }

    private Paths64 Shadow(IEnumerable<Facet> facets) =>
        [.. Clipper.SimplifyPaths(Shadows.Of(facets, At), Smoothing).Where(path => path.Count > 2)];

    private Point64 At(Vector3D point) => new((point.X - origin.X) * PerMetre, (origin.Y - point.Y) * PerMetre);
}

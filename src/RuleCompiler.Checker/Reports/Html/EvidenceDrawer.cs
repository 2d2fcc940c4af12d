using Clipper2Lib;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Runtime.Reasons;

namespace RuleCompiler.Checker.Reports.Html;

/// <summary>What one plan shows of a line of evidence.</summary>
/// <param name="Kind">That of the line, or <c>start</c> or <c>end</c> for the ends of a route.</param>
/// <param name="Level">The plan.</param>
/// <param name="Path">An open line, or a single point.</param>
internal sealed record Stroke(string Kind, Level Level, Path64 Path);

/// <summary>Shares the evidence of findings out among the plans.</summary>
/// <param name="sheet">What all plans are drawn on.</param>
/// <param name="floors">From the bottom up.</param>
internal sealed class EvidenceDrawer(Sheet sheet, List<(Level Level, double Height)> floors)
{
    /// <param name="line">The evidence.</param>
    /// <param name="home">The plan on which the measured element is marked, if it is.</param>
    public IEnumerable<Stroke> Draw(EvidenceLine line, Level? home)
    {
        if (floors.Count == 0)
        {
            return [];
        }

        List<Vector3D> points = [.. line.Points.Select(point => new Vector3D(point.X, point.Y, point.Z))];
        return line.IsRoute
            ? DrawRoute(line.Kind, points, home)
            : [ToStroke(line.Kind, home ?? LevelAt(points.Min(point => point.Z)), points)];
    }

    private List<Stroke> DrawRoute(string kind, List<Vector3D> points, Level? home)
    {
        var pointLevels = points.ConvertAll(point => LevelAt(point.Z));
        List<Stroke> strokes = [];
        var first = 0;
        for (var next = 1; next <= points.Count; next++)
        {
            if (next == points.Count || pointLevels[next] != pointLevels[first])
            {
                // The step from one level to another is drawn on both.
                var stretch = points[Math.Max(first - 1, 0)..Math.Min(next + 1, points.Count)];
                strokes.Add(ToStroke(kind, pointLevels[first], stretch));
                first = next;
            }
        }

        var start = ToStroke("start", pointLevels[0], [points[0]]);
        if (home is not null && home != start.Level)
        {
            // A room on a split level can belong to another storey than its height suggests.
            strokes.AddRange([strokes[0] with { Level = home }, start with { Level = home }]);
        }

        return [.. strokes, start, ToStroke("end", pointLevels[^1], [points[^1]])];
    }

    private Stroke ToStroke(string kind, Level level, List<Vector3D> points) => new(kind, level, sheet.Line(points));

    private Level LevelAt(double height) =>
        floors[Math.Max(floors.FindLastIndex(floor => floor.Height <= height + Levels.SameLevel), 0)].Level;
}

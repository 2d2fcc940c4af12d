using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Checker.Reports.Bcf;

/// <summary>A view from the south-east and above.</summary>
internal sealed record Camera(Vector3D Position)
{
    /// <summary>Degrees, from the bottom of the picture to its top. BCF allows 45 to 60.</summary>
    public const double FieldOfView = 45;

    /// <summary>Metres around a small element that stay in view, so that one can tell where it is.</summary>
    private const double LeastRadius = 3;

    public static Vector3D Forward { get; } = new Vector3D(-0.5, 0.8, -1).Normalized!.Value;

    public static Vector3D Right { get; } = Forward.Cross(new(0, 0, 1)).Normalized!.Value;

    public static Vector3D Up { get; } = Right.Cross(Forward);

    private static double HalfAngle => double.DegreesToRadians(FieldOfView / 2);

    /// <summary>A camera that has all of some shapes and lines in view; null if there are none.</summary>
    public static Camera? AimedAt(IReadOnlyList<Shape> shapes, IReadOnlyList<Segment> lines)
    {
        Vector3D[] corners =
        [
            .. shapes.SelectMany(shape => new[] { shape.Bounds.Min, shape.Bounds.Max }),
            .. lines.SelectMany(line => new[] { line.Start, line.End }),
        ];
        if (corners.Length == 0)
        {
            return null;
        }

        var (least, greatest) = Box.Around(corners);
        var half = (greatest - least) * 0.5;
        var radius = Math.Max(1.1 * Math.Sqrt(half.Dot(half)), LeastRadius);
        return new(least + half - (Forward * (radius / Math.Sin(HalfAngle))));
    }

    /// <summary>A point's place in the picture, which is 2 high with 0 at its centre. Z is the inverse of its depth.</summary>
    public Vector3D Project(Vector3D point)
    {
        var offset = point - Position;
        var nearness = 1 / offset.Dot(Forward);
        var scale = nearness / Math.Tan(HalfAngle);
        return new(offset.Dot(Right) * scale, offset.Dot(Up) * scale, nearness);
    }
}

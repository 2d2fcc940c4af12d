using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fitting;

/// <summary>A region within which the centre of a circle can move freely.</summary>
/// <param name="Loops">Its outline, and then its holes.</param>
internal sealed record Centres(Vector3D[][] Loops)
{
    public Vector3D Corner => Loops[0][0];

    /// <summary>Whether it comes within some metres of a line in plan.</summary>
    public bool IsWithin(double metres, Vector3D[] line) => NearestTo(line, metres, stopsAtFirst: true).Metres < metres;

    public (Vector3D Point, double Metres) NearestTo(Vector3D[] line) => NearestTo(line, double.PositiveInfinity, false);

    /// <summary>For edges that do not cross, which are nearest at an end of either.</summary>
    private static (Vector3D Point, double Metres) Between(Vector3D from, Vector3D to, Vector3D start, Vector3D end)
    {
        (Vector3D, double) Own(Vector3D point) => (point, (Segments.NearestOn(start, end, point) - point).Length());
        (Vector3D, double) Facing(Vector3D point)
        {
            var own = Segments.NearestOn(from, to, point);
            return (own, (own - point).Length());
        }

        return Nearer(Nearer(Own(from), Own(to)), Nearer(Facing(start), Facing(end)));
    }

    private static (Vector3D Point, double Metres) Nearer((Vector3D, double Metres) one, (Vector3D, double Metres) other) =>
        other.Metres < one.Metres ? other : one;

    private (Vector3D Point, double Metres) NearestTo(Vector3D[] line, double cutoff, bool stopsAtFirst)
    {
        if (Loops.Enclose(line[0]))
        {
            return (line[0], 0);
        }

        var bounds = Box.Around(line);
        var nearest = (Point: Corner, Metres: cutoff);
        foreach (var loop in Loops)
        {
            for (int i = 0, previous = loop.Length - 1; i < loop.Length; previous = i++)
            {
                var isNear = Boxes.GapInPlan(Boxes.Around(loop[previous], loop[i]), bounds) < nearest.Metres;
                for (var j = 1; isNear && j < line.Length; j++)
                {
                    nearest = Nearer(nearest, Between(loop[previous], loop[i], line[j - 1], line[j]));
                }

                if (stopsAtFirst && nearest.Metres < cutoff)
                {
                    return nearest;
                }
            }
        }

        return nearest;
    }
}

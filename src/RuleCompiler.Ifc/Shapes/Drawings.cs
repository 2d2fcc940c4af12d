using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Reads the lines of a footprint or an axis.</summary>
internal static class Drawings
{
    /// <summary>The gap that is closed between two lines: 1 mm.</summary>
    public static double WidestGap(MeshingJob job) => 100 * job.Precision;

    public static List<Spine> LinesOf(MeshingJob job, StepInstance item, int depth = 0)
    {
        depth = ShapeFaults.Deeper(item, depth);
        job.Spend(1);
        if (item.IsA("IfcMappedItem"))
        {
            var map = item.Instance("MappingSource");
            var frame = item.Instance("MappingTarget").Transformation().Place(map.Axes("MappingOrigin"));
            return LinesOf(job, map.Instance("MappedRepresentation"), depth).ConvertAll(line => line.Placed(frame));
        }

        if (item.IsA("IfcCurve"))
        {
            return [Spine.Trace(job, () => Curves.Points(job, item))];
        }

        string[] contents = ["Items", "Elements", "OuterBoundary", "InnerBoundaries"];
        return [.. contents.SelectMany(name => item[name].AsInstances()).SelectMany(part => LinesOf(job, part, depth))];
    }

    /// <summary>Joins the lines that meet end to end.</summary>
    public static List<Spine> Joined(MeshingJob job, List<Spine> lines)
    {
        job.Spend((long)lines.Count * lines.Count);
        var gap = WidestGap(job);
        List<Spine> rest = [.. lines], joined = [];
        while (rest is [var first, ..])
        {
            rest.RemoveAt(0);
            List<Vector3D> points = [.. first.Points];
            List<Bend> bends = [.. first.Bends];
            Extend();
            points.Reverse();
            Extend();
            joined.Add(new(points.WithoutRepeats(job.Precision), bends));

            void Extend()
            {
                while (!points.IsClosed(gap) && rest.Find(line => Meets(line.Points[0]) || Meets(line.Points[^1])) is { } next)
                {
                    rest.Remove(next);
                    points.AddRange(Meets(next.Points[0]) ? next.Points : next.Points.Backwards());
                    bends.AddRange(next.Bends);
                }
            }

            bool Meets(Vector3D end) => end.DistanceTo(points[^1]) <= gap;
        }

        return joined;
    }
}

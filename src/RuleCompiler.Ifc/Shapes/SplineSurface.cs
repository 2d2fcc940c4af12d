using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>A B-spline surface, on which the parameters of a point are found by search.</summary>
internal sealed class SplineSurface
{
    private const int GridSteps = 12;
    private const int SearchSteps = 8;
    private const double Nudge = 1e-6;

    private readonly MeshingJob _job;
    private readonly List<List<(Vector3D Sum, double Weight)>> _rows;
    private readonly Spline _u;
    private readonly Spline _v;
    private readonly List<(double U, double V, Vector3D Point)> _grid;

    public SplineSurface(MeshingJob job, StepInstance surface)
    {
        _job = job;
        var weights = surface["WeightsData"].Each(row => row);
        var rows = surface["ControlPointsList"].Each(row => row);
        _rows = [.. rows.Select((row, i) => Spline.Controls(job, row, weights.ElementAtOrDefault(i)))];
        _u = new(job, surface, "U", _rows.Count);
        _v = _rows.All(row => row.Count == _rows[0].Count)
            ? new(job, surface, "V", _rows[0].Count)
            : throw ShapeFaults.Damaged(surface);

        // In the middle of each cell, since a point on the seam or at a pole would leave the search no way to go.
        var steps = Enumerable.Range(0, GridSteps).Select(step => (step + 0.5) / GridSteps);
        _grid = [.. steps.SelectMany(_ => steps, (u, v) => (u, v, At(u, v)))];
    }

    public Surface Map()
    {
        var across = Line(u => At(u, 0.5));
        var along = Line(v => At(0.5, v));
        var width = Length(across);
        var height = Length(along);
        var period = new Vector3D(across.IsClosed(_job.Precision) ? width : 0, along.IsClosed(_job.Precision) ? height : 0, 0);
        return new(Flatten, flat => At(Wrapped(flat.X / width, period.X), Wrapped(flat.Y / height, period.Y)), period);

        Vector3D Flatten(Vector3D point)
        {
            var (u, v) = Find(point);
            return new(u * width, v * height, 0);
        }

        static List<Vector3D> Line(Func<double, Vector3D> at) =>
            [.. Enumerable.Range(0, GridSteps + 1).Select(step => at((double)step / GridSteps))];

        static double Length(List<Vector3D> line) => line.Zip(line.Skip(1), Polylines.DistanceTo).Sum();

        static double Wrapped(double parameter, double period) => period > 0 ? parameter - Math.Floor(parameter) : parameter;
    }

    /// <summary>Whether a point is at one of the four corners of the surface.</summary>
    public bool HasCornerAt(Vector3D point) =>
        Enumerable.Range(0, 4).Any(corner => At(corner / 2, corner % 2).DistanceTo(point) <= _job.Deflection);

    /// <summary>Adds all of the surface as a grid, and tells how far that strays from it.</summary>
    public double AddWhole(Mesh mesh)
    {
        var (us, alongU) = _job.Trace(() => Lines(_u, At));
        var (vs, alongV) = _job.Trace(() => Lines(_v, (v, u) => At(u, v)));
        _job.EnsureRoomFor(3L * us.Count * vs.Count);
        var grid = us.ConvertAll(u => vs.ConvertAll(v => mesh.Add(At(u, v))));
        var twist = 0.0;
        for (var i = 1; i < us.Count; i++)
        {
            for (var j = 1; j < vs.Count; j++)
            {
                int[] cell = [grid[i - 1][j - 1], grid[i][j - 1], grid[i][j], grid[i - 1][j]];
                mesh.AddTriangle(cell[0], cell[1], cell[2]);
                mesh.AddTriangle(cell[0], cell[2], cell[3]);
                var normal = mesh.Normal(cell).Normalized ?? default;
                twist = Math.Max(twist, Math.Abs((mesh.Vertices[cell[1]] - mesh.Vertices[cell[0]]).Dot(normal)));
            }
        }

        return twist + Sagitta(alongU) + Sagitta(alongV);

        static double Sagitta(List<Bend> bends) => bends.Select(bend => bend.Sagitta).DefaultIfEmpty().Max();
    }

    /// <summary>The parameters at which the curves in one direction need corners.</summary>
    private List<double> Lines(Spline spline, Func<double, double, Vector3D> at) =>
    [
        .. Enumerable.Range(0, GridSteps + 1)
            .SelectMany(line => Sampling.Of(_job, along => at(along, (double)line / GridSteps), [.. spline.Breaks]))
            .Select(sample => sample.Parameter).Distinct().Order(),
    ];

    private Vector3D At(double u, double v)
    {
        _job.Spend(1);
        return Spline.Point(_u.Blend(u, row => _v.Blend(v, column => _rows[row][column])));
    }

    /// <summary>Gauss-Newton steps from the nearest point of the grid.</summary>
    private (double U, double V) Find(Vector3D point)
    {
        var (u, v, _) = _grid.MinBy(sample => sample.Point.DistanceTo(point));
        for (var step = 0; step < SearchSteps; step++)
        {
            var here = At(u, v);
            var nudgeU = u < 0.5 ? Nudge : -Nudge;
            var nudgeV = v < 0.5 ? Nudge : -Nudge;
            var du = (At(u + nudgeU, v) - here) * (1 / nudgeU);
            var dv = (At(u, v + nudgeV) - here) * (1 / nudgeV);
            var normal = du.Cross(dv);
            var miss = point - here;
            var moveU = miss.Cross(dv).Dot(normal) / normal.Dot(normal);
            var moveV = du.Cross(miss).Dot(normal) / normal.Dot(normal);
            if (!double.IsFinite(moveU + moveV) || Math.Abs(moveU) + Math.Abs(moveV) < Nudge)
            {
                break;
            }

            u = Math.Clamp(u + moveU, 0, 1);
            v = Math.Clamp(v + moveV, 0, 1);
        }

        return (u, v);
    }
}

using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>The basis functions of a B-spline in one direction. Parameters are rescaled to run from 0 to 1.</summary>
internal sealed class Spline
{
    /// <summary>Above this degree, the points of a blend do not go on the stack.</summary>
    private const int LowDegree = 16;

    /// <summary>A blend mixes about half the square of its degree in points, and this many make one step of a job.</summary>
    private const int MixesPerStep = 16;

    private readonly MeshingJob _job;
    private readonly int _degree;
    private readonly int _count;
    private readonly List<double> _knots;

    /// <param name="job">Pays for each blend.</param>
    /// <param name="owner">A curve or a surface with knots.</param>
    /// <param name="direction">"U" or "V" for a surface, and empty for a curve.</param>
    /// <param name="count">The number of control points.</param>
    public Spline(MeshingJob job, StepInstance owner, string direction, int count)
    {
        _job = job;
        _degree = (int)owner.Number(direction + "Degree");
        _count = count;
        var distinct = owner[direction + "Knots"].Each(value => value.Number());
        var repeats = owner[direction == "" ? "KnotMultiplicities" : direction + "Multiplicities"]
            .Each(value => (int)value.Number());
        if (_degree < 1 || _degree >= count || repeats.Count != distinct.Count || repeats.Exists(times => times < 0)
            || repeats.Sum(times => (long)times) != count + _degree + 1)
        {
            throw ShapeFaults.Damaged(owner);
        }

        _knots = [.. distinct.Zip(repeats, Enumerable.Repeat).SelectMany(run => run)];
        if (!_knots.Order().SequenceEqual(_knots) || _knots[_degree] == _knots[count])
        {
            throw ShapeFaults.Damaged(owner);
        }
    }

    /// <summary>The parameters at which one polynomial piece meets the next, with 0 and 1.</summary>
    public IEnumerable<double> Breaks => _knots[_degree..(_count + 1)].Distinct().Select(Rescale);

    public double Rescale(double parameter) => (parameter - _knots[_degree]) / (_knots[_count] - _knots[_degree]);

    /// <summary>Blends weighted control points by de Boor's algorithm.</summary>
    public (Vector3D Sum, double Weight) Blend(double parameter, Func<int, (Vector3D Sum, double Weight)> control)
    {
        _job.Spend((long)_degree * _degree / 2 / MixesPerStep);
        var t = _knots[_degree] + (Math.Clamp(parameter, 0, 1) * (_knots[_count] - _knots[_degree]));
        var span = SpanOf(t);
        Span<(Vector3D Sum, double Weight)> points = _degree <= LowDegree
            ? stackalloc (Vector3D, double)[_degree + 1]
            : new (Vector3D, double)[_degree + 1];
        for (var i = 0; i <= _degree; i++)
        {
            points[i] = control(span - _degree + i);
        }

        for (var level = 1; level <= _degree; level++)
        {
            for (var i = _degree; i >= level; i--)
            {
                var low = _knots[span - _degree + i];
                var high = _knots[span + 1 + i - level];
                var share = (t - low) / (high - low);
                var before = points[i - 1];
                var after = points[i];
                points[i] = ((before.Sum * (1 - share)) + (after.Sum * share), double.Lerp(before.Weight, after.Weight, share));
            }
        }

        return points[_degree];
    }

    /// <summary>A row of control points, each multiplied by its weight, which is 1 if there are none.</summary>
    public static List<(Vector3D Sum, double Weight)> Controls(MeshingJob job, StepValue points, StepValue weights)
    {
        var factors = weights.Each(weight => weight.Number());
        var row = points.Each(point => point.Instance().Point());
        job.Spend(row.Count);
        if (factors.Count == 0)
        {
            return row.ConvertAll(point => (point, 1.0));
        }

        return factors.Count == row.Count
            ? [.. row.Zip(factors, (point, weight) => (point * weight, weight))]
            : throw ShapeFaults.Damaged(points.Owner);
    }

    public static Vector3D Point((Vector3D Sum, double Weight) blend) => blend.Sum * (1 / blend.Weight);

    /// <summary>The last knot that is at or before a value and that begins a piece.</summary>
    private int SpanOf(double t)
    {
        var low = _degree;
        var high = _count - 1;
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = _knots[middle] <= t && _knots[middle] < _knots[_count] ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}

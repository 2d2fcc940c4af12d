using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Follows a chain of booleans, to work out the true form of their result.</summary>
internal sealed class CutForm(Mesh first)
{
    /// <summary>A slanting cut through a curved face moves the tip by more than the face's own error.</summary>
    private const double Slant = 4;

    private readonly List<Mesh> _solids = [first];
    private readonly List<HalfSpace> _kept = [];
    private Deviation _ofCuts;
    private bool _isCut;
    private bool _isCarved;

    public void Add(Mesh solid)
    {
        _solids.Add(solid);
        _kept.Clear();
    }

    public void Clip(HalfSpace kept)
    {
        _kept.Add(kept);
        _isCut = true;
    }

    /// <summary>Notes a cut that may leave the mesh this far from the true shape.</summary>
    public void CutWithin(Deviation deviation)
    {
        _ofCuts = Deviation.Max(_ofCuts, deviation);
        _isCut = true;
    }

    public void Carve(Deviation deviation)
    {
        CutWithin(deviation);
        _isCarved = true;
    }

    public Form Of(Mesh result)
    {
        var whole = Form.Join(_solids.Select(solid => (solid, Frame.Identity)));
        if (!_isCut || result.Triangles.Count == 0)
        {
            return whole;
        }

        var deviation = Deviation.Max(whole.Deviation, _ofCuts);
        var uncut = Reaches.OfAll(_solids.ConvertAll(solid => solid.Reach));

        // There is no telling how much of a bent axis is left, unless the cuts are holes.
        var keepsRuns = whole.Runs.All(run => run.Axis.IsStraight) || (double.IsFinite(deviation.Excess) && HasSameBox(result));
        return new()
        {
            Deviation = deviation * TipFactor(whole),
            Reach = deviation == Deviation.None ? null : direction => ReachOf(result, deviation, uncut(direction), direction),
            Runs = keepsRuns ? [.. whole.Runs.Select(Clipped)] : [],
            IsCarved = _isCarved || whole.IsCarved,
        };
    }

    /// <summary>How much further than its facets the tip of a mitred bar may be from the true one.</summary>
    private double TipFactor(Form whole) => whole.Runs.Where(run => run.Axis.IsStraight)
        .SelectMany(_ => _kept, (run, side) => Math.Abs(side.Normal.Dot(run.PlacedAxis.Direction ?? side.Normal)))
        .Select(cosine => Math.Min(Slant, 1 / cosine)).DefaultIfEmpty(1).Max();

    private bool HasSameBox(Mesh result)
    {
        var before = Box.Around([.. _solids.SelectMany(solid => solid.Vertices)]);
        var after = Box.Around(result.Packed.Vertices);
        return _kept.Count == 0 && before.Min.DistanceTo(after.Min) + before.Max.DistanceTo(after.Max) <= result.Job.Precision;
    }

    private Estimate ReachOf(Mesh result, Deviation deviation, Estimate uncut, Vector3D direction)
    {
        var onMesh = Reaches.Furthest(result.Packed.Vertices, direction);
        if (double.IsInfinity(deviation.Excess))
        {
            var farSide = -Reaches.Furthest(result.Packed.Vertices, direction * -1);
            return new(double.NaN, farSide, Math.Min(uncut.Most, onMesh + (Slant * deviation.Shortfall * direction.Length())));
        }

        var noise = result.Job.Precision * direction.Length() / 100;
        if (_kept.Exists(side => IsAgainst(side.Normal, direction) && Math.Abs(side.Origin.Dot(direction) - onMesh) <= noise))
        {
            return Estimate.Exactly(onMesh);
        }

        var stray = deviation * (Slant * direction.Length());
        var isUntouched = onMesh >= uncut.OnMesh - noise;
        return isUntouched ? uncut : new(onMesh, onMesh - stray.Excess, Math.Min(uncut.Most, onMesh + stray.Shortfall));
    }

    private static bool IsAgainst(Vector3D normal, Vector3D direction) =>
        normal.Dot(direction) < (1e-12 - 1) * direction.Length();

    private Run Clipped(Run run)
    {
        if (!run.Axis.IsStraight)
        {
            return run;
        }

        var ends = run.PlacedAxis.Points;
        var from = 0.0;
        var to = 1.0;
        foreach (var side in _kept)
        {
            var start = side.HeightOf(ends[0]);
            var end = side.HeightOf(ends[1]);
            from = start < 0 && end > 0 ? Math.Max(from, start / (start - end)) : from;
            to = start > 0 && end < 0 ? Math.Min(to, start / (start - end)) : to;
        }

        var axis = from < to ? new Spine([run.Axis.Points.At(from), run.Axis.Points.At(to)], []) : run.Axis;
        return run with { Axis = axis, IsAltered = true };
    }
}

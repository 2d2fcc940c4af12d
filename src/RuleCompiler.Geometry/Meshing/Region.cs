using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>One connected part of a profile, in the XY plane: its outline, and then its holes.</summary>
internal sealed record Region(List<List<Vector3D>> Loops)
{
    /// <summary>The curves among its edges.</summary>
    public IReadOnlyList<Bend> Bends { get; init; } = [];

    /// <summary>How far any edge may be from the true one, apart from the bends.</summary>
    public double Slack { get; init; }

    public Deviation Deviation => Bends.Aggregate(Deviation.None, (most, bend) => Deviation.Max(most, StrayOf(bend)))
        + Deviation.Either(Slack);

    public Estimate Area
    {
        get
        {
            var area = Estimate.Exactly(Math.Abs(Loops.Sum(loop => loop.SignedArea())));
            var rim = Slack * Loops.Sum(loop => loop.Select((corner, i) => corner.DistanceTo(loop[(i + 1) % loop.Count])).Sum());
            return Bends.Aggregate(area + new Estimate(0, -rim, rim), (sum, bend) => sum + AreaBeyondChords(bend));
        }
    }

    public static Region Disk(MeshingJob job, params double[] radii)
    {
        var (loops, bends) = job.Trace(() =>
            radii.Where(radius => radius > 0).Select(radius => Conic.Circle(radius).Whole(job).AsLoop(job.Precision)).ToList());
        return new Region(loops) { Bends = bends }.Oriented();
    }

    public Region Placed(Frame frame) => new(Loops.ConvertAll(loop => loop.ConvertAll(frame.Place)))
    {
        Bends = Bends.Count == 0 ? Bends : [.. Bends.Select(bend => bend.Placed(frame))],
        Slack = Slack * frame.Stretch(),
    };

    /// <summary>With the outline anticlockwise and the holes clockwise.</summary>
    public Region Oriented() =>
        this with { Loops = [.. Loops.Select((loop, i) => (loop.SignedArea() > 0) == (i == 0) ? loop : loop.Backwards())] };

    public Estimate Reach(Vector3D direction)
    {
        var inPlane = direction with { Z = 0 };
        var reach = Estimate.Exactly(Reaches.Furthest(Loops[0], direction));
        for (var i = 0; i < Bends.Count; i++)
        {
            reach = Bends[i].Extend(reach, inPlane);
        }

        return reach + (new Estimate(0, -Slack, Slack) * inPlane.Length());
    }

    private Deviation StrayOf(Bend bend) => bend.Arc switch
    {
        null => Deviation.Either(bend.Sagitta),
        { } arc when IsHollow(arc, bend) => new(bend.Sagitta, 0),
        _ => new(0, bend.Sagitta),
    };

    private Estimate AreaBeyondChords(Bend bend)
    {
        var chords = bend.Points.Length - 1;
        if (bend.Arc is not { } arc)
        {
            var strip = bend.Sagitta * bend.Points.Zip(bend.Points.Skip(1), Polylines.DistanceTo).Sum();
            return new(0, -strip, strip);
        }

        var segments = arc.U.Cross(arc.V).Length() * (arc.Turn - (chords * Math.Sin(arc.Turn / chords))) / 2;
        var gain = IsHollow(arc, bend) ? -segments : segments;
        return new(0, gain, gain);
    }

    /// <summary>Whether an arc bulges into the region, as that of a hole does.</summary>
    private bool IsHollow(Arc arc, Bend bend)
    {
        var step = arc.Turn / (bend.Points.Length - 1);
        var betweenChordAndArc = ((bend.Points[0] + bend.Points[1]) * 0.25) + (arc.At(step / 2) * 0.5);
        return Loops.Count(loop => loop.Encloses(betweenChordAndArc)) % 2 == 1;
    }
}

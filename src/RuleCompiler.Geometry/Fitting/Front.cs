using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fitting;

/// <summary>The side of an element from which it is used, as a line in plan.</summary>
/// <param name="Middle">At height zero.</param>
/// <param name="Outward">Of length 1.</param>
/// <param name="Width">In metres.</param>
internal sealed record Front(Vector3D Middle, Vector3D Outward, double Width)
{
    /// <summary>Metres by which the true front may lie before or behind the line.</summary>
    public double Play { get; init; }

    private Vector3D Along => Frame.Identity.Z.Cross(Outward);

    public Rectangle Centred(double along, double away) => new(Middle + (Outward * (away / 2)), Along, along, away);

    /// <summary>All that a rectangle can cover as it slides along the front.</summary>
    public Rectangle Range(double along, double away) => Centred(along + (2 * SlideOf(along)), away);

    /// <summary>The free rectangle that touches the front nearest to its middle; null if there is none.</summary>
    /// <param name="floor">What is free.</param>
    /// <param name="along">Its side along the front.</param>
    /// <param name="away">Its side away from the front.</param>
    /// <param name="margin">Metres that must also be free at both ends of that side or, if negative, need not be.</param>
    public Rectangle? Place(Figure floor, double along, double away, double margin)
    {
        var range = Range(along, away) with { Width = away + (2 * margin) - Rectangle.Slack };
        var blocked = range.Figure.Except(floor).Loops
            .Select(loop => Array.ConvertAll(loop, corner => (corner - Middle).Dot(Along)))
            .Select(places => (Low: places.Min() - (along / 2), High: places.Max() + (along / 2))).ToList();
        var shifts = blocked.SelectMany(span => (double[])[span.Low, span.High]).Append(0).OrderBy(Math.Abs)
            .Where(shift => Math.Abs(shift) <= SlideOf(along) + Rectangle.Slack)
            .Where(shift => blocked.TrueForAll(span => Math.Min(shift - span.Low, span.High - shift) <= Rectangle.Slack));
        var centred = Centred(along, away);
        return shifts.Select(shift => centred with { Centre = centred.Centre + (Along * shift) }).FirstOrDefault();
    }

    /// <summary>The two must share half of the shorter, since to touch at a corner is of no use.</summary>
    private double SlideOf(double along) => Math.Max(along, Width) / 2;
}

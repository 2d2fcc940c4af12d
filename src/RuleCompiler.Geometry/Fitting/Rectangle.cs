using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fitting;

/// <summary>A rectangle in plan.</summary>
/// <param name="Centre">At height zero.</param>
/// <param name="Axis">The direction of its length, of length 1.</param>
/// <param name="Length">In metres.</param>
/// <param name="Width">Likewise.</param>
internal sealed record Rectangle(Vector3D Centre, Vector3D Axis, double Length, double Width)
{
    /// <summary>Metres by which a rectangle may be too large and still fit, since figures are rounded.</summary>
    public const double Slack = 2e-4;

    /// <summary>Anticlockwise.</summary>
    public Vector3D[] Corners
    {
        get
        {
            var along = Axis * (Length / 2);
            var across = Frame.Identity.Z.Cross(Axis) * (Width / 2);
            return [Centre - along - across, Centre + along - across, Centre + along + across, Centre - along + across];
        }
    }

    public Figure Figure => Figure.Of(Corners);

    public Rectangle Less(double metres) => this with { Length = Length - metres, Width = Width - metres };

    /// <summary>All that it covers as its centre moves along a line.</summary>
    public IEnumerable<Vector3D> Swept(Vector3D from, Vector3D to)
    {
        var corners = Corners;
        for (var i = 0; i < corners.Length; i++)
        {
            var next = corners[(i + 1) % corners.Length];
            var leads = (to - from).Cross(next - corners[i]).Z > 0;
            var shift = (leads ? to : from) - Centre;
            yield return corners[i] + shift;
            yield return next + shift;
        }
    }
}

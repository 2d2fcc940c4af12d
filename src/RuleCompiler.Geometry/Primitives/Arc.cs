namespace RuleCompiler.Geometry.Primitives;

/// <summary>Part of a circle or an ellipse: the centre plus U times the cosine and V times the sine, from 0 to a turn.</summary>
internal readonly record struct Arc(Vector3D Centre, Vector3D U, Vector3D V, double Turn)
{
    private const int LengthSteps = 64;

    /// <summary>By Simpson's rule, since an ellipse has no closed form.</summary>
    public double Length
    {
        get
        {
            var sum = TangentAt(0).Length() + TangentAt(Turn).Length();
            for (var i = 1; i < LengthSteps; i++)
            {
                sum += TangentAt(Turn * i / LengthSteps).Length() * (i % 2 == 1 ? 4 : 2);
            }

            return sum * Turn / LengthSteps / 3;
        }
    }

    public Vector3D At(double angle)
    {
        var (sin, cos) = Trigonometry.SinCos(angle);
        return Centre + (U * cos) + (V * sin);
    }

    public Vector3D TangentAt(double angle) => (V * Math.Cos(angle)) - (U * Math.Sin(angle));

    public Arc Placed(Frame frame) => new(frame.Place(Centre), frame.Rotate(U), frame.Rotate(V), Turn);

    /// <summary>How far it bulges in a direction between its ends; minus infinity if it is furthest at an end.</summary>
    public double Peak(Vector3D direction)
    {
        var u = U.Dot(direction);
        var v = V.Dot(direction);
        var isWithin = (Math.Atan2(v, u) + Math.Tau) % Math.Tau <= Turn;
        return isWithin ? Centre.Dot(direction) + Math.Sqrt((u * u) + (v * v)) : double.NegativeInfinity;
    }
}

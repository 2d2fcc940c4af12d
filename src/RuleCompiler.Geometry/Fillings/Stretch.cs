namespace RuleCompiler.Geometry.Fillings;

/// <summary>A stretch of an axis.</summary>
internal readonly record struct Stretch(double Low, double High)
{
    public double Size => High - Low;

    public double Middle => (Low + High) / 2;

    public static Stretch? Around(IEnumerable<double> values)
    {
        Stretch? around = null;
        foreach (var value in values)
        {
            around = Around(around, value);
        }

        return around;
    }

    public static Stretch Around(Stretch? stretch, double value) =>
        stretch is var (low, high) ? new(Math.Min(low, value), Math.Max(high, value)) : new(value, value);

    public static Stretch? Around(IEnumerable<Stretch?> stretches) =>
        Around(stretches.OfType<Stretch>().SelectMany(each => (double[])[each.Low, each.High]));

    public bool Holds(double value, double margin = 0) => Low - margin <= value && value <= High + margin;
}

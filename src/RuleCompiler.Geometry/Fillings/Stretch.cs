namespace RuleCompiler.Geometry.Fillings;

/// <summary>A stretch of an axis.</summary>
internal readonly record struct Stretch(double Low, double High)
{
    public double Size => High - Low;

    public double Middle => (Low + High) / 2;

    public static Stretch? Around(IEnumerable<double> values) =>
        values.ToList() is [_, ..] all ? new(all.Min(), all.Max()) : null;

    public static Stretch? Around(IEnumerable<Stretch?> stretches) =>
        Around(stretches.OfType<Stretch>().SelectMany(each => (double[])[each.Low, each.High]));

    public bool Holds(double value, double margin = 0) => Low - margin <= value && value <= High + margin;
}

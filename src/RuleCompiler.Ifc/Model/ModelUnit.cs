using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Model;

/// <summary>
/// A unit, as the way to SI. The scale is a fraction so that 850 mm is exactly 0.85 m, which times 0.001 it is not.
/// </summary>
internal sealed class ModelUnit(Dimension dimension, double numerator = 1, double denominator = 1, double offset = 0)
{
    private readonly double _numerator = numerator;
    private readonly double _denominator = denominator;

    public Dimension Dimension => dimension;

    private string Datatype => field ??= dimension.Datatype;

    public double ToSI(double value) => (value * _numerator / _denominator) + offset;

    /// <summary>The measure in SI units, or null if that is not a finite number.</summary>
    public RdfTerm? Convert(double value) => double.IsFinite(ToSI(value)) ? RdfTerm.OfMeasure(ToSI(value), Datatype) : null;

    /// <summary>
    /// The same scale for values of a stated kind, which exporters get right more often than a unit's exponents.
    /// </summary>
    public ModelUnit For(Dimension kind) => kind == dimension ? this : new(kind, _numerator, _denominator);

    public ModelUnit Scaled(double factor, double shift = 0) => new(dimension, _numerator * factor, _denominator, ToSI(shift));

    public ModelUnit Prefixed(int powerOfTen) => powerOfTen < 0
        ? new(dimension, _numerator, _denominator * Math.Pow(10, -powerOfTen), offset)
        : Scaled(Math.Pow(10, powerOfTen));

    /// <summary>The product with a power of another unit. Offsets drop out: a degree Celsius in a product is a kelvin.</summary>
    public ModelUnit Times(ModelUnit other, int power)
    {
        var (above, below) = power < 0 ? (other._denominator, other._numerator) : (other._numerator, other._denominator);
        return new(
            dimension * other.Dimension.Pow(power),
            _numerator * Math.Pow(above, Math.Abs(power)),
            _denominator * Math.Pow(below, Math.Abs(power)));
    }
}

using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Tests.Meshing;

public sealed class TrigonometryTests
{
    // Worked out to 60 digits, and rounded.
    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(1e-9, 1e-9, 1)]
    [InlineData(0.5235987755982988, 0.49999999999999994, 0.8660254037844387)]
    [InlineData(1.3089969389957472, 0.9659258262890683, 0.25881904510252074)]
    [InlineData(Math.PI / 2, 1, 6.123233995736766e-17)]
    [InlineData(Math.PI, 1.2246467991473532e-16, -1)]
    [InlineData(4, -0.7568024953079282, -0.6536436208636119)]
    [InlineData(-2.5, -0.5984721441039565, -0.8011436155469337)]
    [InlineData(double.PositiveInfinity, double.NaN, double.NaN)]
    public void Sines_and_cosines_are_right_to_the_last_digit(double angle, double sin, double cos) =>
        Assert.Equal((sin, cos), Trigonometry.SinCos(angle));

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0, -2, Math.PI)]
    [InlineData(-3, 0, -Math.PI / 2)]
    [InlineData(5, 5, Math.PI / 4)]
    [InlineData(1, double.PositiveInfinity, 0)]
    public void Directions_along_and_between_the_axes_are_exact(double y, double x, double angle) =>
        Assert.Equal(angle, Trigonometry.Atan2(y, x));

    [Fact]
    public void The_system_differs_by_no_more_than_its_last_digit()
    {
        var random = new Random(1);
        for (var count = 0; count < 10_000; count++)
        {
            var x = (random.NextDouble() - 0.5) * 40;
            var y = (random.NextDouble() - 0.5) * 40;
            AssertAdjacent(Math.Sin(x), Trigonometry.SinCos(x).Sin);
            AssertAdjacent(Math.Cos(x), Trigonometry.SinCos(x).Cos);
            AssertAdjacent(Math.Atan2(y, x), Trigonometry.Atan2(y, x));
        }
    }

    private static void AssertAdjacent(double expected, double actual) =>
        Assert.InRange(actual, Math.BitDecrement(expected), Math.BitIncrement(expected));
}

namespace RuleCompiler.Geometry.Primitives;

/// <summary>
/// Functions whose last digit is the same on every system, as they are worked out with more digits and then rounded. Those of
/// <see cref="Math"/> come from the system's C library, and their last digit decides how a round face is cut into triangles.
/// </summary>
internal static class Trigonometry
{
    private const double LargestAngle = 1e6;
    private const int HighestPower = 21;

    /// <summary>The terms of higher powers are so small that a double holds enough of them.</summary>
    private const int HighestWidePower = 7;

    private static readonly double[] PartsOfRightAngle = [Math.PI / 2, 6.123233995736766e-17, -1.4973849048591698e-33];
    private static readonly Wide[] InverseFactorials = MakeInverseFactorials();

    public static (double Sin, double Cos) SinCos(double angle)
    {
        var (sin, cos) = WideSinCos(Math.Abs(angle) <= LargestAngle ? angle : angle % Math.Tau);
        return (sin.High, cos.High);
    }

    public static double Atan2(double y, double x)
    {
        // One step of Newton's method corrects the system's answer.
        var angle = Math.Atan2(y, x);
        var (sin, cos) = WideSinCos(angle);
        var error = ((cos * new Wide(y)) + (sin * new Wide(-x))).High / ((cos.High * x) + (sin.High * y));
        return Math.Abs(error) < 1e-14 * Math.Abs(angle) ? angle + error : angle;
    }

    private static (Wide Sin, Wide Cos) WideSinCos(double angle)
    {
        var rightAngles = Math.Round(angle / (Math.PI / 2));
        var rest = new Wide(angle);
        foreach (var part in PartsOfRightAngle)
        {
            rest += Wide.Product(-rightAngles, part);
        }

        var minusSquare = -(rest * rest);
        var sin = rest * TaylorSeries(minusSquare, HighestPower);
        var cos = TaylorSeries(minusSquare, HighestPower - 1);
        return ((int)rightAngles & 3) switch
        {
            0 => (sin, cos),
            1 => (cos, -sin),
            2 => (-sin, -cos),
            _ => (-cos, sin),
        };
    }

    private static Wide TaylorSeries(Wide minusSquare, int power)
    {
        var small = 0.0;
        for (; power > HighestWidePower; power -= 2)
        {
            small = InverseFactorials[power].High + (minusSquare.High * small);
        }

        var sum = new Wide(small);
        for (; power >= 0; power -= 2)
        {
            sum = InverseFactorials[power] + (minusSquare * sum);
        }

        return sum;
    }

    private static Wide[] MakeInverseFactorials()
    {
        var inverses = new Wide[HighestPower + 1];
        var factorial = 1.0;
        for (var number = 0; number < inverses.Length; number++)
        {
            factorial *= Math.Max(1, number);
            inverses[number] = new(1 / factorial, Math.FusedMultiplyAdd(-factorial, 1 / factorial, 1) / factorial);
        }

        return inverses;
    }

    /// <summary>A number of about 32 digits: the nearest double, and what that leaves.</summary>
    private readonly record struct Wide(double High, double Low = 0)
    {
        public static Wide operator -(Wide number) => new(-number.High, -number.Low);

        public static Wide operator +(Wide one, Wide other)
        {
            var highs = Sum(one.High, other.High);
            return Sum(highs.High, highs.Low + one.Low + other.Low);
        }

        public static Wide operator *(Wide one, Wide other)
        {
            var highs = Product(one.High, other.High);
            return Sum(highs.High, highs.Low + (one.High * other.Low) + (one.Low * other.High));
        }

        public static Wide Product(double one, double other) => new(one * other, Math.FusedMultiplyAdd(one, other, -one * other));

        private static Wide Sum(double one, double other)
        {
            var sum = one + other;
            var ofOther = sum - one;
            return new(sum, one - (sum - ofOther) + (other - ofOther));
        }
    }
}

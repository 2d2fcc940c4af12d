namespace RuleCompiler;

/// <summary>Two numbers that are this close are equal, so that 850 mm is not less than 0.85 m.</summary>
internal static class Tolerance
{
    public const double Relative = 1e-6;
    public const double AtZero = 1e-9;

    public static double Around(double number) => Math.Max(Math.Abs(number) * Relative, AtZero);
}

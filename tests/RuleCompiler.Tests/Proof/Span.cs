using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Proof;

/// <summary>The numbers that a value may be. Either end may be infinite.</summary>
internal sealed record Span(double Low, double High)
{
    public bool IsRange => Low != High;

    public static Span Of(double number) => new(number, number);

    public static Span? Of(Bounded? range) => range is null ? null : new(range.Least, range.Most);

    /// <summary>From the least to the greatest result on the ends. An open end is a number, so times zero it is zero.</summary>
    public Span Combine(Span other, Func<double, double, double> operation)
    {
        double[] corners =
            [operation(Low, other.Low), operation(Low, other.High), operation(High, other.Low), operation(High, other.High)];
        var results = Array.ConvertAll(corners, corner => double.IsNaN(corner) ? 0 : corner);
        return new(results.Min(), results.Max());
    }
}

using System.Globalization;

namespace RuleCompiler;

/// <summary>Numbers, texts and lists as a reason shows them.</summary>
internal static class Prose
{
    private const int UsualDigits = 3;
    private const int MostDigits = 8;

    /// <summary>Enough significant digits that 9.9996 is not said to be less than 10 while shown as 10.</summary>
    public static int DigitsToTellApart(ReadOnlySpan<double> numbers)
    {
        var digits = UsualDigits;
        while (digits < MostDigits && ConfusesAny(numbers, digits))
        {
            digits++;
        }

        return digits;
    }

    public static string Number(double number, int digits = MostDigits) =>
        (Round(number, digits) + 0.0).ToString("0.###############", CultureInfo.InvariantCulture);

    public static string Quantity(double number, string? unit, int digits) =>
        string.IsNullOrEmpty(unit) ? Number(number, digits) : $"{Number(number, digits)} {unit}";

    public static string Text(string? text) => string.IsNullOrWhiteSpace(text) ? "empty" : $"\"{text}\"";

    public static string List(IReadOnlyList<string> items, string conjunction) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} {conjunction} {items[^1]}";

    private static bool ConfusesAny(ReadOnlySpan<double> numbers, int digits)
    {
        for (var i = 1; i < numbers.Length; i++)
        {
            foreach (var other in numbers[..i])
            {
                if (Round(other, digits) == Round(numbers[i], digits)
                    && Round(other, MostDigits) != Round(numbers[i], MostDigits))
                {
                    return true;
                }
            }
        }

        return false;
    }

    // Whole units are never rounded away: 1234.5 is 1235 even at three digits.
    private static double Round(double number, int digits) => number == 0 || !double.IsFinite(number)
        ? number
        : Math.Round(number, Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(number))), 0, 15));
}

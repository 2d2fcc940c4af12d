using System.Globalization;

namespace RuleCompiler.Bundles.Vocabulary;

/// <summary>A line that shows what was measured, as the graph holds it: <c>"step 1 2 0.18, 2.2 2 0.18"</c>.</summary>
internal static class EvidenceText
{
    public static string Write(string kind, IEnumerable<(double X, double Y, double Z)> points)
    {
        var texts = points.Select(point => $"{Millimetres(point.X)} {Millimetres(point.Y)} {Millimetres(point.Z)}");
        return $"{kind} {string.Join(", ", texts)}";
    }

    /// <summary>Null if the text is damaged.</summary>
    public static (string Kind, List<(double X, double Y, double Z)> Points)? Read(string text)
    {
        var parts = text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        var numbers = parts.Skip(1).Select(Parse).ToList();
        return numbers.Count > 0 && numbers.Count % 3 == 0 && numbers.TrueForAll(double.IsFinite)
            ? (parts[0], [.. numbers.Chunk(3).Select(point => (point[0], point[1], point[2]))])
            : null;
    }

    private static string Millimetres(double metres) =>
        (Math.Round(metres, 3) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static double Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
}

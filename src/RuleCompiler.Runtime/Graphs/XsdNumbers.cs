using System.Globalization;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Runtime.Graphs;

/// <summary>The numeric datatypes of XML Schema and their lexical forms.</summary>
internal static class XsdNumbers
{
    public static bool IsNumeric(string datatype) =>
        datatype.StartsWith(Namespaces.Xsd, StringComparison.Ordinal) && datatype.AsSpan(Namespaces.Xsd.Length)
            is "double" or "float" or "decimal" or "integer" or "long" or "int" or "short" or "byte"
            or "nonNegativeInteger" or "positiveInteger" or "nonPositiveInteger" or "negativeInteger"
            or "unsignedLong" or "unsignedInt" or "unsignedShort" or "unsignedByte";

    public static string Format(double value) => value switch
    {
        double.PositiveInfinity => "INF",
        double.NegativeInfinity => "-INF",
        _ => value.ToString("R", CultureInfo.InvariantCulture),
    };

    public static bool TryParse(string text, out double value)
    {
        var trimmed = text.AsSpan().Trim(" \t\r\n");
        value = trimmed switch { "INF" or "+INF" => double.PositiveInfinity, "-INF" => double.NegativeInfinity, _ => double.NaN };

        // The last character rules out .NET's own spellings, such as "Infinity".
        return trimmed is "INF" or "+INF" or "-INF" or "NaN"
            || (trimmed is [.., (>= '0' and <= '9') or '.']
                && double.TryParse(trimmed, NumberStyles.Float, CultureInfo.InvariantCulture, out value));
    }
}

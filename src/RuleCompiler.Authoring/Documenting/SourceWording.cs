using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Syntax;

namespace RuleCompiler.Authoring.Documenting;

/// <summary>Where a value comes from, in Markdown.</summary>
internal static partial class SourceWording
{
    public static string Of(ValueSource source) => source.Kind switch
    {
        SourceKind.Attribute => $"the attribute {Page.Code(source.Name)}",
        SourceKind.Property or SourceKind.AnySet => Page.Code(source.ToString()),
        _ when source.IsFromShape => $"the measured {Measure(source)}",
        _ => Page.Text(source.ToString()),
    };

    /// <summary>The fact <c>shape.areaWithHeadroom</c> is "area with headroom (above 2.1 m)".</summary>
    public static string Measure(ValueSource source)
    {
        if (source.IsRoute)
        {
            return KeywordPhrases.Routes.First(route => route.Value == source.Name).Key;
        }

        var name = Words(source.Name.Replace("shape.", "", StringComparison.Ordinal));
        var lengths = Catalog.Find(source)!.Parameters.Zip(source.Lengths, (word, metres) => $"{word} {Prose.Number(metres)} m");
        var arguments = source.IsClearSpace ? "" : string.Join(", ", lengths);
        return name.Replace('.', ' ') + (arguments.Length == 0 ? "" : $" ({arguments})");
    }

    public static string Measure(ProximityKind kind) => kind switch
    {
        ProximityKind.Horizontal => "horizontal distance",
        ProximityKind.Vertical => "vertical net distance",
        _ => kind.ToString().ToLowerInvariant(),
    };

    /// <summary>What a facet of IDS reads: the records <c>hasProperty</c> of one name are "property" and that name.</summary>
    public static string Record(ValueSource records)
    {
        var facet = Words(records.Name).Replace("has ", "", StringComparison.Ordinal);
        return records.Set.Length == 0 ? facet : $"{facet} {Page.Code(records.Set)}";
    }

    private static string Words(string camelCase) => Capital().Replace(camelCase, " $0").ToLowerInvariant();

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capital();
}

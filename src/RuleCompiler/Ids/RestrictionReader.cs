using System.Globalization;
using System.Xml.Linq;
using RuleCompiler.Diagnostics;
using RuleCompiler.Logic;

namespace RuleCompiler.Ids;

/// <summary>Reads a facet's parameter: a simple value, or a restriction of XML Schema.</summary>
internal sealed class RestrictionReader(IdsDocument document)
{
    private static readonly Dictionary<string, (string Operator, string Words)> Bounds = new()
    {
        ["minInclusive"] = (">=", "at least"),
        ["maxInclusive"] = ("<=", "at most"),
        ["minExclusive"] = (">", "more than"),
        ["maxExclusive"] = ("<", "less than"),
    };

    private static readonly Dictionary<string, (string Operator, string Words)> Lengths = new()
    {
        ["length"] = ("=", "of the length"),
        ["minLength"] = (">=", "of a length of at least"),
        ["maxLength"] = ("<=", "of a length of at most"),
    };

    private readonly Dictionary<XElement, Restriction?> _read = [];

    /// <summary>A parameter is read once, however many stages ask for it.</summary>
    public Restriction? Read(XElement facet, string parameter, bool isRequired = false)
    {
        if (document.Child(facet, parameter, isRequired) is not { } element)
        {
            return null;
        }

        return _read.TryGetValue(element, out var known) ? known : _read[element] = ReadParameter(element);
    }

    private Restriction? ReadParameter(XElement element)
    {
        switch (element.Elements().ToList())
        {
            case [var simple] when simple.Name == IdsDocument.Ids + "simpleValue" && !simple.HasElements:
                return new([simple.Value], [], [], [], $"\"{simple.Value}\"");
            case [var restriction] when restriction.Name == IdsDocument.Xsd + "restriction":
                return Read(restriction);
            default:
                document.Invalid(element, $"'{element.Name.LocalName}' needs one 'simpleValue' or one 'xs:restriction'.");
                return null;
        }
    }

    private Restriction Read(XElement restriction)
    {
        List<string> values = [], patterns = [], written = [], words = [];
        List<Threshold> bounds = [], lengths = [];
        foreach (var part in restriction.Elements().Where(part => part.Name != IdsDocument.Xsd + "annotation"))
        {
            var name = part.Name.LocalName;
            if (part.Attribute("value")?.Value is not { } value)
            {
                document.Invalid(part, $"'{name}' needs a 'value'.");
            }
            else if (name == "enumeration")
            {
                values.Add(value);
            }
            else if (name == "pattern")
            {
                patterns.Add(Pattern(part, value));
                written.Add(value);
            }
            else if (Bounds.TryGetValue(name, out var limit) || Lengths.TryGetValue(name, out limit))
            {
                (Bounds.ContainsKey(name) ? bounds : lengths).Add(new(limit.Operator, Number(part, value)));
                words.Add($"{limit.Words} {value}");
            }
            else
            {
                document.Invalid(part, $"a restriction holds enumerations, patterns, bounds and lengths, but not '{name}'.");
            }
        }

        words = [.. Choice("", values), .. Choice("like ", written), .. words];
        return new(values, patterns, bounds, lengths, words.Count == 0 ? "of any kind" : string.Join(" and ", words));
    }

    private static IEnumerable<string> Choice(string lead, List<string> texts)
    {
        const int MostShown = 8;
        const int LongestShown = 80;
        var shown =
            texts.Take(MostShown).Select(text => text.Length > LongestShown ? $"\"{text[..LongestShown]}...\"" : $"\"{text}\"");
        var rest = texts.Count > MostShown ? $" or {texts.Count - MostShown} more" : "";
        return texts.Count == 0 ? [] : [$"{lead}{string.Join(" or ", shown)}{rest}"];
    }

    private string Pattern(XElement at, string pattern)
    {
        if (pattern is ['^', ..] or [.., not '\\', '$'])
        {
            document.Report(IdsDiagnostics.LiteralAnchor(document.At(at)));
        }

        var translated = XsdPatterns.Translate(pattern, PatternDialect.XmlSchema);
        if (translated is null)
        {
            document.Invalid(at, $"'{pattern}' is not a pattern of XML Schema.");
        }

        return translated ?? "";
    }

    private double Number(XElement at, string text)
    {
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || !double.IsFinite(number))
        {
            document.Invalid(at, $"'{text}' is not a number such as 1.5.");
        }

        return number;
    }
}

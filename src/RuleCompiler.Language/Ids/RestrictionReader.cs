using System.Globalization;
using System.Xml.Linq;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Regexes;

namespace RuleCompiler.Language.Ids;

/// <summary>Reads a facet's parameter: a simple value, or a restriction of XML Schema.</summary>
internal sealed class RestrictionReader(IdsDocument document)
{
    private static readonly Dictionary<string, (string Operator, string Wording)> Bounds = new()
    {
        ["minInclusive"] = (">=", "at least"),
        ["maxInclusive"] = ("<=", "at most"),
        ["minExclusive"] = (">", "more than"),
        ["maxExclusive"] = ("<", "less than"),
    };

    private static readonly Dictionary<string, (string Operator, string Wording)> Lengths = new()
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
        document.RefuseBareText(restriction);
        var parts = new Parts();
        foreach (var part in restriction.Elements().Where(part => part.Name != IdsDocument.Xsd + "annotation"))
        {
            var name = part.Name.LocalName;
            var value = part.Attribute("value")?.Value;
            if (name is "simpleType" or "assertion" || (name == "whiteSpace" && value != "preserve"))
            {
                document.Report(IdsDiagnostics.Unsupported(document.At(part), $"'{name}' in a restriction"));
            }
            else if (value is null)
            {
                document.Invalid(part, $"'{name}' needs a 'value'.");
            }
            else
            {
                Add(part, value, parts);
            }
        }

        if (parts.Patterns is [var only] && XsdPatterns.WithoutCount(only) is var (uncounted, lengths))
        {
            parts.Patterns[0] = uncounted;
            parts.Lengths.AddRange(lengths);
        }

        string[] words = [.. Choice("", parts.Values), .. Choice("like ", parts.WrittenPatterns), .. parts.LimitWords];
        var inWords = words.Length == 0 ? "of any kind" : string.Join(" and ", words);
        return new(parts.Values, parts.Patterns, parts.Bounds, parts.Lengths, inWords)
        {
            Times = parts.Times,
            Digits = parts.Digits,
        };
    }

    private void Add(XElement part, string value, Parts parts)
    {
        switch (part.Name.LocalName)
        {
            case "enumeration":
                parts.Values.Add(value);
                break;
            case "pattern":
                parts.Patterns.Add(Pattern(part, value));
                parts.WrittenPatterns.Add(value);
                break;
            case var name when Bounds.TryGetValue(name, out var bound):
                AddBound(part, bound.Operator, value.Trim(), parts);
                parts.LimitWords.Add($"{bound.Wording} {value}");
                break;
            case var name when Lengths.TryGetValue(name, out var length):
                parts.Lengths.Add(new(length.Operator, Number(value) ?? Refuse(part, $"'{value}' is not a number.")));
                parts.LimitWords.Add($"{length.Wording} {value}");
                break;
            case "totalDigits":
                parts.Digits.Add(new(Count(part, value), CountsWholePart: true));
                parts.LimitWords.Add($"of at most {value} digits");
                break;
            case "fractionDigits":
                parts.Digits.Add(new(Count(part, value), CountsWholePart: false));
                parts.LimitWords.Add($"of at most {value} decimals");
                break;
            case not "whiteSpace" and var name:
                string[] known = ["enumeration", "pattern", "totalDigits", "fractionDigits", .. Bounds.Keys, .. Lengths.Keys];
                document.Invalid(part, $"a restriction cannot have '{name}'.{Diagnostic.Suggest(name, known)}");
                break;
        }
    }

    // The limit's spelling tells its type better than the restriction's base, which editors leave at xs:string.
    private void AddBound(XElement part, string symbol, string value, Parts parts)
    {
        if (Number(value) is { } number)
        {
            parts.Bounds.Add(new(symbol, number));
        }
        else if (value is "INF" or "+INF" or "-INF")
        {
            const double BeyondAllValues = 1e305;
            parts.Bounds.Add(new(symbol, value[0] == '-' ? -BeyondAllValues : BeyondAllValues));
        }
        else if (TimeLimit.Parse(symbol, value) is { } time)
        {
            parts.Times.Add(time);
        }
        else
        {
            var what = $"the bound '{value}'. It reads a number such as 1.5, a date such as 2030-12-31, a time such as "
                + "23:59:00, both joined by T, or a duration such as P1Y6M";
            document.Report(IdsDiagnostics.Unsupported(document.At(part), what));
        }
    }

    private static IEnumerable<string> Choice(string lead, List<string> texts)
    {
        const int MostShown = 8;
        const int LongestShown = 80;
        static string Cut(string text) => text[..(char.IsLowSurrogate(text[LongestShown]) ? LongestShown - 1 : LongestShown)];

        var shown = texts.Take(MostShown).Select(text => text.Length > LongestShown ? $"\"{Cut(text)}...\"" : $"\"{text}\"");
        var rest = texts.Count > MostShown ? $" or {texts.Count - MostShown} more" : "";
        return texts.Count == 0 ? [] : [$"{lead}{string.Join(" or ", shown)}{rest}"];
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;

    private string Pattern(XElement at, string pattern)
    {
        if (XsdPatterns.Translate(pattern, PatternDialect.XmlSchema) is { } translated)
        {
            if (pattern is ['^', ..] or [.., not '\\', '$'])
            {
                document.Report(IdsDiagnostics.LiteralAnchor(document.At(at)));
            }

            return translated;
        }

        // Whoever writes a lookahead or \b has a programming language's patterns in mind, and means their anchors too.
        if (XsdPatterns.Translate(pattern, PatternDialect.DotNet) is { } foreign)
        {
            var reading = $"'{pattern}' is read as a regular expression of .NET, as XML Schema lacks a part of it.";
            document.Explain(at, reading, kind: "pattern");
            return foreign;
        }

        document.Report(IdsDiagnostics.Unsupported(document.At(at), $"'{pattern}', which it cannot read as a pattern"));
        return "";
    }

    private int Count(XElement at, string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var count) && count >= 0
            ? count
            : Refuse(at, $"'{text}' is not a number of digits.");

    private int Refuse(XElement at, string cause)
    {
        document.Invalid(at, cause);
        return 0;
    }

    /// <summary>What has been read of a restriction so far.</summary>
    private sealed class Parts
    {
        public List<string> Values { get; } = [];

        public List<string> Patterns { get; } = [];

        public List<string> WrittenPatterns { get; } = [];

        public List<Threshold> Bounds { get; } = [];

        public List<Threshold> Lengths { get; } = [];

        public List<TimeLimit> Times { get; } = [];

        public List<DigitLimit> Digits { get; } = [];

        public List<string> LimitWords { get; } = [];
    }
}

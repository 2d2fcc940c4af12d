using System.Security;

namespace RuleCompiler.Tool.Tests.Ids;

/// <summary>Restrictions with values that keep and break them, and a model that has a wall for each value.</summary>
internal static class RestrictionCases
{
    /// <summary>The restriction's part, its value, the values that keep it and some that break it. # marks a number.</summary>
    public static IReadOnlyList<(string Part, string Limit, string[] Keep, string[] Break)> All { get; } =
    [
        ("pattern", @"\w+", ["a", "ä1", "+", "𠮷田"], ["_", "a b", "a-b"]),
        ("pattern", @"[\w ]{2,255}", ["a b", "𠮷田"], ["a", "😀", "a-b"]),
        ("pattern", @"\W", ["_", "&"], ["a", "+", "😀"]),
        ("pattern", ".", ["a", "😀"], ["ä1"]),
        ("pattern", "a.b", ["a b", "a\u2028b"], ["a\rb", "a\nb"]),
        ("pattern", @"a\sb", ["a b", "a\nb"], ["a\u00A0b", "a\u2028b"]),
        ("pattern", @"a[\S]b", ["a\u00A0b", "a-b"], ["a b"]),
        ("pattern", @"a\S", ["a\u00A0"], ["a"]),
        ("pattern", @"\d+", ["42", "٣"], ["a", "²"]),
        ("pattern", @"[\D]", ["a", "😀"], ["٣"]),
        ("pattern", @"\i\c*", ["a-b", "_", "ä1"], ["42", "a b"]),
        ("pattern", @"[\I]\C?", ["+", "٣"], ["a", "42"]),
        ("pattern", "[a-z-[aeiou]]+", ["b"], ["a", "B"]),
        ("pattern", "[a-z-[a-c-[b]]]", ["b"], ["a"]),
        ("pattern", "[^a-[B]]", ["b", "😀"], ["a", "B"]),
        ("pattern", @"[\w-[\d]]+", ["a", "𠮷田"], ["ä1", "_"]),
        ("pattern", @"[\w-.]+", ["a-b"], ["a b"]),
        ("pattern", @"\p{IsBasicLatin}+", ["a b"], ["ä1"]),
        ("pattern", @"\P{IsBasicLatin}", ["Ω", "😀"], ["a"]),
        ("pattern", @"\p{L}{2}", ["𠮷田"], ["ä1", "😀"]),
        ("pattern", "[😀-🙏]", ["😀"], ["a"]),
        ("pattern", "😀?a", ["a"], ["😀"]),
        ("pattern", "[a&&b~~]", ["&", "a"], ["B"]),
        ("pattern", "[+--]", ["+"], ["a"]),
        ("pattern", @"a{|\<", ["a{", "<"], ["a"]),
        ("minInclusive", "2024-02-29", ["2024-02-29", "2024-03-01+02:00", "2024-02-29T00:00:00"],
            ["2023-12-31", "2025-02-29", "a"]),
        ("maxExclusive", "2024-02-29", ["2023-12-31"], ["2024-02-29", "#12"]),
        ("minExclusive", "2024-02-29T00:00:00", ["2024-02-29T23:30:00-02:00"], ["2024-02-29T00:00:00", "2020-01-01T09:00:00Z"]),
        ("maxInclusive", "2024-03-01T01:00:00Z", ["2024-03-01T02:00:00+01:00", "2020-01-01T09:00:00Z"],
            ["2024-02-29T23:30:00-02:00"]),
        ("minInclusive", "08:00:00", ["08:00:00", "09:30:00.5+02:00"], ["07:59:59.9", "25:00:00"]),
        ("minInclusive", "08:00:00Z", ["08:00:00"], ["09:30:00.5+02:00"]),
        ("minInclusive", "P1Y", ["P12M", "P400D", "P53W"], ["P11M", "PT36H", "-P2Y", "P"]),
        ("maxExclusive", "P1DT12H", ["PT90M", "-P2Y"], ["PT36H", "P11M", "P"]),
        ("maxInclusive", "INF", ["#12"], ["a"]),
        ("fractionDigits", "2", ["#12", "#0.07", "#-123.45"], ["#0.125", "#123456.789", "42"]),
        ("fractionDigits", "0", ["#12", "#1200"], ["#0.07"]),
        ("totalDigits", "3", ["#12", "#0.07", "#0.125"], ["#1200", "#-123.45"]),
    ];

    public static IEnumerable<string> Restrictions => All.Select(each => Restriction(each.Part, each.Limit));

    /// <summary>Each wall has its value as its name, and as the property Data.Value.</summary>
    public static string Model => $"""
        ISO-10303-21;
        HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;
        DATA;
        {string.Concat(All.SelectMany(each => each.Keep.Concat(each.Break)).Distinct().Select(Wall))}
        ENDSEC;
        END-ISO-10303-21;
        """;

    public static string Restriction(string part, string limit) => $"<xs:{part} value='{SecurityElement.Escape(limit)}'/>";

    public static string Ids(IEnumerable<string> restrictions) => $"""
        <ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <specifications>{string.Concat(restrictions.Select(Specification))}</specifications></ids>
        """;

    private static string Specification(string restriction) => $"""
        <specification name="Values" ifcVersion="IFC4">
        <applicability minOccurs="0"><entity><name><simpleValue>IFCWALL</simpleValue></name></entity></applicability>
        <requirements><property>
        <propertySet><simpleValue>Data</simpleValue></propertySet><baseName><simpleValue>Value</simpleValue></baseName>
        <value><xs:restriction>{restriction}</xs:restriction></value>
        </property></requirements></specification>
        """;

    private static string Wall(string value, int index)
    {
        var id = 4 * (index + 1);
        var text = $@"'\X4\{string.Concat(value.EnumerateRunes().Select(rune => $"{rune.Value:X8}"))}\X0\'";
        var typed = value[0] == '#' ? $"IFCREAL({value[1..]})" : $"IFCLABEL({text})";
        return $"""
            #{id}=IFCWALL('{id:D22}',$,{text},$,$,$,$,$,$);
            #{id + 1}=IFCPROPERTYSINGLEVALUE('Value',$,{typed},$);
            #{id + 2}=IFCPROPERTYSET('{id + 2:D22}',$,'Data',$,(#{id + 1}));
            #{id + 3}=IFCRELDEFINESBYPROPERTIES('{id + 3:D22}',$,$,$,(#{id}),#{id + 2});

            """;
    }
}

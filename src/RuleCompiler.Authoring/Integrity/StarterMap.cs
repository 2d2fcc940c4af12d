using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Checker.Results;
using RuleCompiler.Language.Logic;
using RuleCompiler.Runtime.Dictionaries;
using static RuleCompiler.Language.Yaml.YamlText;

namespace RuleCompiler.Authoring.Integrity;

/// <summary>A map for <c>--map</c> that adds each property's best near miss to its sources, and lists unknown rooms.</summary>
internal static class StarterMap
{
    public static string Write(IntegrityReport report)
    {
        var empty = report.Concepts.Where(concept => concept.OtherNames.Count > 0).DistinctBy(concept => concept.Name);
        var properties = report.Concepts
            .SelectMany(concept => concept.Data, (concept, data) => (Concept: concept.Name, Data: data))
            .Where(each => each.Data is { Property: not null, NearMisses.Count: > 0 })
            .DistinctBy(each => $"{each.Concept} {each.Data.Name}", StringComparer.OrdinalIgnoreCase)
            .GroupBy(each => each.Data.Name, StringComparer.OrdinalIgnoreCase);
        string[] lines =
        [
            "# These are guesses from like names. Read each, and delete the wrong ones, before you use this file with --map.",
            "concepts:",
            .. empty.SelectMany(Concept),
            "properties:",
            .. properties.SelectMany(same => same.SelectMany(each => Entry(each.Concept, each.Data)).Prepend($"  {same.Key}:")),
            .. RoomWords(report.Rooms),
        ];
        return string.Concat(lines.Select(line => $"{Wording.Printable(line)}\n"));
    }

    // These stay comments too: left as they are, they would silence the note about skipped rooms.
    private static IEnumerable<string> RoomWords(RoomUses? rooms)
    {
        var words = (rooms?.UnrecognisedNames ?? [])
            .GroupBy(name => WithoutNumbers(name.Name), StringComparer.OrdinalIgnoreCase)
            .Where(alike => alike.Key.Length > 0)
            .Select(alike => $"    # {Quoted(alike.Key)}: []  # {Wording.Count(alike.Sum(name => name.Rooms), "room")}")
            .ToList();
        return words.Count == 0 ? [] :
        [
            "dictionaries:",
            $"  {RoomUses.DictionaryName}:",
            "    # These rooms were not recognised. Take the # off a line, and put a kind such as Bedroom in its brackets.",
            "    # With empty brackets the name is known, and of no kind.",
            .. words,
        ];
    }

    /// <summary>A name from its first letter to its last, so that one line serves "Studio 1" and "Studio 2".</summary>
    private static string WithoutNumbers(string name) =>
        name.Trim([.. name.Where(c => !char.IsLetter(c) && !char.IsSurrogate(c))]);

    // No program can tell which names were meant, so these stay comments.
    private static IEnumerable<string> Concept(ConceptCoverage concept) =>
    [
        $"  # {concept.Name}:",
        $"  #   is: {concept.Class}",
        $"  #   where: its {concept.OtherNames[0].Attribute} is one of "
            + $"({string.Join(", ", concept.OtherNames.Select(name => Quoted(name.Text)))})",
    ];

    private static IEnumerable<string> Entry(string concept, Coverage data)
    {
        var property = data.Property!;
        yield return $"    - of: {concept}";
        yield return property.Unit.Symbol.Length > 0
            ? $"      unit: {Quoted(property.Unit.Symbol)}"
            : $"      type: {property.Kind.ToString().ToLowerInvariant()}";
        if (property.Table.Count > 0)
        {
            var rows = property.Table.Select(row => $"{Quoted(row.Text)}: {Value(row.Value, property)}");
            yield return $"      values: {{ {string.Join(", ", rows)} }}";
        }

        yield return "      from:";
        foreach (var source in property.Sources)
        {
            yield return $"        - {Source(source)}";
        }

        foreach (var (index, miss) in data.NearMisses.Index())
        {
            yield return $"        {(index > 0 ? "#" : "")}- {Source(miss.Source)}  # {Wording.Count(miss.Elements, "element")}";
        }
    }

    private static string Source(ValueSource source) => source.Kind switch
    {
        SourceKind.Attribute => source.Name,
        SourceKind.Fact => $"{{ {source.Name.Replace(".", ": ", StringComparison.Ordinal)} }}",
        _ => $"{{ set: {Quoted(source.Kind == SourceKind.AnySet ? "*" : source.Set)}, name: {Quoted(source.Name)} }}",
    };

    private static string Value(Constant value, Property property) => value switch
    {
        NumberConstant number => Prose.Number((number.Value - property.Unit.Offset) / property.Unit.Scale),
        TextConstant text => Quoted(text.Value),
        _ => value is BooleanConstant { Value: true } ? "true" : "false",
    };
}

using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Dictionaries;

/// <summary>The rooms of one name that were taken for the same.</summary>
/// <param name="Name">Empty for rooms without a name.</param>
/// <param name="Rooms">How many they are.</param>
/// <param name="Uses">None if no word is known, and for a known word of no kind.</param>
/// <param name="By">The text that was recognised, which need not be the name. Null if none was.</param>
internal sealed record RoomName(string Name, int Rooms, IReadOnlyList<string> Uses, string? By);

/// <summary>What a model's rooms were taken for. A rule about a kind of room skips those of no known use.</summary>
/// <param name="Names">The commonest first.</param>
internal sealed record RoomUses(IReadOnlyList<RoomName> Names)
{
    public const string DictionaryName = "roomUses";

    public static string RoomClass { get; } = Iris.Class("Space");

    public int Total => Names.Sum(name => name.Rooms);

    public IEnumerable<RoomName> UnrecognisedNames => Names.Where(name => name.By is null);

    public int Unrecognised => UnrecognisedNames.Sum(name => name.Rooms);

    /// <summary>The facts that hold rooms' uses, of those that the rules or the targets of their routes read.</summary>
    public static IEnumerable<ValueSource> ReadBy(IEnumerable<Rule> rules, ExtractionPlan plan) =>
        from recognition in plan.Recognitions.Values
        where recognition.Name.Equals(DictionaryName, StringComparison.OrdinalIgnoreCase)
        where rules.Any(rule => Reads(rule.Queries.Findings, recognition.Key, plan))
        select recognition.Fact;

    /// <summary>Null without facts, as the uses then do not matter.</summary>
    public static RoomUses? Of(Graph graph, IReadOnlyList<ValueSource> facts)
    {
        if (facts.Count == 0)
        {
            return null;
        }

        var names = graph.Subjects(Iris.Type, RdfTerm.OfIri(RoomClass))
            .Select(room => Read(graph, room, facts))
            .GroupBy(room => (room.Name, room.By, string.Join('\t', room.Uses)))
            .Select(alike => alike.First() with { Rooms = alike.Count() })
            .OrderByDescending(name => name.Rooms)
            .ThenBy(name => name.Name, StringComparer.Ordinal)
            .ThenBy(name => name.By, StringComparer.Ordinal);
        return new([.. names]);
    }

    // A key ends in a hash, so a query holds it only in the predicate of its fact.
    private static bool Reads(string query, string key, ExtractionPlan plan) =>
        query.Contains(key, StringComparison.Ordinal)
        || plan.Targets.Any(target =>
            query.Contains(target.Key, StringComparison.Ordinal) && target.Value.Query.Contains(key, StringComparison.Ordinal));

    // Packs may have different words. A room that the words of one do not know is skipped by its rules.
    private static RoomName Read(Graph graph, RdfTerm room, IReadOnlyList<ValueSource> facts)
    {
        var name = new ElementInfo(graph, room).Name ?? "";
        var readings = facts.Select(fact => Recognised.Of(graph, room, fact)).ToList();
        if (readings.Exists(reading => reading.Count == 0))
        {
            return new(name, Rooms: 1, Uses: [], By: null);
        }

        var uses = readings.SelectMany(reading => reading, (_, each) => each.Kind).Where(kind => kind.Length > 0);
        return new(name, Rooms: 1, [.. uses.Distinct()], readings[0][0].Text);
    }
}

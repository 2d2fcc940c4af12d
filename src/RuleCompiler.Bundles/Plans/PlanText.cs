using System.Globalization;
using System.Text;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Bundles.Plans;

/// <summary>A plan as sorted lines, one fact to a line, so that a change of plan reads well as a diff.</summary>
internal static class PlanText
{
    /// <summary>Starts each line of a target's query, and each word of a dictionary.</summary>
    private const char QueryMark = '|';

    /// <param name="plan">The plan.</param>
    /// <param name="withWords">False leaves out the words of dictionaries, which their keys stand for.</param>
    public static string Print(ExtractionPlan plan, bool withWords = true)
    {
        var text = new StringBuilder();
        foreach (var (name, values) in plan.Classes.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            text.Append("class ").Append(name).Append('\n');
            foreach (var value in values.Select(value => Namespaces.Shorten(value.Iri)).Order(StringComparer.Ordinal))
            {
                text.Append("  value ").Append(value).Append('\n');
            }
        }

        foreach (var edge in plan.Edges.Select(edge => edge.Name).Order(StringComparer.Ordinal))
        {
            text.Append("edge ").Append(edge).Append('\n');
        }

        foreach (var (proximity, limit) in plan.Proximities.OrderBy(entry => entry.Key.ToString(), StringComparer.Ordinal))
        {
            text.Append(CultureInfo.InvariantCulture, $"near {proximity} {limit}\n");
        }

        foreach (var (name, parent) in plan.Extensions.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            text.Append(CultureInfo.InvariantCulture, $"extension {name} {parent}\n");
        }

        foreach (var (key, target) in plan.Targets.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            text.Append(CultureInfo.InvariantCulture, $"target {key} {target.Wording}\n");
            foreach (var line in target.Query.TrimEnd('\n').Split('\n'))
            {
                text.Append("  ").Append(QueryMark).Append(line).Append('\n');
            }
        }

        foreach (var (key, recognition) in plan.Recognitions.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            var sources = recognition.Sources.Select(source => Namespaces.Shorten(source.Iri));
            text.Append("dictionary ").Append(key).Append(' ').AppendJoin(' ', sources).Append('\n');
            foreach (var entry in withWords ? recognition.Entries : [])
            {
                text.Append("  ").Append(QueryMark).Append(Recognition.Print(entry)).Append('\n');
            }
        }

        return text.Append(plan.ReadsRanges ? "reads ranges\n" : "").ToString();
    }

    /// <exception cref="FormatException">A line is not one that <see cref="Print"/> writes.</exception>
    public static ExtractionPlan Parse(string text)
    {
        var plan = new PlanBuilder();
        string? currentClass = null;
        var lines = new Queue<string>(text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));
        while (lines.TryDequeue(out var line))
        {
            _ = line.Split(' ') switch
            {
                ["class", var name] => plan.AddClass(currentClass = name),
                ["value", var name] when currentClass is not null && ValueSource.FromIri(Namespaces.Expand(name)) is { } value =>
                    plan.AddClass(currentClass, value),
                ["edge", var name] when EdgeExtensions.Find(name) is { } edge => plan.AddEdges(edge),
                ["near", var name, var from, var to, var limit] when KindNamed(name) is { } kind && Metres(limit) is { } metres =>
                    plan.AddProximity(new(kind, from, to), metres),
                ["near", var name, var from, var to, "0"] when DepthOfOverlap(name) is { } depth =>
                    plan.AddProximity(new(ProximityKind.Overlap, from, to) { Depth = depth }),
                ["extension", var name, var parent] => plan.AddExtension(name, parent),
                ["target", var key, _, ..] when !plan.HasTarget(key) => plan.AddTarget(key, Target(line.Split(' ', 3)[2], lines)),
                ["dictionary", var key, .. var sources] => plan.AddRecognition(Dictionary(key, sources, lines)),
                ["reads", "ranges"] => plan.ReadRanges(),
                _ => throw new FormatException($"the extraction plan has an unknown line, '{line}'."),
            };
        }

        return WithAllDictionaries(WithAllTargets(plan.Build()));
    }

    private static RouteTarget Target(string wording, Queue<string> lines)
    {
        var query = new StringBuilder();
        while (lines.TryPeek(out var line) && line[0] == QueryMark)
        {
            query.Append(lines.Dequeue().AsSpan(1)).Append('\n');
        }

        return query.Length > 0
            ? new(wording, query.ToString())
            : throw new FormatException($"the extraction plan has no query for the target {wording}.");
    }

    private static Recognition Dictionary(string key, string[] names, Queue<string> lines)
    {
        var sources = Array.ConvertAll(names, name => ValueSource.FromIri(Namespaces.Expand(name))
            ?? throw new FormatException($"the extraction plan has an unknown source, '{name}'."));
        List<DictionaryEntry> entries = [];
        while (lines.TryPeek(out var line) && line[0] == QueryMark)
        {
            entries.Add(Recognition.ParseEntry(lines.Dequeue()[1..]));
        }

        return new(key, sources, entries);
    }

    private static ExtractionPlan WithAllDictionaries(ExtractionPlan plan) =>
        plan.Values.FirstOrDefault(value => value.IsKinds && !plan.Recognitions.ContainsKey(value.Set)) is { } kinds
            ? throw new FormatException($"the extraction plan has no dictionary for '{Namespaces.Shorten(kinds.Iri)}'.")
            : plan;

    private static ExtractionPlan WithAllTargets(ExtractionPlan plan) =>
        plan.Values.FirstOrDefault(value => value.IsRoute && !plan.Targets.ContainsKey(value.Set)) is { } route
            ? throw new FormatException($"the extraction plan has no target for '{Namespaces.Shorten(route.Iri)}'.")
            : plan;

    private static ProximityKind? KindNamed(string name) =>
        name.All(char.IsAsciiLetter) && Enum.TryParse<ProximityKind>(name, ignoreCase: true, out var kind) ? kind : null;

    private static double? DepthOfOverlap(string name) =>
        name.Split('-') is ["overlap", var millimetres] && Metres(millimetres.Replace('_', '.')) is { } number
            ? EdgeKey.Rounded(number / 1000)
            : null;

    private static double? Metres(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var metres) && metres >= 0 ? metres : null;
}

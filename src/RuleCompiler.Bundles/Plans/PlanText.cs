using System.Globalization;
using System.Text;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Bundles.Plans;

/// <summary>A plan as sorted lines, one fact to a line, so that a change of plan reads well as a diff.</summary>
internal static class PlanText
{
    public static string Print(ExtractionPlan plan)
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

        return text.Append(plan.ReadsRanges ? "reads ranges\n" : "").ToString();
    }

    /// <exception cref="FormatException">A line is not one that <see cref="Print"/> writes.</exception>
    public static ExtractionPlan Parse(string text)
    {
        var plan = new PlanBuilder();
        string? currentClass = null;
        foreach (var line in text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            _ = line.Split(' ') switch
            {
                ["class", var name] => plan.AddClass(currentClass = name),
                ["value", var name] when currentClass is not null && ValueSource.FromIri(Namespaces.Expand(name)) is { } value =>
                    plan.AddClass(currentClass, value),
                ["edge", var name] when EdgeExtensions.Find(name) is { } edge => plan.AddEdges(edge),
                ["near", var name, var from, var to, var limit] when KindNamed(name) is { } kind && Metres(limit) is { } metres =>
                    plan.AddProximity(new(kind, from, to), metres),
                ["extension", var name, var parent] => plan.AddExtension(name, parent),
                ["reads", "ranges"] => plan.ReadRanges(),
                _ => throw new FormatException($"the extraction plan has an unknown line, '{line}'."),
            };
        }

        return plan.Build();
    }

    private static ProximityKind? KindNamed(string name) =>
        name.All(char.IsAsciiLetter) && Enum.TryParse<ProximityKind>(name, ignoreCase: true, out var kind) ? kind : null;

    private static double? Metres(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var metres) && metres >= 0 ? metres : null;
}

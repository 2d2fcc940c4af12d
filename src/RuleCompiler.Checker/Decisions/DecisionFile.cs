using System.Globalization;
using RuleCompiler.Checker.Settings;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Yaml;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Decisions;

/// <summary>A YAML list of decisions.</summary>
/// <param name="Path">As it was given.</param>
/// <param name="Text">Its content, to which the page adds.</param>
/// <param name="Decisions">One for each element that an entry names.</param>
internal sealed record DecisionFile(string Path, string Text, IReadOnlyList<Decision> Decisions)
{
    private static readonly string[] Keys =
        ["rule", "element", "name", "verdict", "value", "values", "with", "reason", "by", "until"];

    public static DecisionFile Read(string path, Limits limits) => YamlFile.Read(path, limits, file => new DecisionFile(
        path, file.Text, [.. file.Documents.SelectMany(YamlShapes.Items).SelectMany(entry => ReadEntry(entry, file))]));

    private static IEnumerable<Decision> ReadEntry(YamlNode entry, YamlFile file)
    {
        var fields = file.Shapes.Fields(entry, Keys);
        fields.Exclude("value", "values");
        var rule = file.TextOf(fields.Required("rule"));
        var reason = file.TextOf(fields.Required("reason"));
        if (reason is "")
        {
            file.Diagnostics.Add(MapDiagnostics.WrongShape(fields["reason"]!.Location, "a reason"));
        }

        var decision = new Decision(rule ?? "", Element: null, reason ?? "", entry.Location)
        {
            Verdict = file.Shapes.Choice(fields["verdict"], "fail", "unknown") is { } word
                ? Enum.Parse<Verdict>(word, ignoreCase: true)
                : null,
            Values = [.. ValuesIn(fields, file).OfType<AcceptedValue>()],
            Partners = file.Texts(fields["with"]),
            By = file.TextOf(fields["by"]),
            Until = ReadDay(fields["until"], file),
        };
        return file.Texts(fields["element"]).Select(element => decision with { Element = element }).DefaultIfEmpty(decision);
    }

    private static IEnumerable<AcceptedValue?> ValuesIn(YamlFields fields, YamlFile file) => file.Shapes.Entries(fields["values"])
        .Select(entry => ReadValue(entry.Key.Text, entry.Value, file))
        .Append(ReadValue(name: null, fields["value"], file));

    private static AcceptedValue? ReadValue(string? name, YamlNode? node, YamlFile file)
    {
        var text = file.TextOf(node);
        var value = text is null ? null : AcceptedValue.Read(name, text);
        if (text is not null && value is null)
        {
            file.Diagnostics.Add(MapDiagnostics.WrongShape(node!.Location, "a number with its unit, such as 762 mm or 8.2 m2,"));
        }

        return value;
    }

    private static DateOnly? ReadDay(YamlNode? node, YamlFile file)
    {
        if (file.TextOf(node) is not { } text)
        {
            return null;
        }

        if (!DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day))
        {
            file.Diagnostics.Add(MapDiagnostics.WrongShape(node!.Location, "a day such as 2027-06-30"));
        }

        return day;
    }
}

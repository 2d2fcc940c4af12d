using System.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Authoring.Documenting;

/// <summary>What an entry of a property, a table or a parameter means, in Markdown.</summary>
internal static class PropertyWording
{
    public static string Of(PropertyMeaning? meaning) => Of(meaning, DictionaryReference.Link);

    /// <summary>For a place that is no pack's page, and so has no entry of a dictionary to link to.</summary>
    public static string Of(PropertyMeaning? meaning, Func<string, string> nameDictionary) => meaning switch
    {
        Stored stored => Of(stored.Property),
        LookedUp lookedUp =>
            $"the kinds that {nameDictionary(lookedUp.Dictionary.Text)} finds in {InTurn(lookedUp.Places.Select(Of))}.",
        Computed { Unit: { } unit } computed => $"{Quote(computed.Formula.Excerpt)}, in {Page.Text(unit.Symbol)}.",
        Computed computed => $"{Quote(computed.Formula.Excerpt)}.",
        Decided decided => $"true if {Quote(decided.Formula.Excerpt)}.",
        Tabulated table => $"{Of(table.Domain)}, from {Page.Text(table.Title)}.",
        Given given => $"{Of(given.Domain)}.",
        _ => throw new UnreachableException($"{meaning?.GetType().Name} has no wording."),
    };

    public static string Quote(Excerpt excerpt) => Page.Code(excerpt.Render());

    public static void AddGrid(Tabulated table, Page page)
    {
        static string Heading(IEnumerable<object> alternatives) => Page.Text(string.Join(" or ", alternatives));
        string Cell(Constant? value) => value is null ? "–" : Page.Text(table.Domain.Show(value));
        string Column(TableLine column) => column.Headings.Count == 0
            ? "Value"
            : string.Join(", ", Keys(table.Columns).Zip(column.Headings, (key, heading) => $"{key}: {Heading(heading)}"));

        page.AddTable(
            [.. Keys(table.Rows), .. table.Columns.Lines.Select(Column)],
            table.Rows.Lines.Zip(table.Values, (row, cells) => row.Headings.Select(Heading).Concat(cells.Select(Cell))));
    }

    private static IEnumerable<string> Keys(TableAxis axis) => axis.Keys.Select(key => Page.Text(key.Excerpt.Render()));

    private static string Of(Property property)
    {
        var domain = new ValueDomain(property.Kind, property.Unit);
        string Show(Constant value) => Page.Text(value is TextConstant text ? Prose.Text(text.Value) : domain.Show(value));

        List<string> sentences = [$"{Of(domain)}, from {InTurn(property.Sources.Select(SourceWording.Of))}."];
        if (property.Table.Count > 0)
        {
            var readings = property.Table.GroupBy(row => Show(row.Value), row => Page.Code(row.Text))
                .Select(texts => $"{string.Join(", ", texts)} as {texts.Key}");
            sentences.Add($"It reads {string.Join("; ", readings)}.");
        }

        if (property is { Default: { } fallback, IsAlwaysKnown: false })
        {
            sentences.Add($"If it is missing, it is {Show(fallback)}.");
        }

        if (property.IfMissing is { } reason)
        {
            sentences.Add($"If it is missing, a finding says: “{Page.Text(reason)}”.");
        }

        return string.Join(' ', sentences);
    }

    private static string Of(ValueDomain domain) => domain switch
    {
        { Kind: ValueKind.Boolean } => "true or false",
        { Kind: ValueKind.Number } => domain.Unit == Unit.One ? "a number" : $"a number in {Page.Text(domain.Unit.Symbol)}",
        { Choices: { } choices } => Prose.List([.. choices.Select(Page.Code)], "or"),
        _ => "a text",
    };

    private static string Of(TextPlace place) =>
        place.Source is { } source ? SourceWording.Of(source) : Page.Code(place.Name.Text);

    private static string InTurn(IEnumerable<string> sources) => Prose.List([.. sources], "or");
}

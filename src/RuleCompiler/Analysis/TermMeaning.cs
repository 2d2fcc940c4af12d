using System.Diagnostics;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;

namespace RuleCompiler.Analysis;

/// <summary>A term's definition, apart from those of the terms that it uses.</summary>
/// <param name="Meaning">Equal for two definitions that say the same.</param>
/// <param name="Lines">The definition for a person, with a line for each part that can change by itself.</param>
internal sealed record TermMeaning(string Meaning, IReadOnlyList<string> Lines)
{
    /// <summary>The parts that several entries or files give to one name.</summary>
    public static TermMeaning Join(IEnumerable<TermMeaning> parts) =>
        new(string.Join('\n', parts.Select(part => part.Meaning)), [.. parts.SelectMany(part => part.Lines)]);

    public static TermMeaning Of(DeclaredSymbol symbol) => symbol switch
    {
        ConceptSymbol concept => Of(concept.Entry),
        PropertySymbol property => Of(property.Meaning),
        VerbSymbol verb => Saying($"path: {Fingerprint.Of(verb.Entry.Path!)}"),
        TemplateSymbol { Syntax: var template } =>
            Saying([$"({string.Join(", ", template.Parameters)})", .. Words(template.Sentences)]),
        ItemSymbol item => Saying([.. Words(item.Syntax.Sentences)]),
        _ => throw new UnreachableException($"The meaning of {symbol} cannot be compared."),
    };

    public static TermMeaning Of(DictionarySyntax dictionary) => new(
        string.Join('\n', dictionary.Entries.Select(Recognition.Print).Order(StringComparer.Ordinal)),
        [.. dictionary.Entries.Select(Words)]);

    public static TermMeaning Of(ParameterSetting setting) => Saying($"set to {setting.Value.Text}");

    public static TermMeaning Of(RatingOrder order) =>
        Saying([.. order.Chains.Select(chain => string.Join(" < ", chain.Select(step => string.Join(" = ", step))))]);

    private static TermMeaning Of(ConceptEntry concept) => Saying(
        $"is: {concept.Base?.Text ?? List(concept.Members)}", Field("where", concept.Where?.Excerpt.Render()));

    private static TermMeaning Of(PropertyMeaning? meaning) => meaning switch
    {
        Stored stored => Of(stored.Property),
        LookedUp lookedUp => Saying($"dictionary: {lookedUp.Dictionary}", $"from: {List(lookedUp.Places)}"),
        Computed computed => Saying(Field("unit", computed.Unit?.Symbol), $"formula: {computed.Formula.Excerpt.Render()}"),
        Tabulated table => Of(table),
        Given { Domain: var domain } given => Saying(
            $"takes {domain.InWords}",
            Field("unit", domain.Unit.Symbol),
            Field("default", given.Default is null ? null : domain.Show(given.Default))),
        Decided decided => Saying($"formula: {decided.Formula.Excerpt.Render()}"),
        _ => throw new UnreachableException("Only an entry with a mistake has no meaning."),
    };

    private static TermMeaning Of(Property property)
    {
        var domain = new ValueDomain(property.Kind, property.Unit);
        var shown = Saying(
        [
            $"type: {property.Kind.ToString().ToLowerInvariant()}",
            Field("unit", property.Unit.Symbol),
            $"from: {List(property.Sources)}",
            .. property.Table.Select(row => $"{Prose.Text(row.Text)} stands for {domain.Show(row.Value)}"),
            Field("default", property.HasDefault ? domain.Show(property.Default!) : null),
            Field("ifMissing", property.IfMissing),
        ]);
        return shown with { Meaning = Fingerprint.Of(property) };
    }

    private static TermMeaning Of(Tabulated table)
    {
        static string Keys(TableAxis axis) => string.Join(", ", axis.Keys.Select(key => key.Excerpt.Render()));
        static string Headings(TableLine line) => string.Join(", ", line.Headings.Select(each => string.Join(" or ", each)));
        string Cell(Constant? value) => value is null ? "~" : table.Domain.Show(value);

        var shown = Saying(
        [
            $"title: {table.Title}",
            $"by: {Keys(table.Rows)}",
            Field("across", Keys(table.Columns)),
            Field("columns", string.Join("; ", table.Columns.Lines.Select(Headings))),
            .. table.Rows.Lines.Zip(table.Values, (row, cells) => $"{Headings(row)}: {string.Join("; ", cells.Select(Cell))}"),
        ]);
        return shown with { Meaning = table.InWords };
    }

    private static TermMeaning Saying(params string?[] lines) => new(string.Join('\n', lines), [.. lines.OfType<string>()]);

    private static string? Field(string key, string? value) => string.IsNullOrEmpty(value) ? null : $"{key}: {value}";

    private static string List<T>(IReadOnlyList<T> items) => items is [var only] ? $"{only}" : $"[{string.Join(", ", items)}]";

    private static IEnumerable<string> Words(IEnumerable<SentenceSyntax> sentences) =>
        sentences.Select(sentence => $"{sentence.Excerpt.Render()}.");

    private static string Words(DictionaryEntry entry) =>
        $"{entry.Word}: {List(entry.Kinds)}{(entry.Traits == WordTraits.None ? "" : $" ({entry.Traits})")}";
}

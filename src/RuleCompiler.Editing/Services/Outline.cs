using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Words;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Editing.Services;

/// <param name="Name">As it is written.</param>
/// <param name="Kind">"item", "template", "section", or the section that holds it.</param>
/// <param name="Detail">An item's text, or a template's parameters.</param>
/// <param name="Whole">All of its definition.</param>
/// <param name="Children">What it holds.</param>
internal sealed record OutlineEntry(Name Name, string Kind, string? Detail, Location Whole, IReadOnlyList<OutlineEntry> Children);

/// <summary>The items and templates of a rule file, or the sections and entries of a YAML file.</summary>
internal static class Outline
{
    public static IEnumerable<OutlineEntry> Of(Document document, Limits limits)
    {
        if (document.IsYaml)
        {
            return (document.Yaml ?? []).OfType<YamlMap>().SelectMany(root => root.Entries).Select(Section);
        }

        var file = SnlReader.ReadFile(document.Source, new DiagnosticBag(limits));
        var items = file.Items.Select(item => Header(item.Id, "item", item.Text, item.Sentences));
        var templates = file.Templates
            .Select(template => Header(template.Name, "template", string.Join(", ", template.Parameters), template.Sentences));
        return items.Concat(templates).OrderBy(entry => entry.Whole.Line);
    }

    private static OutlineEntry Header(Name name, string kind, string? detail, IReadOnlyList<SentenceSyntax> sentences)
    {
        var end = sentences is [.., var last] ? last.Excerpt.Location : name.Location;
        return new(name, kind, detail, Span(name.Location with { Column = 1 }, end), []);
    }

    private static OutlineEntry Section((YamlScalar Key, YamlNode Value) section)
    {
        var kind = section.Key.Text.ToLowerInvariant();
        var entries = section.Value switch
        {
            YamlMap map => map.Entries.Select(entry => Entry(entry.Key.Name, kind, entry.Key, entry.Value)),
            YamlList list =>
                from relation in list.Items
                from verb in YamlShapes.Items(YamlPlace.ValueOf(relation, "verb")).OfType<YamlScalar>()
                select Entry(verb.Name, kind, relation, relation),
            _ => [],
        };
        return Entry(section.Key.Name, "section", section.Key, section.Value) with { Children = [.. entries] };
    }

    // An alias is the node that it names, which lies earlier in the file.
    private static OutlineEntry Entry(Name name, string kind, YamlNode start, YamlNode value)
    {
        Location[] places = [name.Location, start.Location, .. YamlPlace.In(value).Select(place => place.Scalar.Location)];
        var first = name.Location.Line < start.Location.Line ? name.Location : start.Location;
        return new(name, kind, Detail: null, Span(first, places.MaxBy(place => (place.EndLine, place.EndColumn))!), []);
    }

    private static Location Span(Location start, Location end) => start with { EndLine = end.EndLine, EndColumn = end.EndColumn };
}

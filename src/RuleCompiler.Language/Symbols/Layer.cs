using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Symbols;

/// <summary>What one pack, or a project's own maps, declare.</summary>
internal sealed class Layer
{
    public Layer(
        string name, IReadOnlyList<MapSyntax> maps, IReadOnlyList<RuleFileSyntax> files, IReadOnlyList<PackRule> specifications,
        DiagnosticBag diagnostics)
    {
        PackName = name;
        Specifications = specifications;
        WrittenItems = [.. files.SelectMany(file => file.Items, (file, item) => new ItemSymbol(item, file.Path, this))];
        var concepts = maps.SelectMany(map => map.Concepts, (_, entry) => new ConceptSymbol(entry, this));
        var properties = maps.SelectMany(map => map.Properties, (_, entry) => new PropertySymbol(entry, this));
        var verbs = maps.SelectMany(map => map.Relations, (_, entry) => new VerbSymbol(entry, this));
        var templates = files.SelectMany(file => file.Templates, (_, template) => new TemplateSymbol(template, this));
        Concepts = ByName(concepts, concept => concept.Declaration, diagnostics);
        Templates = ByName(templates, template => template.Declaration, diagnostics);
        Items = ByName(WrittenItems, item => item.Declaration, diagnostics);
        Properties = properties.ToLookup(property => property.Name, Name.Comparer);
        Relations = verbs.ToLookup(verb => verb.Name, Name.Comparer);
        Dictionaries = [.. maps.SelectMany(map => map.Dictionaries)];
        Settings = ByName(maps.SelectMany(map => map.Settings), setting => setting.Name, diagnostics);
        Orders = ByName(maps.SelectMany(map => map.Orders), order => order.Name, diagnostics);
        ReportOtherDuplicates(diagnostics);
    }

    public string PackName { get; }

    /// <summary>In the order of the files, and with those whose id is taken.</summary>
    public IReadOnlyList<ItemSymbol> WrittenItems { get; }

    public IReadOnlyDictionary<string, ConceptSymbol> Concepts { get; }

    public ILookup<string, PropertySymbol> Properties { get; }

    /// <summary>In the order of the files. Several may have one name.</summary>
    public IReadOnlyList<DictionarySyntax> Dictionaries { get; }

    public IReadOnlyDictionary<string, ParameterSetting> Settings { get; }

    public IReadOnlyDictionary<string, OrderEntry> Orders { get; }

    /// <summary>By verb.</summary>
    public ILookup<string, VerbSymbol> Relations { get; }

    public IReadOnlyDictionary<string, TemplateSymbol> Templates { get; }

    public IReadOnlyDictionary<string, ItemSymbol> Items { get; }

    /// <summary>All that it declares for others to name.</summary>
    public IEnumerable<DeclaredSymbol> Symbols =>
    [
        .. Concepts.Values,
        .. Properties.SelectMany(entries => entries),
        .. Relations.SelectMany(entries => entries),
        .. Templates.Values,
        .. Items.Values,
    ];

    /// <summary>The rules of its IDS files, which use no words of a map and so are bound already.</summary>
    public IReadOnlyList<PackRule> Specifications { get; }

    /// <summary>Where this layer's words are looked up, nearest first: the project's maps, the pack, its imports.</summary>
    public IReadOnlyList<Layer> Visible { get; set; } = [];

    /// <summary>Ends the error about an unknown word, as a list of imports that leaves out Core is a likely cause.</summary>
    public string HintAboutCore => Visible.Any(layer => Name.Comparer.Equals(layer.PackName, CorePack.Name))
        ? ""
        : $" The pack does not import {CorePack.Name}.";

    private void ReportOtherDuplicates(DiagnosticBag diagnostics)
    {
        var items = Items.Values.Select(item => item.Syntax).Concat(Specifications.Select(rule => rule.Item).Distinct());
        ByName(items, item => item.Id, diagnostics);
        foreach (var entries in Properties)
        {
            Name FullName(PropertySymbol symbol) =>
                new(symbol.Entry.Of is { } of ? $"{entries.Key} of {of}" : entries.Key, symbol.DefinedAt);

            ByName(entries, FullName, diagnostics);
        }

        foreach (var template in Templates.Values)
        {
            ByName(template.Syntax.Parameters, parameter => parameter, diagnostics);
        }
    }

    private static Dictionary<string, T> ByName<T>(IEnumerable<T> declarations, Func<T, Name> nameOf, DiagnosticBag diagnostics)
    {
        var byName = new Dictionary<string, T>(Name.Comparer);
        foreach (var declaration in declarations)
        {
            var name = nameOf(declaration);
            if (!byName.TryAdd(name.Text, declaration))
            {
                diagnostics.Add(MapDiagnostics.Duplicate(name.Location, name.Text, nameOf(byName[name.Text]).Location));
            }
        }

        return byName;
    }
}

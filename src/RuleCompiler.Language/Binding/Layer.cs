using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Binding;

/// <summary>What one pack, or a project's own maps, declare.</summary>
internal sealed class Layer
{
    public Layer(
        string name, IReadOnlyList<MapSyntax> maps, IReadOnlyList<RuleFileSyntax> files, IReadOnlyList<PackRule> specifications,
        DiagnosticBag diagnostics)
    {
        PackName = name;
        Files = files;
        Specifications = specifications;
        Concepts = ByName(maps.SelectMany(map => map.Concepts), concept => concept.Name, diagnostics);
        Templates = ByName(files.SelectMany(file => file.Templates), template => template.Name, diagnostics);
        Items = ByName(files.SelectMany(file => file.Items), item => item.Id, diagnostics);
        ByName(Items.Values.Concat(specifications.Select(rule => rule.Item).Distinct()), item => item.Id, diagnostics);
        Properties = maps.SelectMany(map => map.Properties).ToLookup(property => property.Name.Text, Name.Comparer);
        Relations = maps.SelectMany(map => map.Relations).ToLookup(relation => relation.Verb.Text, Name.Comparer);
        foreach (var entries in Properties)
        {
            Name FullName(PropertyEntry entry) =>
                new($"{entries.Key}{(entry.Of is null ? "" : " of ")}{entry.Of}", entry.Location);

            ByName(entries, FullName, diagnostics);
        }

        foreach (var template in Templates.Values)
        {
            ByName(template.Parameters, parameter => parameter, diagnostics);
        }
    }

    public string PackName { get; }

    public IReadOnlyList<RuleFileSyntax> Files { get; }

    public IReadOnlyDictionary<string, ConceptEntry> Concepts { get; }

    public ILookup<string, PropertyEntry> Properties { get; }

    /// <summary>By verb.</summary>
    public ILookup<string, RelationEntry> Relations { get; }

    public IReadOnlyDictionary<string, TemplateSyntax> Templates { get; }

    public IReadOnlyDictionary<string, ItemSyntax> Items { get; }

    /// <summary>The rules of its IDS files, which use no words of a map and so are bound already.</summary>
    public IReadOnlyList<PackRule> Specifications { get; }

    /// <summary>Where this layer's words are looked up, nearest first: the project's maps, the pack, its imports.</summary>
    public IReadOnlyList<Layer> Visible { get; set; } = [];

    /// <summary>Ends the error about an unknown word, as a list of imports that leaves out Core is a likely cause.</summary>
    public string HintAboutCore => Visible.Any(layer => Name.Comparer.Equals(layer.PackName, CorePack.Name))
        ? ""
        : $" The pack does not import {CorePack.Name}.";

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

/// <summary>A name, with the layer in which it was written and so is looked up.</summary>
internal sealed record Word(Name Name, Layer Home)
{
    public string Text => Name.Text;

    public Location Location => Name.Location;
}

using System.Text.RegularExpressions;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Workspaces;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;
using RuleCompiler.Schema;

namespace RuleCompiler.Editing.Words;

/// <summary>Lists the words of one file with their meanings, both those that the binder recorded and the rest.</summary>
internal sealed partial class Mentions
{
    private readonly SemanticModel _model;
    private readonly Document _document;
    private readonly FileKind _kind;
    private readonly SpeltWords _spelt;

    private Mentions(SemanticModel model, Document document, FileKind kind)
    {
        _model = model;
        _document = document;
        _kind = kind;
        _spelt = new(model, document.Path);
    }

    public static List<Mention> In(Document document, PackAnalysis pack) =>
        pack.Model is { } model ? new Mentions(model, document, pack.Root.KindOf(document.Path)).All() : [];

    /// <summary>The meanings of the word at a caret. Between two words, that is the one which starts there.</summary>
    public static List<Mention> At(Position caret, Document document, PackAnalysis pack)
    {
        var touched = In(document, pack).FindAll(mention => mention.Range.Touches(new(caret, caret)));
        var word = touched.MaxBy(mention => (mention.Location.Line, mention.Location.Column))?.Location;
        return touched.FindAll(mention => mention.Location == word);
    }

    private List<Mention> All()
    {
        var bound = _model.WordsIn(_document.Path).ToList();
        var known = bound.Select(word => word.Location).ToHashSet();
        var others = _kind switch
        {
            FileKind.Rules => _spelt.In(new Fragment(_document.Source)),
            FileKind.Ids => [],
            _ => (_document.Yaml ?? []).SelectMany(root => YamlPlace.In(root).SelectMany(place => Named(place, root))),
        };
        return
        [
            .. bound.Concat(others.Where(word => !known.Contains(word.Location)))
                .Distinct()
                .Select(word => new Mention(_document, word.Location, word.Symbol)),
        ];
    }

    private IEnumerable<(Location Location, Symbol Symbol)> Named(YamlPlace place, YamlNode root) => place.RoleIn(_kind) switch
    {
        YamlRole.Snl => _spelt.In(place.Scalar.Fragment),
        YamlRole.Path => Edges(place.Scalar.Fragment),
        YamlRole.Rule => Item(place.Scalar),
        var role => Meanings(role, place.Scalar.Name, root).Select(symbol => (place.Scalar.Location, symbol)),
    };

    private IEnumerable<Symbol> Meanings(YamlRole role, Name name, YamlNode root) => role switch
    {
        YamlRole.Concept => _spelt.Concepts(name.Text),
        YamlRole.Parameter or YamlRole.Property => _spelt.Properties(name.Text),
        YamlRole.Source when Attributes.OfAnyClass.Named(name) is { } attribute => [new AttributeSymbol(attribute)],
        YamlRole.Source => _spelt.Properties(name.Text),
        YamlRole.Class => Class(name.Text.StartsWith("Ifc", StringComparison.OrdinalIgnoreCase) ? name.Text[3..] : name.Text),
        YamlRole.Element => Element(name, root),
        YamlRole.Pack => _model.Bound.Pack.Closure.Where(pack => name.Is(pack.Layer.PackName))
            .Select(pack => new PackSymbol(pack.Manifest)),
        YamlRole.Dictionary => _model.Layer.Visible.Reverse().SelectMany(layer => layer.Dictionaries)
            .Where(part => name.Is(part.Name.Text))
            .Select(part => new DictionarySymbol(part.Name))
            .Take(1),
        _ => [],
    };

    private IEnumerable<Symbol> Class(string name) =>
        IfcVocabulary.Find(name) is { } known ? [new ClassSymbol(known)] : _spelt.Concepts(name);

    private static IEnumerable<Symbol> Element(Name name, YamlNode example) =>
        from entry in (YamlPlace.ValueOf(example, "elements") as YamlMap)?.Entries ?? []
        where name.Is(entry.Key.Name.Text)
        let className = (YamlPlace.ValueOf(entry.Value, "is") ?? entry.Value) as YamlScalar
        select new ElementSymbol(entry.Key.Name, className?.Text);

    /// <summary>An example names an item, or one of its rules by the item's id and a number.</summary>
    private IEnumerable<(Location, Symbol)> Item(YamlScalar id)
    {
        var items = _model.Layer.Items;
        var item = items.GetValueOrDefault(id.Text) ?? items.GetValueOrDefault(RuleNumber().Replace(id.Text, ""));
        return item is null ? [] : [(id.Fragment.Locate(0, item.Name.Length), item)];
    }

    private static IEnumerable<(Location, Symbol)> Edges(Fragment path) =>
        from word in EdgeName().Matches(path.Text)
        let step = PathReader.FindEdge(word.Value)
        where step is not null
        select (path.Locate(word.Index, word.Index + word.Length), (Symbol)new EdgeSymbol(step.Edge));

    [GeneratedRegex(@"-[0-9]+$")]
    private static partial Regex RuleNumber();

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex EdgeName();
}

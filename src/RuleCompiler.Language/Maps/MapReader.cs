using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Language.Maps;

internal sealed class MapReader
{
    public static readonly string[] Sections =
        ["concepts", "properties", "relations", "classes", "dictionaries", "parameters", "tables", "orders"];

    private readonly SourceText _file;
    private readonly DiagnosticBag _diagnostics;
    private readonly YamlShapes _yaml;
    private double _relations;

    private MapReader(SourceText file, DiagnosticBag diagnostics)
    {
        _file = file;
        _diagnostics = diagnostics;
        _yaml = new YamlShapes(diagnostics);
    }

    /// <summary>The map, or null if the file is not YAML at all.</summary>
    public static MapSyntax? Read(SourceText file, DiagnosticBag diagnostics)
    {
        var words = PlainWords.TakeFrom(file, diagnostics.Limits);
        return YamlReader.Read(words.Rest, diagnostics) is { } documents
            ? new MapReader(file, diagnostics).Read(documents, words)
            : null;
    }

    private MapSyntax Read(IEnumerable<YamlNode> documents, PlainWords words)
    {
        var maps = documents.Select(root => _yaml.Fields(root, Sections)).ToList();
        IEnumerable<T> Terms<T>(string section, Func<Name, YamlNode, T> read) =>
            maps.SelectMany(map => _yaml.Entries(map[section])).Select(term => read(CheckName(term.Key), term.Value));

        DictionarySyntax Dictionary(Name name, YamlNode node) =>
            new DictionaryReader(_diagnostics).Read(name, node, words.Entries);

        var parameters = Terms("parameters", (name, node) => (Name: name, Node: node)).ToList();
        var declared = parameters.Select(each => ParameterReader.Declaration(each.Name, each.Node, _diagnostics));
        var settings = parameters.Select(each => ParameterReader.Setting(each.Name, each.Node, _diagnostics));
        var tables = Terms("tables", Table).SelectMany(entries => entries);
        return new(
            [.. Terms("concepts", Concept), .. Terms("classes", Class)],
            [.. Terms("properties", Property).SelectMany(entries => entries), .. declared.OfType<PropertyEntry>(), .. tables],
            [.. maps.SelectMany(map => YamlShapes.Items(map["relations"])).SelectMany(Relations)])
        {
            Dictionaries = [.. Terms("dictionaries", Dictionary)],
            Settings = [.. settings.OfType<ParameterSetting>()],
            Orders = [.. Terms("orders", (name, node) => OrderReader.Read(name, node, _diagnostics))],
        };
    }

    private Name CheckName(Name written)
    {
        var name = written.WithPlainHyphens();
        if (!SnlReader.IsName(name.Text))
        {
            _diagnostics.Add(MapDiagnostics.InvalidName(name.Location, name.Text));
        }

        return name;
    }

    private ConceptEntry Concept(Name name, YamlNode node)
    {
        var fields = _yaml.Fields(node, "is", "where", "uri");
        var where = _yaml.Scalar(fields["where"], "a condition") is { } text
            ? SnlReader.ReadCondition(text.Fragment, _diagnostics)
            : null;
        var bases = Names(fields.Required("is"));
        var uri = _yaml.ReadName(fields["uri"])?.Text;
        return bases.Count > 1 ? new(name, null, where, uri) { Members = bases } : new(name, bases.FirstOrDefault(), where, uri);
    }

    private ConceptEntry Class(Name name, YamlNode node)
    {
        var fields = _yaml.Fields(node, "is", "uri");
        var own = name.Text.StartsWith("Ifc", StringComparison.OrdinalIgnoreCase) ? name with { Text = name.Text[3..] } : name;
        if (own.Text is not [>= 'A', ..] || !own.Text.All(char.IsAsciiLetterOrDigit))
        {
            _diagnostics.Add(MapDiagnostics.WrongShape(name.Location, "the name of an entity, in ASCII letters and digits,"));
        }

        return new(own, _yaml.ReadName(fields.Required("is")), null, _yaml.ReadName(fields["uri"])?.Text, IsClass: true);
    }

    private IEnumerable<PropertyEntry> Property(Name name, YamlNode node) =>
        YamlShapes.Items(node).DefaultIfEmpty(new YamlMap([], name.Location)).SelectMany(entry =>
        {
            var fields = _yaml.Fields(
                entry, "of", "type", "unit", "from", "formula", "default", "values", "dictionary", "ifMissing", "uri");
            var meaning = new PropertyReader(name, fields, _diagnostics).Read();
            var uri = _yaml.ReadName(fields["uri"])?.Text;
            return Names(fields["of"]).DefaultIfEmpty()
                .Select(concept => new PropertyEntry(name, concept, meaning, entry.Location, uri));
        });

    private IEnumerable<PropertyEntry> Table(Name name, YamlNode node)
    {
        var fields = _yaml.Fields(node, TableReader.Keys);
        var table = new TableReader(name, fields, _diagnostics).Read();
        var uri = _yaml.ReadName(fields["uri"])?.Text;
        return Names(fields["of"]).DefaultIfEmpty().Select(of => new PropertyEntry(name, of, table, node.Location, uri));
    }

    private IEnumerable<RelationEntry> Relations(YamlNode node)
    {
        var fields = _yaml.Fields(node, "subject", "verb", "object", "path");
        var path = _yaml.Scalar(fields.Required("path"), "a path") is { } text
            ? PathReader.Read(text.Fragment, _diagnostics)
            : null;
        var subjects = Names(fields.Required("subject"));
        var verbs = Names(fields.Required("verb"));
        var objects = Names(fields.Required("object"));
        _relations += (double)subjects.Count * verbs.Count * objects.Count;
        if (_relations > _diagnostics.Limits.ExpandedClauses.Value)
        {
            _diagnostics.Add(MapDiagnostics.TooManyRelations(_file.Locate(0, 0), _diagnostics.Limits));
            return [];
        }

        return
            from verb in verbs.ConvertAll(CheckName)
            from subject in subjects
            from target in objects
            select new RelationEntry(subject, verb, target, path, node.Location);
    }

    private List<Name> Names(YamlNode? node)
    {
        if (node is YamlList { Items: [] })
        {
            _diagnostics.Add(MapDiagnostics.WrongShape(node.Location, "at least one name"));
        }

        IEnumerable<YamlNode?> items = (node as YamlList)?.Items ?? [node!];
        return [.. items.Select(item => _yaml.ReadName(item)?.WithPlainHyphens()).OfType<Name>()];
    }
}

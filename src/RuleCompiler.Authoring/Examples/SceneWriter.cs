using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;
using RuleCompiler.Schema;

namespace RuleCompiler.Authoring.Examples;

/// <summary>The elements of an example as an IFC file, and the STEP id of each by its name.</summary>
internal sealed record WrittenScene(string Ifc, IReadOnlyDictionary<string, int> Ids);

/// <summary>Writes the <c>elements</c> of an example as IFC, so that they are checked as a real model is.</summary>
internal sealed class SceneWriter
{
    public static readonly string[] Keys =
        ["is", "in", "at", "turn", "box", "material", "classification", "ports", .. SceneEdges.Stated.Select(edge => edge.Name)];

    private static readonly Dictionary<string, SchemaEntity> Classes = StepWriter.Schema.Entities
        .Where(entity => entity.IsA("IfcObjectDefinition"))
        .ToDictionary(IfcVocabulary.CanonicalName, Name.Comparer);

    private readonly StepWriter _step = new();
    private readonly Dictionary<string, DraftInstance> _elements = new(Name.Comparer);
    private readonly List<(DraftInstance From, Name Key, Name To)> _references = [];
    private readonly ExtractionPlan _plan;
    private readonly DiagnosticBag _diagnostics;
    private readonly YamlShapes _yaml;
    private readonly SceneValues _values;
    private readonly SceneProperties _properties;
    private readonly SceneShapes _shapes;
    private readonly SceneEdges _edges;

    private SceneWriter(ExtractionPlan plan, DiagnosticBag diagnostics)
    {
        _plan = plan;
        _diagnostics = diagnostics;
        _yaml = new YamlShapes(diagnostics);
        _values = new SceneValues(diagnostics);
        _properties = new SceneProperties(_step, diagnostics);
        _shapes = new SceneShapes(_step, diagnostics);
        _edges = new SceneEdges(_step);
    }

    /// <summary>Null if it is past its limit, which is reported.</summary>
    public static WrittenScene? Write(YamlNode? elements, ExtractionPlan plan, DiagnosticBag diagnostics) =>
        new SceneWriter(plan, diagnostics).WriteAll(elements);

    private WrittenScene? WriteAll(YamlNode? elements)
    {
        foreach (var (name, node) in _yaml.Entries(elements))
        {
            WriteElement(name, node);
            if (_step.Count > _diagnostics.Limits.YamlValues.Value)
            {
                _diagnostics.Add(ExampleDiagnostics.TooLarge(name.Location, _diagnostics.Limits));
                return null;
            }
        }

        _references.ForEach(reference => WriteReference(reference.From, reference.Key, reference.To));
        WriteProject();
        return new(_step.ToString(), _elements.ToDictionary(pair => pair.Key, pair => pair.Value.Id, Name.Comparer));
    }

    private void WriteElement(Name name, YamlNode node)
    {
        var entries = node is YamlMap ? _yaml.Entries(node).ToList() : [];
        var entity = FindClass(node is YamlMap ? Entry("is") : node, name);

        // An element of an unknown class keeps its name, or every mention of it would be a mistake too.
        var element = _step.Add(entity ?? Classes["BuildingElementProxy"], ("Name", StepWriter.Quote(name.Text)));
        _elements[name.Text] = element;
        if (entity is not null)
        {
            _shapes.Write(element, Entry("at"), Entry("turn"), entries.FindAll(IsBody));
            entries.RemoveAll(IsBody);
            _properties.WriteSets(element, entries.Where(IsProperty).SelectMany(entry => Properties(entry.Key, entry.Value)));
            entries.FindAll(entry => !IsProperty(entry)).ForEach(entry => WriteEntry(element, entry.Key, entry.Value));
        }

        YamlNode? Entry(string key) => entries.Find(entry => entry.Key.Is(key)).Value;
    }

    private SchemaEntity? FindClass(YamlNode? node, Name element)
    {
        if (node is null)
        {
            _diagnostics.Add(MapDiagnostics.MissingKey(element.Location, "is"));
        }

        if (_yaml.ReadName(node) is not { } written)
        {
            return null;
        }

        var name = written.Text.StartsWith("Ifc", StringComparison.OrdinalIgnoreCase) ? written.Text[3..] : written.Text;
        var entity = Classes.GetValueOrDefault(name)
            ?? ExtensionClasses.Find($"Ifc{name}", _plan, StepWriter.Schema, _diagnostics.Limits);
        if (entity is null)
        {
            _diagnostics.Add(ExampleDiagnostics.UnknownClass(written, Classes.Keys.Concat(_plan.Extensions.Keys)));
        }

        return entity;
    }

    private static bool IsBody((Name Key, YamlNode Value) entry) =>
        entry.Key.Is("box") || SceneBodies.Keys.Contains(entry.Key.Text);

    private static bool IsProperty((Name Key, YamlNode Value) entry) =>
        !Array.Exists(Keys, entry.Key.Is) && (entry.Value is YamlMap || entry.Key.Text.Contains('.', StringComparison.Ordinal));

    private IEnumerable<(string Set, Name Name, YamlNode Value)> Properties(Name key, YamlNode value) =>
        value is not YamlMap && key.Text.Split('.', 2) is [var set, var name]
            ? [(set, key with { Text = name }, value)]
            : _yaml.Entries(value).Select(entry => (key.Text, entry.Key, entry.Value));

    private void WriteEntry(DraftInstance element, Name key, YamlNode value)
    {
        switch (Array.Find(Keys, key.Is))
        {
            case "is" or "at" or "turn":
                break;
            case "material":
                _properties.WriteMaterials(element, value);
                break;
            case "classification":
                _properties.WriteClassifications(element, value);
                break;
            case "ports":
                _ = _yaml.Choice(value, "true") is null ? null : _edges.AddPort(element);
                break;
            case null:
                WriteAttribute(element, key, value);
                break;
            default:
                var targets = YamlShapes.Items(value).Select(_yaml.ReadName).OfType<Name>();
                _references.AddRange(targets.Select(to => (element, key, to)));
                break;
        }
    }

    private void WriteAttribute(DraftInstance element, Name key, YamlNode value)
    {
        var attributes = element.Entity.Attributes.Where(each => each is { Type.Kind: not null, IsDerived: false }).ToList();
        if (attributes.Find(each => key.Is(each.Name)) is { } attribute)
        {
            element.Values[attribute.Name] = (value.IsNothing ? null : _values.Attribute(attribute.Type, value)) ?? "$";
            return;
        }

        var known = attributes.Select(each => each.Name).Concat(Keys).Concat(SceneBodies.Keys);
        _diagnostics.Add(ExampleDiagnostics.UnknownKey(key, element.Entity.Name, known));
    }

    private void WriteReference(DraftInstance from, Name key, Name target)
    {
        if (!_elements.TryGetValue(target.Text, out var to))
        {
            _diagnostics.Add(ExampleDiagnostics.UnknownElement(target, _elements.Keys));
        }
        else if (EdgeExtensions.Find(key.Text) is { } edge)
        {
            _edges.Write(edge, from, to);
        }
        else
        {
            _edges.PutIn(from, to);
        }
    }

    private void WriteProject()
    {
        (string Type, string Name)[] units =
            [("LENGTH", "METRE"), ("AREA", "SQUARE_METRE"), ("VOLUME", "CUBIC_METRE"), ("PLANEANGLE", "RADIAN")];
        var declared =
            units.Select(unit => _step.Add("IfcSIUnit", ("UnitType", $".{unit.Type}UNIT."), ("Name", $".{unit.Name}.")));
        var project = _elements.Values.FirstOrDefault(element => element.Entity.IsA("IfcProject")) ?? _step.Add("IfcProject");
        project.Values["UnitsInContext"] = $"{_step.Add("IfcUnitAssignment", ("Units", StepWriter.List(declared)))}";
        project.Values["RepresentationContexts"] = StepWriter.List(_shapes.Context);
    }
}

using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;
using static RuleCompiler.Authoring.Examples.StepWriter;

namespace RuleCompiler.Authoring.Examples;

/// <summary>Writes the property sets, quantities, materials and classifications of an example's elements.</summary>
internal sealed class SceneProperties(StepWriter step, DiagnosticBag diagnostics)
{
    private static readonly Dictionary<string, string> QuantityKinds = new()
    {
        ["IfcLengthMeasure"] = "Length",
        ["IfcAreaMeasure"] = "Area",
        ["IfcVolumeMeasure"] = "Volume",
        ["IfcMassMeasure"] = "Weight",
        ["IfcTimeMeasure"] = "Time",
    };

    private readonly YamlShapes _shapes = new(diagnostics);
    private readonly SceneValues _values = new(diagnostics);

    public void WriteSets(DraftInstance element, IEnumerable<(string Set, Name Name, YamlNode Value)> properties)
    {
        var sets = properties.GroupBy(each => each.Set, each => (each.Name.Text, Read(each.Value)))
            .Select(set => WriteSet(set.Key, [.. set]))
            .ToList();
        if (!element.Entity.IsA("IfcTypeObject"))
        {
            sets.ForEach(set =>
                step.Add("IfcRelDefinesByProperties", ("RelatedObjects", List(element)), ("RelatingPropertyDefinition", set)));
        }
        else if (sets.Count > 0)
        {
            element.Values["HasPropertySets"] = List<DraftInstance>(sets);
        }
    }

    public void WriteMaterials(DraftInstance element, YamlNode node)
    {
        var materials = YamlShapes.Items(node).Select(item => Parts(item, "name", "category"))
            .Select(parts => step.Add("IfcMaterial", ("Name", parts[0]), ("Category", parts[1])))
            .ToList();
        if (materials.Count > 0)
        {
            var material =
                materials is [var only] ? only : step.Add("IfcMaterialList", ("Materials", List<DraftInstance>(materials)));
            step.Add("IfcRelAssociatesMaterial", ("RelatedObjects", List(element)), ("RelatingMaterial", material));
        }
    }

    public void WriteClassifications(DraftInstance element, YamlNode node)
    {
        foreach (var parts in YamlShapes.Items(node).Select(item => Parts(item, "code", "name", "system")))
        {
            var system = parts[2] is null ? null : step.Add("IfcClassification", ("Name", parts[2]));
            var reference = step.Add(
                "IfcClassificationReference", ("Identification", parts[0]), ("Name", parts[1]), ("ReferencedSource", system));
            step.Add("IfcRelAssociatesClassification", ("RelatedObjects", List(element)), ("RelatingClassification", reference));
        }
    }

    private TypedValue[] Read(YamlNode node) => [.. YamlShapes.Items(node).Select(_values.Property).OfType<TypedValue>()];

    /// <summary>The texts under the keys. A single value stands for the first key's.</summary>
    private string?[] Parts(YamlNode node, params string[] keys)
    {
        var fields = node is YamlMap ? _shapes.Fields(node, keys) : null;
        return Array.ConvertAll(keys, key =>
            _shapes.Scalar(fields is null && key == keys[0] ? node : fields?[key]) is { } scalar ? Quote(scalar.Text) : null);
    }

    private DraftInstance WriteSet(string name, List<(string Name, TypedValue[] Values)> members)
    {
        var areQuantities = name.StartsWith("Qto", StringComparison.OrdinalIgnoreCase)
            && members.TrueForAll(member => member.Values is [var only] && QuantityKinds.ContainsKey(only.Type));
        var quantities = members.Select(member => WriteQuantity(member.Name, member.Values[0]));
        var properties = members.Select(member => WriteProperty(member.Name, member.Values));
        return areQuantities
            ? step.Add("IfcElementQuantity", ("Name", Quote(name)), ("Quantities", List(quantities)))
            : step.Add("IfcPropertySet", ("Name", Quote(name)), ("HasProperties", List(properties)));
    }

    private DraftInstance WriteQuantity(string name, TypedValue value)
    {
        var kind = QuantityKinds[value.Type];
        return step.Add($"IfcQuantity{kind}", ("Name", Quote(name)), ($"{kind}Value", value.Text));
    }

    private DraftInstance WriteProperty(string name, TypedValue[] values) => values.Length > 1
        ? step.Add("IfcPropertyListValue", ("Name", Quote(name)), ("ListValues", List<TypedValue>(values)))
        : step.Add("IfcPropertySingleValue", ("Name", Quote(name)), ("NominalValue", values.FirstOrDefault()));
}

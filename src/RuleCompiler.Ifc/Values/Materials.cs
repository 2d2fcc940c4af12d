using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Values;

/// <summary>
/// Finds the materials of an element through usages, sets, layers, profiles, constituents and lists. For one thread.
/// </summary>
internal sealed class Materials(IfcModel model)
{
    private static readonly string[] PartAttributes =
    [
        "ForLayerSet", "ForProfileSet", "ForProfileEndSet", "MaterialLayers", "MaterialProfiles", "MaterialConstituents",
        "Materials", "Material",
    ];

    private readonly Dictionary<int, List<(ValueSource, string)>> _definitions = [];

    /// <summary>The names and categories of the element's own materials, or else of its type's, and of its parts'.</summary>
    public IEnumerable<(ValueSource Source, string Text)> Of(StepInstance element)
    {
        var isMadeOfParts = element.IsA("IfcElement") && model.Parts.First(element) is not null;
        var pieces = isMadeOfParts ? Links.Reach([element], whole => model.Parts[whole]) : [element];
        return pieces.SelectMany(piece => Definitions(model, piece)).SelectMany(Describe);
    }

    public static IEnumerable<StepInstance> Definitions(IfcModel model, StepInstance element) =>
        model.Materials[model.Materials.First(element) is null ? model.Types.First(element) ?? element : element];

    /// <summary>A definition and all that it is made of.</summary>
    public static IEnumerable<StepInstance> Parts(StepInstance definition) =>
        Links.Reach([definition], whole => PartAttributes.SelectMany(name => whole[name].AsInstances()));

    private List<(ValueSource, string)> Describe(StepInstance definition)
    {
        if (_definitions.TryGetValue(definition.Ordinal, out var facts))
        {
            return facts;
        }

        _definitions[definition.Ordinal] = facts = [];
        foreach (var part in Parts(definition))
        {
            if (part.IsA("IfcMaterial") && ValueReader.TextOf(part["Name"]) is { } name)
            {
                facts.Add((ValueSource.MaterialName, name));
            }

            if (ValueReader.TextOf(part["Category"]) is { } category)
            {
                facts.Add((ValueSource.MaterialCategory, category));
            }
        }

        return facts;
    }
}

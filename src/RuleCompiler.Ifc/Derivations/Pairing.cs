using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>The elements between which a plan asks for distances or overlaps.</summary>
internal sealed record Pairing(List<WrittenElement> From, List<WrittenElement> To)
{
    private const string Feature = "FeatureElement";

    /// <summary>
    /// An opening is empty space, and a projection is part of its element. Either is met only by a rule that names its kind.
    /// </summary>
    public static Pairing Of(Proximity proximity, List<WrittenElement> elements, GraphBuilder graph)
    {
        var from = elements.FindAll(element => element.Classes.Contains(proximity.From));
        var to = elements.FindAll(element => element.Classes.Contains(proximity.To) && IsMeantBy(proximity.To, element));

        // A distance from an opening is still measured, since a pair that is left out would be read as far apart.
        if (!proximity.IsDistance)
        {
            from.RemoveAll(element => !IsMeantBy(proximity.From, element));
        }

        foreach (var feature in from.Concat(to).Where(element => element.IsA(Feature)))
        {
            graph.Add(feature.Node, graph.Iri(Iris.Feature), graph.Boolean(true));
        }

        return new(from, to);
    }

    private static bool IsMeantBy(string className, WrittenElement element) =>
        className is not ("Element" or "Product" or "Object" or "ObjectDefinition" or "Root")
        || !(element.IsA(Feature) || element.IsA("VirtualElement"));
}

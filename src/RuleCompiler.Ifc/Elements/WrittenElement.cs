using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Elements;

/// <summary>An element that is in the graph, with its term.</summary>
internal sealed class WrittenElement(IfcModel model, StepInstance instance, int node, ClassDemand wanted, string[] ancestry)
    : ModelElement(model, instance, ancestry)
{
    public int Node => node;

    public ClassDemand Wanted => wanted;

    /// <summary>The classes that it belongs to and that the plan names.</summary>
    public IReadOnlyList<string> Classes => wanted.Classes;

    /// <summary>The properties that were written for it. They are kept only where a measure could make way for one.</summary>
    public IReadOnlyList<ValueSource> Stated { get; set; } = [];
}

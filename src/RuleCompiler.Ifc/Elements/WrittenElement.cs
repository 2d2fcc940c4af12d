using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Elements;

/// <summary>An element that is in the graph, with its term.</summary>
internal sealed class WrittenElement(IfcModel model, StepInstance instance, int node, ClassDemand wanted, string[] ancestry)
{
    public IfcModel Model => model;

    public StepInstance Instance => instance;

    public int Node => node;

    public ClassDemand Wanted => wanted;

    /// <summary>The classes that it belongs to and that the plan names.</summary>
    public IReadOnlyList<string> Classes => wanted.Classes;

    /// <summary>The canonical names of all its classes, its own first.</summary>
    public IReadOnlyList<string> Ancestry => ancestry;

    public bool IsA(string canonicalName) => ancestry.Contains(canonicalName);
}

using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Ifc.Values;

namespace RuleCompiler.Ifc.Elements;

/// <summary>An element of one of the linked models, whether or not a rule names its class.</summary>
internal class ModelElement(IfcModel model, StepInstance instance, string[] ancestry)
{
    public IfcModel Model => model;

    public StepInstance Instance => instance;

    /// <summary>The canonical names of all its classes, its own first.</summary>
    public IReadOnlyList<string> Ancestry => ancestry;

    /// <summary>How a reason names it, such as <c>Door 104</c>.</summary>
    public string Label => (ValueReader.TextOf(instance["Name"]), ValueReader.TextOf(instance["LongName"])) switch
    {
        ({ } number, { } use) when use != number => $"{use} {number}",
        ({ } name, _) when name.Contains(ancestry[0], StringComparison.OrdinalIgnoreCase) => name,

        // Exporters give terminals the type of any kind, such as a toilet that of a lamp.
        ({ } name, _) when instance.Entity.Name == "IfcFlowTerminal" => $"FlowTerminal {name}",
        ({ } name, _) => $"{ancestry[0]} {name}",
        (_, var use) => use ?? $"{ancestry[0]} #{instance.Id}",
    };

    public bool IsA(string canonicalName) => ancestry.Contains(canonicalName);
}

using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>How a fact of the catalog is measured for some classes. For any other class it is missing.</summary>
/// <param name="Name">The row's name, such as <c>shape.riser</c>.</param>
/// <param name="Classes">Canonical names. Their subclasses count.</param>
/// <param name="Measure">
/// From an element and the row's arguments, in metres. It runs on any thread, and only for an element that has a shape.
/// </param>
internal sealed record FactAlgorithm(string Name, string[] Classes, Func<ModelElement, IReadOnlyList<double>, Measured> Measure)
{
    public FactAlgorithm(string name, string[] classes, Func<ModelElement, Measured> measure)
        : this(name, classes, (element, _) => measure(element))
    {
    }

    /// <summary>Unset this to have it run for an element without a shape too, such as a storey.</summary>
    public bool NeedsOwnShape { get; init; } = true;
}

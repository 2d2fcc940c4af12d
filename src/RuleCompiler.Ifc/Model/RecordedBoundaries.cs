using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Model;

/// <summary>All the ways in which a file says what bounds a space.</summary>
internal static class RecordedBoundaries
{
    public static IEnumerable<(StepInstance Space, StepInstance Element)> Of(IfcModel model) =>
        model.Boundaries.Pairs.Concat(Implied(model));

    /// <summary>What fills a named opening, the wall of a named layer, and the doors and windows that a space holds.</summary>
    public static IEnumerable<(StepInstance Space, StepInstance Element)> Implied(IfcModel model)
    {
        foreach (var (space, named) in model.Boundaries.Pairs)
        {
            var implied = named.IsA("IfcOpeningElement") ? model.Fillings[named] : WholesOf(model, named);
            foreach (var element in implied)
            {
                yield return (space, element);
            }
        }

        foreach (var (place, held) in model.Contents.Pairs.Concat(model.References.Pairs))
        {
            if (place.IsA("IfcSpace") && (held.IsA("IfcDoor") || held.IsA("IfcWindow")))
            {
                yield return (place, held);
            }
        }
    }

    private static IEnumerable<StepInstance> WholesOf(IfcModel model, StepInstance part) =>
        model.Parts.Inverse.First(part) is null ? [] : model.WithWholes(part).Skip(1);
}

using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc;

/// <summary>Where each kind of simple property keeps its values and their units.</summary>
internal static class PropertyLayout
{
    private static readonly string[] Single = ["NominalValue"];
    private static readonly string[] Enumerated = ["EnumerationValues"];
    private static readonly string[] Listed = ["ListValues"];
    private static readonly string[] Bounded = ["LowerBoundValue", "UpperBoundValue", "SetPointValue"];
    private static readonly string[] Table = ["DefiningValues", "DefinedValues"];

    /// <summary>Bounds come lower first. None for a quantity, a reference or a complex property.</summary>
    public static string[] ValueAttributes(StepInstance property) => property.Entity.Name switch
    {
        "IfcPropertySingleValue" => Single,
        "IfcPropertyEnumeratedValue" => Enumerated,
        "IfcPropertyListValue" => Listed,
        "IfcPropertyBoundedValue" => Bounded,
        "IfcPropertyTableValue" => Table,
        _ => [],
    };

    public static StepValue UnitOf(StepInstance property, string valueAttribute) => valueAttribute switch
    {
        "EnumerationValues" => property["EnumerationReference"].AsInstance()?["Unit"] ?? default,
        "DefiningValues" => property["DefiningUnit"],
        "DefinedValues" => property["DefinedUnit"],
        _ => property["Unit"],
    };
}

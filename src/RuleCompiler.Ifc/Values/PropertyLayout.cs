using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Values;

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

    /// <summary>IFC2X3's fixed kinds of material properties have no name. They take that of their set in IFC4.</summary>
    public static string? SetOfFixedKind(string? entity) => entity switch
    {
        "IfcGeneralMaterialProperties" => "Pset_MaterialCommon",
        "IfcMechanicalMaterialProperties" => "Pset_MaterialMechanical",
        "IfcMechanicalSteelMaterialProperties" => "Pset_MaterialSteel",
        "IfcMechanicalConcreteMaterialProperties" => "Pset_MaterialConcrete",
        "IfcThermalMaterialProperties" => "Pset_MaterialThermal",
        "IfcHygroscopicMaterialProperties" => "Pset_MaterialHygroscopic",
        "IfcOpticalMaterialProperties" => "Pset_MaterialOptical",
        "IfcWaterProperties" => "Pset_MaterialWater",
        "IfcFuelProperties" => "Pset_MaterialFuel",
        "IfcProductsOfCombustionProperties" => "Pset_MaterialCombustion",
        _ => null,
    };

    public static StepValue UnitOf(StepInstance property, string valueAttribute) => valueAttribute switch
    {
        "EnumerationValues" => property["EnumerationReference"].AsInstance()?["Unit"] ?? default,
        "DefiningValues" => property["DefiningUnit"],
        "DefinedValues" => property["DefinedUnit"],
        _ => property["Unit"],
    };
}

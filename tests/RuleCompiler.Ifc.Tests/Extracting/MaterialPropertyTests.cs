namespace RuleCompiler.Ifc.Tests.Extracting;

public class MaterialPropertyTests
{
    [Theory]
    [InlineData("IFC4", "MaterialProperties", "Properties")]
    [InlineData("IFC2X3", "ExtendedMaterialProperties", "ExtendedProperties")]
    public void A_material_has_the_properties_of_its_sets(string schema, string entity, string list)
    {
        var model = new TestModel(schema);
        var oak = model.Add("Material", "Name='Oak'");
        model.Add(entity, "Name='Timber'", $"{list}=({model.Property("Class", "IFCLABEL('D30')")})", $"Material={oak}");

        var facts = model.Extract();

        Assert.Equal(("D30", "D30"), (facts[oak, "prop:Timber.Class"], facts[oak, "any:Class"]));
    }

    [Fact]
    public void The_fixed_kinds_of_IFC2X3_take_the_names_of_the_sets_of_IFC4()
    {
        var model = new TestModel("IFC2X3");
        var steel = model.Add("Material", "Name='Steel'");
        model.Add("MechanicalSteelMaterialProperties", $"Material={steel}", "PoissonRatio=0.3", "UltimateStrain=0.2");

        var facts = model.Extract();

        Assert.Equal("0.3 one", facts[steel, "prop:Pset_MaterialMechanical.PoissonRatio"]);
        Assert.Equal("0.2 one", facts[steel, "prop:Pset_MaterialSteel.UltimateStrain"]);
    }
}

using System.Text;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Ifc.Tests.Prolog;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Tests.Schema;

public class OwnSchemaTests
{
    internal const string Variant = """
        SCHEMA IFC4_GREEN; (* Names in any case (* and nested remarks *) *)
        ENTITY IFCROOT; GLOBALID : STRING; OWNERHISTORY : OPTIONAL STRING; NAME : OPTIONAL STRING; END_ENTITY;
        ENTITY IfcObjectDefinition SUBTYPE OF (IfcRoot); END_ENTITY;
        ENTITY IfcObject SUBTYPE OF (IfcObjectDefinition); END_ENTITY;
        ENTITY ifcwall SUBTYPE OF (IfcObject); END_ENTITY;
        ENTITY IfcGreenWall SUBTYPE OF (IfcWall); Plant : STRING; END_ENTITY;
        END_SCHEMA;
        """;

    internal static readonly string Garden = TestModel.Wrap("#1=IFCGREENWALL('id',$,'North','Ivy');", "IFC4_GREEN");

    [Fact]
    public void A_new_class_has_its_attributes_and_belongs_to_its_ancestors()
    {
        var facts = Extract(Garden, Variant);

        Assert.Contains("Wall", facts["#1", "rdf:type"].Split('|'));
        Assert.Equal(("North", "Ivy", ""), (facts["#1", "attr:Name"], facts["#1", "attr:Plant"], facts.WarningCodes));
    }

    [Fact]
    public void Types_mean_the_same_in_any_case()
    {
        var schema = Variant.Replace("Plant : STRING;", "Plant : string; Depth : IfcLengthMeasure;", StringComparison.Ordinal)
            .Replace("END_SCHEMA;", "type IFCLENGTHMEASURE = real; end_type; end_schema;", StringComparison.Ordinal);

        var facts = Extract(TestModel.Wrap("#1=IFCGREENWALL('id',$,'North',.IVY.,0.2);", "IFC4_GREEN"), schema);

        Assert.Equal(("IVY", "0.2 m"), (facts["#1", "attr:Plant"], facts["#1", "attr:Depth"]));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    public void A_schema_is_read_in_any_encoding(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        using var folder = new ScratchFolder();
        var path = folder.Write("own.exp", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Variant)]);

        Assert.Equal("Plant", SchemaFile.Load(path, Limits.Default).FindEntity("IfcGreenWall")!.Attributes[^1].Name);
    }

    [Fact]
    public void A_linked_file_of_another_release_keeps_its_own_schema() => Assert.Contains(
        "'IFC2X3' is read as IFC2X3",
        Extract(TestModel.Wrap("#1=IFCWALL('id');", "IFC2X3"), Variant).Warnings[0].Message);

    [Theory]
    [InlineData(FactTests.Furniture, "gives Prolog facts but no graph")]
    [InlineData("SCHEMA a;\nENTITY b; c REAL;", "own.exp(2): expected ':'")]
    [InlineData("SCHEMA a;\rENTITY \u001B;", "own.exp(2): expected a name, but found the character U+001B")]
    [InlineData("SCHEMA a; ENTITY b SUBTYPE OF (b); END_ENTITY; END_SCHEMA;", "b is defined by itself")]
    public void A_schema_that_cannot_serve_is_refused_with_the_cause(string schema, string cause) =>
        Assert.Contains(cause, Assert.Throws<RuleCompilerException>(() => Extract(Garden, schema)).Message);

    private static Facts Extract(string model, string schema)
    {
        using var folder = new ScratchFolder();
        var loaded = SchemaFile.Load(folder.Write("own.exp", schema), Limits.Default);
        return new(ModelExtractor.Extract([folder.Write("model.ifc", model)], null, loaded));
    }
}

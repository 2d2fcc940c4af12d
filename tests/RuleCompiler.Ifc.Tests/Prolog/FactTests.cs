using System.Text;
using RuleCompiler.Ifc.Prolog;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Tests.Prolog;

public sealed class FactTests : IDisposable
{
    internal const string Furniture = """
        SCHEMA furniture;
        TYPE size = REAL; END_TYPE;
        ENTITY item; name : STRING; END_ENTITY;
        ENTITY table SUBTYPE OF (item); legs : LIST [1:?] OF size; END_ENTITY;
        ENTITY number SUBTYPE OF (item); digits : INTEGER; END_ENTITY;
        ENTITY desk SUBTYPE OF (table, number); beside : OPTIONAL item; END_ENTITY;
        END_SCHEMA;
        """;

    internal static readonly string Office = TestModel.Wrap(
        """
        #1=DESK('it''s \\ \X2\00E9D83DDE00\X0\',(1.,1.E-7,-2.5E+30,4.9E-324),7,#2);
        #2=(ITEM('b')NUMBER(3)TABLE((2.)));
        """,
        "FURNITURE { 1 0 }");

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("#7=IFCBEAM('2Or',#3);#3=IFCOWNERHISTORY($);", "beam(beam7).")]
    [InlineData("#7=IFCBEAM('2Or',#3);#3=IFCOWNERHISTORY($);", "has_global_id(beam7, '2Or').")]
    [InlineData("#7=IFCBEAM('2Or',#3);#3=IFCOWNERHISTORY($);", "has_owner_history(beam7, owner_history3).")]
    [InlineData("#7=IFCBEAM($);", "step_kind_of(beam, element).")]
    [InlineData("#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);", "has_name(si_unit1, metre).")]
    [InlineData("#1=IFCAXIS2PLACEMENT3D($);", "axis2_placement3d(axis2_placement3d1).")]
    [InlineData("#1=IFCCARTESIANPOINT((0.,1.E-5,$));", "has_coordinates(cartesian_point1, [0.0, 1.0E-05, unset]).")]
    [InlineData("#1=IFCPOLYLINE((#2,#3));#2=IFCPOINT();#3=IFCPOINT();", "has_points(polyline1, point3).")]
    [InlineData("#1=IFCPROPERTYSINGLEVALUE('A',$,IFCBOOLEAN(.T.));", "has_nominal_value(property_single_value1, true).")]
    [InlineData("#1=IFCNOVEL(4);", "has_attribute1(novel1, 4).")]
    public void Facts_are_named_after_the_schema(string data, string fact) =>
        Assert.Contains(fact, Lines(Model("a.ifc", data)));

    [Fact]
    public void A_relationship_links_its_ends_once_under_each_of_its_names()
    {
        var lines = Lines(Model("a.ifc", """
            #1=IFCSPACE($);#2=IFCCOVERING($);
            #3=IFCRELSPACEBOUNDARY2NDLEVEL($,$,$,$,#1,#2);#4=IFCRELSPACEBOUNDARY2NDLEVEL($,$,$,$,#1,#2);
            """));

        Assert.Single(lines, "has_space_boundary(space1, covering2).");
        Assert.Single(lines, "has_space_boundary2nd_level(space1, covering2).");
    }

    [Fact]
    public void Linked_files_share_no_constant() => Assert.Equal(
        ["wall(wall1_m1).", "wall(wall1_m2)."],
        Lines(Model("a.ifc", "#1=IFCWALL($);"), Model("b.ifc", "#1=IFCWALL($);"))
            .Where(line => line.StartsWith("wall(", StringComparison.Ordinal)));

    [PrologFact]
    public void Prolog_reads_back_the_values_of_a_schema_that_is_not_IFC()
    {
        using var facts = new MemoryStream();
        var schema = SchemaFile.Load(_folder.Write("furniture.exp", Furniture), Limits.Default);
        FactWriter.Write([_folder.Write("office.stp", Office)], facts, schema);

        var answer = SwiProlog.Ask(facts.ToArray(), """
            has_name(desk1, N), atom_codes(N, Codes), has_legs(desk1, [1.0, 1.0e-7, -2.5e30, 0.0]), has_digits(desk1, 7),
            has_beside(desk1, B), table_entity(B), number_entity(B), has_digits(B, D), step_kind_of(desk, number_entity),
            write(Codes-D)
            """);

        Assert.Equal("[105,116,39,115,32,92,32,233,128512]-3", answer);
    }

    [PrologFact(needsShared: true)]
    public void Prolog_loads_every_instance_of_Duplex_without_a_warning()
    {
        using var facts = new MemoryStream();
        FactWriter.Write([Repository.Shared("models/Duplex_A_20110907.ifc")], facts);

        Assert.Equal("38898", SwiProlog.Ask(facts.ToArray(), """
            has_owner_history(beam36686, owner_history33), has_space_boundary(space514, covering23992),
            aggregate_all(count, (step_entity(Class, _), call(Class, _)), Count), write(Count)
            """));
    }

    private static string[] Lines(params string[] paths)
    {
        using var facts = new MemoryStream();
        FactWriter.Write(paths, facts);
        return Encoding.ASCII.GetString(facts.ToArray()).Split('\n');
    }

    private string Model(string name, string data) => _folder.Write(name, TestModel.Wrap(data));
}

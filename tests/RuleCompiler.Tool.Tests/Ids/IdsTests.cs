using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Ids;

public sealed class IdsTests : Workspace
{
    private const string Walls = "<entity><name><simpleValue>IFCWALL</simpleValue></name></entity>";

    private readonly string _model;

    public IdsTests() => _model = Write("walls.ifc", """
        ISO-10303-21;
        HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;
        DATA;
        #1=IFCWALL('1000000000000000000001',$,'A1',$,$,$,$,$,$);
        #2=IFCWALL('1000000000000000000002',$,'b_2',$,$,$,$,$,$);
        #3=IFCWALLSTANDARDCASE('1000000000000000000003',$,'C',$,$,$,$,$,$);
        #4=IFCPROPERTYSINGLEVALUE('Rating',$,IFCLABEL('REI 60'),$);
        #5=IFCPROPERTYBOUNDEDVALUE('Load',$,$,IFCREAL(3.),$,$);
        #6=IFCPROPERTYLISTVALUE('Sizes',$,(IFCREAL(3.),IFCREAL(9.)),$);
        #7=IFCPROPERTYSET('1000000000000000000007',$,'Fire',$,(#4,#5,#6));
        #8=IFCRELDEFINESBYPROPERTIES('1000000000000000000008',$,$,$,(#1),#7);
        #9=IFCBUILDING('1000000000000000000009',$,$,$,$,$,$,$,$,$,$,$);
        #10=IFCBUILDINGSTOREY('1000000000000000000010',$,$,$,$,$,$,$,$,$);
        #11=IFCRELAGGREGATES('1000000000000000000011',$,$,$,#9,(#10));
        #12=IFCRELCONTAINEDINSPATIALSTRUCTURE('1000000000000000000012',$,$,$,(#1),#10);
        #13=IFCMATERIAL('Brick',$,$);
        #14=IFCMATERIALPROPERTIES('Fire',$,(#4),#13);
        ENDSEC;
        END-ISO-10303-21;
        """);

    [SharedFact]
    public void The_official_cases_come_out_as_their_names_say()
    {
        var cases = Directory.GetFiles(Repository.Shared("ids/cases"), "*.ids", SearchOption.AllDirectories);

        var wrong = cases.Where(ids =>
            (Path.GetFileName(ids).Split('-')[0], Rulec("check", Path.ChangeExtension(ids, ".ifc"), "--pack", ids).ExitCode)
                is not (("pass", 0) or ("fail", 1) or ("invalid", 1 or 2)));

        Assert.NotEmpty(cases);
        Assert.All(wrong, Assert.Fail);
    }

    [SharedTheory]
    [InlineData("ids/real")]
    [InlineData("ids/untidy")]
    public void Published_files_run(string folder)
    {
        var files = Directory.GetFiles(Repository.Shared(folder), "*.ids");

        Assert.NotEmpty(files);
        Assert.All(files, ids => Assert.NotEmpty(Check(ids).Rules));
    }

    [Theory]
    [InlineData(@"\w+", "b_2")]
    [InlineData(@"\i\c*", "")]
    [InlineData("[A-Z-[A]].*", "A1 b_2")]
    [InlineData("A", "A1 b_2")]
    [InlineData("A1|b_2", "")]
    [InlineData("^A1$", "A1 b_2")]
    public void Patterns_are_those_of_xml_schema(string pattern, string failing) => Assert.Equal(
        failing, Failing($"<attribute>{Simple("name", "Name")}{Restricted("value", $"pattern value='{pattern}'")}</attribute>"));

    [Theory]
    [InlineData("Load", "minInclusive value='2'", "b_2")]
    [InlineData("Load", "maxInclusive value='5'", "A1 b_2")]
    [InlineData("Sizes", "maxInclusive value='5'", "A1 b_2")]
    [InlineData("Sizes", "enumeration value='9'", "b_2")]
    public void A_range_holds_for_all_of_a_value_and_a_choice_for_one_item(string name, string restriction, string failing) =>
        Assert.Equal(failing, Failing(Property(name, Restricted("value", restriction))));

    [Theory]
    [InlineData("", "b_2")]
    [InlineData("relation='IFCRELAGGREGATES'", "A1 b_2")]
    [InlineData("cardinality='prohibited'", "A1")]
    public void Without_a_relation_a_whole_is_reached_along_any(string attribute, string failing) =>
        Assert.Equal(failing, Failing($"<partOf {attribute}><entity>{Simple("name", "IFCBUILDING")}</entity></partOf>"));

    [Fact]
    public void A_material_has_properties() => Assert.Equal(
        0, Check(WriteIds(Property("Rating"), $"<entity>{Simple("name", "IFCMATERIAL")}</entity>")).ExitCode);

    [Fact]
    public void A_finding_gives_the_facet_the_value_found_and_the_instructions()
    {
        var findings = Check(WriteIds(Property("Rating", Simple("value", "rei 60")))).Rules[0].GetProperty("findings");

        const string Facet = "must have the property \"Rating\" in a set \"Fire\" with a value \"rei 60\", but has";
        Assert.Equal(
            [$"{Facet} Fire.Rating with \"REI 60\" (IFCLABEL) (Ask the architect.)", $"{Facet} none (Ask the architect.)"],
            findings.EnumerateArray().Select(finding => finding.GetProperty("reason").GetString()));
    }

    [Fact]
    public void A_file_in_a_pack_is_compiled_beside_its_rules_and_tested_like_them()
    {
        var pack = WritePack("pack", "Mixed", "Item 1\n  There is a Wall.");
        WriteIds($"<attribute>{Simple("name", "Description")}</attribute>", path: "pack/client.ids");
        Write("pack/tests/walls.yaml", """
            elements: { Told: { is: Wall, Description: Brick }, Bare: Wall }
            expect: { client.1-1: { pass: Told, fail: Bare } }
            """);

        Assert.Equal(["1-1", "client.1-1", "client.1-2"], Check(pack).RuleIds);
        Assert.Equal(0, Rulec("test", pack).ExitCode);
    }

    [Fact]
    public void A_graph_serves_only_if_it_was_extracted_for_the_file()
    {
        var ids = WriteIds(Property("Rating"));
        Rulec("extract", _model, "-o", PathOf("all.nt"));
        Rulec("extract", _model, "--pack", ids, "-o", PathOf("planned.nt"));

        Rulec("check", PathOf("all.nt"), "--pack", ids).ShouldBeRefused("IDS records");
        Assert.Equal(["b_2"], Rulec("check", PathOf("planned.nt"), "--pack", ids, "--format", "json").NamesWith("fail"));
    }

    [Theory]
    [InlineData("<atribute/>", "rules.ids(4,", "Did you mean 'attribute'?")]
    [InlineData("<material cardinalty='prohibited'/>", "rules.ids(4,", "Did you mean 'cardinality'?")]
    [InlineData("<material>", "SNL0501", "not well-formed")]
    public void A_mistake_is_located(string requirement, string place, string cause)
    {
        var outcome = Check(WriteIds(requirement));

        Assert.Equal(2, outcome.ExitCode);
        Assert.All([place, cause], part => Assert.Contains(part, outcome.Error, StringComparison.Ordinal));
    }

    [Fact]
    public void An_applicability_cannot_prohibit_a_facet() =>
        Check(WriteIds("", $"{Walls}<material cardinality='prohibited'/>")).ShouldBeRefused("only a requirement");

    [Fact]
    public void A_dtd_is_refused()
    {
        var outcome = Check(Write("dtd.ids", "<!DOCTYPE ids [<!ENTITY a 'b'>]><ids>&a;</ids>"));

        Assert.Contains("a DTD is not allowed", outcome.Error, StringComparison.Ordinal);
    }

    private static string Simple(string parameter, string value) =>
        $"<{parameter}><simpleValue>{value}</simpleValue></{parameter}>";

    private static string Restricted(string parameter, string part) =>
        $"<{parameter}><xs:restriction base='xs:string'><xs:{part}/></xs:restriction></{parameter}>";

    private static string Property(string name, string value = "") =>
        $"<property>{Simple("propertySet", "Fire")}{Simple("baseName", name)}{value}</property>";

    private string Failing(string requirement) => string.Join(' ', Check(WriteIds(requirement)).NamesWith("fail"));

    private Outcome Check(string pack) => Rulec("check", _model, "--pack", pack, "--format", "json");

    private string WriteIds(string requirement, string applicability = Walls, string path = "rules.ids") => Write(path, $"""
        <ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <specifications><specification name="Walls" ifcVersion="IFC4" instructions="Ask the architect.">
        <applicability>{applicability}</applicability>
        <requirements>{requirement}</requirements>
        </specification></specifications></ids>
        """);
}

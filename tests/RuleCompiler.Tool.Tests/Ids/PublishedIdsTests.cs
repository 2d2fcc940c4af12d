using System.Text;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Ids;

/// <summary>Files as people publish them: drafts, slips and other encodings.</summary>
public sealed class PublishedIdsTests : Workspace
{
    private const string Root =
        "<ids xmlns='http://standards.buildingsmart.org/IDS' xmlns:xs='http://www.w3.org/2001/XMLSchema'>";
    private const string Walls = "<entity><name><simpleValue>IFCWALL</simpleValue></name></entity>";
    private const string Set = "<propertySet><simpleValue>Fire</simpleValue></propertySet>";
    private const string Rated = $"{Set}<name><simpleValue>Rated</simpleValue></name>";
    private const string Storey = "<name><simpleValue>IFCBUILDINGSTOREY</simpleValue></name>";

    private readonly string _model;

    public PublishedIdsTests() => _model = Write("walls.ifc", """
        ISO-10303-21;
        HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;
        DATA;
        #1=IFCWALL('1000000000000000000001',$,'Rated','P\X2\00D30141\X0\',$,$,$,$,.SHEAR.);
        #2=IFCWALL('1000000000000000000002',$,'Bare','e\X2\030100AD20282126\X0\',$,$,$,$,$);
        #3=IFCPROPERTYSINGLEVALUE('Rated',$,IFCBOOLEAN(.T.),$);
        #4=IFCPROPERTYSET('1000000000000000000004',$,'Fire',$,(#3));
        #5=IFCRELDEFINESBYPROPERTIES('1000000000000000000005',$,$,$,(#1),#4);
        #6=IFCBUILDINGSTOREY('1000000000000000000006',$,'Ground','\X2\58C1\X0\',$,$,$,$,$,$);
        #7=IFCRELCONTAINEDINSPATIALSTRUCTURE('1000000000000000000007',$,$,$,(#1),#6);
        #8=IFCMATERIAL('Brick',$,$);
        #9=IFCRELASSOCIATESMATERIAL('1000000000000000000009',$,$,$,(#1),#8);
        #10=IFCPROJECT('1000000000000000000010',$,'Site',$,$,$,$,$,$);
        ENDSEC;
        END-ISO-10303-21;
        """);

    [Theory]
    [InlineData($"<property minOccurs='1' maxOccurs='unbounded' measure='IfcBoolean'>{Rated}</property>", "Bare")]
    [InlineData($"<property minOccurs='0' maxOccurs='0'>{Rated}</property>", "Rated")]
    [InlineData($"<property minOccurs='0' datatype='IFCLABEL'>{Rated}</property>", "Rated")]
    [InlineData($"<property>{Rated}<value><simpleValue>TRUE</simpleValue></value></property>", "Bare")]
    [InlineData("<material use='prohibited'/>", "Rated")]
    [InlineData("<partOf relation='IfcRelContainedInSpatialStructure'/>", "Bare")]
    public void A_facet_of_a_draft_is_read_with_a_warning(string requirement, string failing) =>
        AssertRead(Ids(requirement), failing, "SNL0502");

    [Theory]
    [InlineData("minOccurs='0' maxOccurs='0'", "IFCWALL", 1)]
    [InlineData("minOccurs='0' maxOccurs='0'", "IFCDOOR", 0)]
    [InlineData("minOccurs='0' maxOccurs='unbounded'", "IFCDOOR", 0)]
    [InlineData("minOccurs='1'", "IFCDOOR", 1)]
    [InlineData("cardinality='prohibited'", "IfcWall", 1)]
    public void A_specification_can_carry_its_own_cardinality(string attributes, string ifcClass, int exitCode) =>
        Assert.Equal(exitCode, Check(Ids("", Walls.Replace("IFCWALL", ifcClass, StringComparison.Ordinal), attributes)).ExitCode);

    [Theory]
    [InlineData("<Material Cardinality='Prohibited'/>", "Rated")]
    [InlineData("<material><cardinality>prohibited</cardinality></material>", "Rated")]
    [InlineData("<material description='Any'><value/></material>", "Bare")]
    [InlineData("<material minOccurs='1' maxOccurs='unbonded'/>", "Bare")]
    [InlineData("<attribute name='predefinedtype ' value='.SHEAR.'/>", "Bare")]
    [InlineData("<material>Oak</material>", "Rated Bare")]
    [InlineData("<requirement><material value='Brick'/></requirement>", "Bare")]
    [InlineData("</requirements><requirements><material/>", "Bare")]
    [InlineData("<property propertySet='Fire' baseName='Rated' dataType=''/>", "Bare")]
    [InlineData("<attribute><name>Name</name><value><xs:enumeration>Bare</xs:enumeration></value></attribute>", "Rated")]
    [InlineData("<material><value><simpleValue>Oak</simpleValue><simpleValue>Brick</simpleValue></value></material>", "Bare")]
    [InlineData("<attribute name='Name'><value><xs:pattern value='^(?!B).*$'/></value></attribute>", "Bare")]
    [InlineData("<partOf><entity><simpleValue>IfcBuildingStorey</simpleValue></entity></partOf>", "Bare")]
    [InlineData($"<partOf><entity>{Storey}<predefinedType><simpleValue/></predefinedType></entity></partOf>", "Bare")]
    public void A_slip_with_one_meaning_is_read_with_a_warning(string requirement, string failing) =>
        AssertRead(Ids(requirement), failing, "SNL0508");

    [Theory]
    [InlineData(Root, "<ids>")]
    [InlineData(Root, "<ids xmlns='https://example.org/ids'>")]
    [InlineData(Root, $"\n<?xml version='1.1'?>{Root}")]
    [InlineData(" xmlns:xs='http://www.w3.org/2001/XMLSchema'", "")]
    [InlineData("<applicability>", "<description>Walls</description><applicability>")]
    [InlineData("<simpleValue>IFCWALL</simpleValue>", "<xs:restriction><xs:pattern value='IfcWal\\w'/></xs:restriction>")]
    public void An_untidy_file_is_read_with_a_warning(string tidy, string untidy)
    {
        var ids = Ids("<material><value><xs:restriction><xs:pattern value='B.*'/></xs:restriction></value></material>");

        AssertRead(ids.Replace(tidy, untidy, StringComparison.Ordinal), "Bare", "SNL0508");
    }

    [Theory]
    [InlineData("<material minOccurs='0' cardinality='required'/>", "given both")]
    [InlineData("<material minOccurs='2'/>", "cannot check a number of occurrences")]
    [InlineData("<classification>Uniclass</classification>", "not text")]
    [InlineData("<partOf>IFCBUILDING</partOf>", "not text")]
    [InlineData("<material><value><xs:restriction>Oak</xs:restriction></value></material>", "not text")]
    [InlineData("<material><value><xs:minInclusive value='1,000'/></value></material>", "'1,000'")]
    public void What_could_mean_two_things_is_refused(string requirement, string cause)
    {
        var outcome = Check(Ids(requirement));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Classes_without_a_common_ancestor_are_all_judged()
    {
        const string Classes = "<entity><name><xs:restriction><xs:enumeration value='IFCDOOR'/>"
            + "<xs:enumeration value='IFCMATERIAL'/></xs:restriction></name></entity>";
        var ids = Ids("<attribute><name><simpleValue>Description</simpleValue></name></attribute>", Classes);
        IEnumerable<string?> Verdicts(string text) => Check(text).Rules.Select(rule => rule.GetProperty("verdict").GetString());

        Assert.Equal(["not-applicable", "fail", "pass"], Verdicts(ids));
        Assert.Equal("fail", Verdicts(ids.Replace("IFCMATERIAL", "IFCACTORROLE", StringComparison.Ordinal)).Last());
    }

    [Fact]
    public void Text_keeps_its_code_points() =>
        Assert.Equal(["Rated"], Check(Described("e\u0301\u00AD\u2028\u2126")).NamesWith("fail"));

    [Theory]
    [InlineData("windows-1250", "windows-1250", "PÓŁ", "IFCWALL", "Bare")]
    [InlineData("ISO-8859-2", "ISO-8859-2", "PÓŁ", "IFCWALL", "Bare")]
    [InlineData("windows-1250", "utf-8", "PÓŁ", "IFCWALL", "Bare")]
    [InlineData("utf-16", "utf-8", "PÓŁ", "IFCWALL", "Bare")]
    [InlineData("Shift_JIS", "Shift_JIS", "壁", "IFCBUILDINGSTOREY", "")]
    public void A_file_is_read_in_its_encoding_also_from_a_bundle(
        string declared, string saved, string text, string ifcClass, string failing)
    {
        var body = Described(text).Replace("IFCWALL", ifcClass, StringComparison.Ordinal);
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(saved) ?? Encoding.UTF8;
        File.WriteAllBytes(PathOf("a.ids"), encoding.GetBytes($"<?xml version='1.0' encoding='{declared}'?>{body}"));
        var map = Write("map.yaml", "concepts: {}");
        Rulec("compile", PathOf("a.ids"), "-o", PathOf("a.spl"));

        var recompiled = Rulec("check", _model, "--pack", PathOf("a.spl"), "--map", map, "--format", "json");

        Assert.Equal(failing, string.Join(' ', recompiled.NamesWith("fail")));
        Assert.DoesNotContain("SNL05", recompiled.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("txt")]
    [InlineData("html")]
    [InlineData("xml")]
    public void The_title_the_version_and_the_uris_reach_a_report_through_a_bundle(string format)
    {
        Rulec("compile", Write("a.ids", Ids("<material uri='urn:example:brick'/>")), "-o", PathOf("a.spl"));

        Rulec("check", _model, "--pack", PathOf("a.spl"), "--report", PathOf($"report.{format}"));

        var report = File.ReadAllText(PathOf($"report.{format}"));
        Assert.All(["Handover", "Rev C", "urn:example:brick"], part => Assert.Contains(part, report, StringComparison.Ordinal));
    }

    private static string Described(string text) => Ids(
        "<attribute><name><simpleValue>Description</simpleValue></name>"
        + $"<value><simpleValue>{text}</simpleValue></value></attribute>");

    private static string Ids(string requirement, string applicability = Walls, string attributes = "") => $"""
        {Root}<info><title>Handover</title><version>Rev C</version></info>
        <specifications><specification name="Walls" ifcVersion="IFC4" {attributes}>
        <applicability>{applicability}</applicability>
        <requirements>{requirement}</requirements>
        </specification></specifications></ids>
        """;

    private void AssertRead(string ids, string failing, string warning)
    {
        var outcome = Check(ids);

        Assert.Equal(failing, string.Join(' ', outcome.NamesWith("fail")));
        Assert.Contains($"warning {warning}", outcome.Error, StringComparison.Ordinal);
    }

    private Outcome Check(string ids) => Rulec("check", _model, "--pack", Write("rules.ids", ids), "--format", "json");
}

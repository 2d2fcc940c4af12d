using System.Text;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Tests.Reading;

public class StepSyntaxTests
{
    [Theory]
    [InlineData(@"it''s a \\X\\41", @"it's a \X\41", "")]
    [InlineData(@"T\X\fcr \X2\53675ba4\X0\ \X4\0001F600\X0\", "Tür 卧室 😀", "")]
    [InlineData(@"Fire\N\ do\F\or", "Fire door", "")]
    [InlineData(@"T\S\|r \PE\\S\4", "Tür Д", "")]
    [InlineData(@"\S\' 5, \S\'' 6, \S\'", "§ 5, § 6, §", "")]
    [InlineData("a; #5=B('') /* c", "a; #5=B(') /* c", "")]
    [InlineData("wrap\r\nped 室", "wrapped 室", "")]
    [InlineData(@"\X\8AK", "\u008AK", "IFC0004")]
    [InlineData(@"cut \X2\53", @"cut \X2\53", "IFC0003")]
    [InlineData(@"C:\S\", @"C:\S\", "IFC0003")]
    [InlineData("2' 6\"", "2' 6\"", "IFC0003")]
    public void A_string_is_decoded_and_damage_stays_inside_it(string written, string meant, string warnings)
    {
        var facts = Facts.Of($"#1=IFCMATERIAL('{written}',$,'next');");

        Assert.Equal((meant, "next", warnings), (facts["#1", "attr:Name"], facts["#1", "attr:Category"], facts.WarningCodes));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("iso-8859-1", false)]
    public void Any_encoding_with_carriage_returns_reads_as_the_clean_file(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        var text = TestModel.Wrap("#1=IFCMATERIAL('Tür',$,$);").Replace('\n', '\r');

        Assert.Equal("Tür", Facts.Of([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)])["#1", "attr:Name"]);
    }

    [Fact]
    public void Comments_line_breaks_lower_case_forward_references_and_huge_ids_are_read()
    {
        var facts = Facts.Of("""
            /* #9=IFCWALL('; */ #1 = IfcRelAggregates ( $ , $,$,$, /* , */ #900000000000 ,
              ( #2 /* ) */ ) ) ;#2=IFCSLAB($,$,'A' /* ' */ );
            #900000000000=IFCROOF($);
            """);

        Assert.Equal(("#2", "A", ""), (facts["#900000000000", "rel:hasPart"], facts["#2", "attr:Name"], facts.WarningCodes));
    }

    [Theory]
    [InlineData("*")]
    [InlineData("1.#INF")]
    [InlineData("1.E999")]
    public void A_damaged_value_is_missing_and_later_ones_keep_their_places(string height)
    {
        var facts = Facts.Of($"#1=IFCDOOR($,$,$,$,$,$,$,$,{height},0.9);");

        Assert.Equal(("", "0.9 m"), (facts["#1", "attr:OverallHeight"], facts["#1", "attr:OverallWidth"]));
        Assert.Contains("IFC0005", facts.WarningCodes);
    }

    [Fact]
    public void References_to_nothing_are_counted_in_one_warning()
    {
        var facts = Facts.Of(
            "#1=IFCROOF($);#2=IFCRELAGGREGATES($,$,$,$,#1,(#8,#4));#3=IFCRELAGGREGATES($,$,$,$,#9,(#1));#4=IFCSLAB($);");

        Assert.Equal("#4", facts["#1", "rel:hasPart"]);
        var warning = Assert.Single(facts.Warnings);
        Assert.Equal(
            ("model.ifc", "IFC0006", $"{Faults.DanglingReference.Message} (first at #2)", 2),
            (warning.Model, warning.Code, warning.Message, warning.Count));
    }

    [Theory]
    [InlineData("IFC4X3_ADD2", "IFCROAD", "")]
    [InlineData("IFC4X3_RC4", "IFCROAD", "IFC0001")]
    [InlineData("IFC2X_FINAL", "IFCELECTRICALELEMENT", "IFC0001")]
    [InlineData("IFC2X3", "IFCPIPESEGMENT", "IFC0002")]
    public void A_near_schema_or_a_class_of_another_release_is_read_with_a_warning(string schema, string entity, string warnings)
    {
        var facts = Facts.Of($"#1={entity}($,$,'A');", schema);

        Assert.Equal(("A", warnings), (facts["#1", "attr:Name"], facts.WarningCodes));
    }

    [Fact]
    public void The_index_is_the_same_wherever_the_blocks_are_cut()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("a.ifc", Encoding.UTF8.GetBytes(TestModel.Wrap(
            "#1=IFCWALL('a;\n#7=IFCDOOR($);\n');\n/*\n#8=IFCDOOR($);\n*/\n#2=IFCRELNESTS($,(\n#1,\n#3));\n#3=IFCSLAB($);")));

        for (var blockLength = 1; blockLength < 150; blockLength++)
        {
            using var file = new StepFile("a.ifc", new(File.OpenRead(path), path), blockLength: blockLength);

            Assert.Equal("#1=IfcWall #2=IfcRelNests #3=IfcSlab", string.Join(' ', file.Instances(_ => true)));
            Assert.Empty(file.Warnings.ToList());
        }
    }
}

using System.Text;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Tests.Reading;

public class ModelFileTests
{
    private static readonly string Wall = TestModel.Wrap("#1=IFCWALL('same',$,'A');");
    private static readonly string Many = TestModel.List([.. Enumerable.Repeat("#1", 100)]);

    public static TheoryData<string, string> BadFiles => new()
    {
        { "", "model.ifc: the file is empty." },
        { "name,area\n", "model.ifc: this is not an IFC file" },
        { "<?xml version='1.0'?>", "model.ifc: this is XML" },
        { "\u00D0\u00CF\u0011\u00E0", "model.ifc: this is a Revit" },
        { "\u001F\u008B\u0008", "model.ifc: this is compressed with gzip" },
        { "AC1032", "model.ifc: this is a DWG" },
        { "%PDF-1.7", "model.ifc: this is a PDF" },
        { "PK\u0003\u0004 and no more", "model.ifc: the zip is damaged" },
        { TestModel.Wrap("#1=PRODUCT('');", "AUTOMOTIVE_DESIGN"), "the schema 'AUTOMOTIVE_DESIGN', not an IFC model" },
        { TestModel.Wrap(""), "the model is empty" },
        { TestModel.Wrap("#1=IFCWALL($)\n#2=IFCWALL($);"), "model.ifc(6): #1 is damaged" },
        { TestModel.Wrap("#1=IFCWALL($);\n#1=IFCSLAB($);"), "model.ifc(7): #1 is defined twice" },
        { TestModel.Wrap($"#1=IFCCARTESIANPOINT({new string('(', 99)}1.{new string(')', 99)});"), "RULEC_MAX_NESTING" },
        { TestModel.Wrap($"#1=IFCWALL($);#2=IFCRELDEFINESBYPROPERTIES($,$,$,$,{Many},{Many});"), "#2 is damaged: its two lists" },
        { Wall + Wall, "a second model follows" },
    };

    [Theory]
    [MemberData(nameof(BadFiles))]
    public void A_file_that_is_no_whole_model_is_refused_with_the_cause(string content, string cause) =>
        Assert.Contains(cause, Refusal(Encoding.Latin1.GetBytes(content)));

    [Fact]
    public void A_missing_file_is_refused_by_name() => Assert.Equal(
        "absent.ifc: the file does not exist.",
        Assert.Throws<RuleCompilerException>(() => ModelExtractor.Extract(["absent.ifc"], null)).Message);

    [Fact]
    public void A_file_that_is_cut_anywhere_is_refused()
    {
        for (var length = "ISO-10303-21".Length; length < Wall.LastIndexOf(';'); length++)
        {
            Assert.Contains("cut short", Refusal(Encoding.UTF8.GetBytes(Wall[..length])));
        }
    }

    [Fact]
    public void A_model_is_found_in_a_zip_under_any_name() =>
        Assert.Equal(
            "A",
            Facts.Of(Zips.Of(("readme.txt", "Hello"), ("__MACOSX/._a.ifc", "x"), ("export/a.stp", Wall)))["#1", "attr:Name"]);

    [Fact]
    public void A_zip_of_ifcXML_is_refused_as_that() => Assert.Contains("holds ifcXML", Refusal(Zips.Of(("a.ifcXML", "<a/>"))));

    [Fact]
    public void A_member_whose_path_leads_out_of_the_zip_is_read_but_never_written_there()
    {
        using var folder = new ScratchFolder();
        var zip = folder.Write("in/z.zip", Zips.Of(("../out.ifc", Wall), (folder.PathOf("root.ifc"), Wall)));

        Assert.Equal(2, ModelExtractor.Extract([zip], null).Graph.Origins[0].Models.Count);
        Assert.Single(Directory.GetFiles(folder.PathOf(""), "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_zip_without_a_model_is_refused() =>
        Assert.EndsWith("the zip holds no IFC file.", Refusal(Zips.Of(("a.txt", "Hello"))));

    [Fact]
    public void Linked_files_keep_their_elements_apart_even_under_one_name_and_global_id()
    {
        using var folder = new ScratchFolder();
        var first = folder.Write("a/m.ifc", Wall);
        var second = folder.Write("b/m.ifc", Wall);
        var zip = folder.Write("z.zip", Zips.Of(("1.ifc", Wall), ("2.ifc", Wall)));

        var extraction = ModelExtractor.Extract([first, second, first, zip], null);

        var models = extraction.Graph.Origins[0].Models;
        Assert.Equal(4, extraction.Graph.Subjects(Iris.Type, RdfTerm.OfIri(Iris.Class("Wall"))).Count);
        Assert.Equal([first.Replace('\\', '/'), second.Replace('\\', '/'), "z.zip/1.ifc", "z.zip/2.ifc"], models);
        Assert.Equal(models.Skip(1), extraction.Warnings.Select(warning => warning.Model));
        Assert.Equal(["IFC0009", "IFC0009", "IFC0009"], extraction.Warnings.Select(warning => warning.Code));
    }

    private static string Refusal(byte[] content) => Assert.Throws<RuleCompilerException>(() => Facts.Of(content)).Message;
}

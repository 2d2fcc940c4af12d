using RuleCompiler.Bundles;
using RuleCompiler.Ifc;
using RuleCompiler.Runtime;

namespace RuleCompiler.Tests.Language;

public sealed class CompilerTests
{
    private const string NarrowDoor = """
        ISO-10303-21;
        HEADER;
        FILE_SCHEMA(('IFC4'));
        ENDSEC;
        DATA;
        #1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
        #2=IFCUNITASSIGNMENT((#1));
        #3=IFCPROJECT('0000000000000000000001',$,'Project',$,$,$,$,$,#2);
        #4=IFCDOOR('0000000000000000000002',$,'Narrow',$,$,$,$,$,2.,0.7,$,$,$);
        ENDSEC;
        END-ISO-10303-21;
        """;

    [Fact]
    public void A_pack_compiled_from_texts_can_be_saved_loaded_and_run()
    {
        var compiled = Compile([("rules/doors.snl", "Every Door its width >= 800 mm.")]);
        using var stream = new MemoryStream();
        compiled.Bundle!.Save(stream);
        stream.Position = 0;
        var loaded = Bundle.Load(stream, "saved");

        Assert.Empty(compiled.Diagnostics);
        Assert.Equal("Rules", loaded.Name);
        Assert.Equal(Verdict.Fail, VerdictOnNarrowDoor(compiled.Bundle));
        Assert.Equal(Verdict.Fail, VerdictOnNarrowDoor(loaded));
    }

    [Fact]
    public void A_mistake_gives_a_diagnostic_with_its_place_and_no_bundle()
    {
        var compiled = Compile([("rules/doors.snl", "# Doors\r\nEvery Dooor its width >= 800 mm.")]);

        Assert.Null(compiled.Bundle);
        var error = Assert.Single(compiled.Diagnostics);
        Assert.Equal((Severity.Error, "rules/doors.snl", 2, 7), (error.Severity, error.File, error.Line, error.Column));
        Assert.Contains("Did you mean 'Door'?", error.Message, StringComparison.Ordinal);
        Assert.Equal($"rules/doors.snl(2,7): error {error.Code}: {error.Message}", error.ToString());
    }

    [Fact]
    public void A_pack_uses_the_templates_of_an_import_that_is_passed_in()
    {
        var shared = Compile(
        [
            ("pack.yaml", "name: Shared\nversion: 1.0.0"),
            ("wide.snl", "Template Wide(limit): Every Door its width >= limit."),
        ]);
        (string, string)[] files =
            [("pack.yaml", "name: Doors\nversion: 1.0.0\nimports: [Core, Shared]"), ("doors.snl", "Apply Wide(600 mm).")];

        Assert.Equal(Verdict.Pass, VerdictOnNarrowDoor(Compile(files, shared.Bundle!).Bundle!));
        Assert.Contains("'Shared'", Assert.Single(Compile(files).Diagnostics).Message, StringComparison.Ordinal);
        Assert.Throws<RuleCompilerException>(() => Compile(files, shared.Bundle!, shared.Bundle!));
    }

    [Theory]
    [InlineData("doors")]
    [InlineData("/doors.snl")]
    [InlineData("../doors.snl")]
    [InlineData(@"rules\doors.snl")]
    [InlineData("tests/doors.yaml")]
    public void A_path_that_is_no_source_is_refused_and_not_skipped(string path)
    {
        var refusal = Assert.Throws<RuleCompilerException>(() => Compile([(path, "Every Door its width >= 800 mm.")]));

        Assert.Contains($"'{path}'", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_limits_that_are_passed_in_hold_for_that_call()
    {
        var deep = $"Every Door {new string('(', 70)}its width exists{new string(')', 70)}.";
        var files = new Dictionary<string, string> { ["doors.snl"] = deep };

        Assert.NotNull(Compiler.Compile(files, limits: Limits.Default with { MaxNesting = 100 }).Bundle);
        Assert.Null(Compiler.Compile(files).Bundle);
    }

    [Fact]
    public void A_pack_without_files_is_refused() => Assert.Throws<RuleCompilerException>(() => Compile([]));

    private static CompiledPack Compile((string Path, string Text)[] files, params Bundle[] imports) =>
        Compiler.Compile(files.ToDictionary(), imports);

    private static Verdict VerdictOnNarrowDoor(Bundle pack)
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var path = Path.Combine(folder.FullName, "door.ifc");
            File.WriteAllText(path, NarrowDoor);
            return Assert.Single(RuleRunner.Run(pack, IfcReader.Read([path], [pack]))).Verdict;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}

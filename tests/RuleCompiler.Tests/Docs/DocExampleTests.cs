using System.Text.RegularExpressions;
using RuleCompiler.Language.Sources;

namespace RuleCompiler.Tests.Docs;

/// <summary>The examples of a page are the files of one pack. A fence names its file where the name matters.</summary>
public sealed partial class DocExampleTests
{
    private const string ProjectMap = "project.yaml";

    public static TheoryData<string> Pages => ["docs/tutorial.md", "docs/snl.md", "docs/maps.md", "docs/tables.md"];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_examples_compile_without_a_warning(string page)
    {
        var examples = Examples(page).ToLookup(file => file.Path == ProjectMap);
        var pack = new PackSources("Examples", [.. examples[false].Where(file => PackSources.IsSource(file.Path))], _ => null);

        Assert.Empty(PackCompiler.Compile(pack).Diagnostics);
        Assert.Empty(PackCompiler.Compile(pack, new() { ProjectMaps = [.. examples[true]] }).Diagnostics);
        Assert.NotEmpty(PackCompiler.Bind(pack, new(), new())!.Rules);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void No_example_escapes_the_compiler_for_want_of_a_language(string page) => Assert.All(
        Fence().Matches(Read(page)), fence => Assert.Matches("^(snl|yaml|sh|text)$", fence.Groups["language"].Value));

    // Blank lines in front give a diagnostic its line in the page.
    private static IEnumerable<SourceFile> Examples(string page)
    {
        var text = Read(page);
        return
            from fence in Fence().Matches(text)
            let language = fence.Groups["language"].Value
            where language is "snl" or "yaml"
            let code = fence.Groups["code"]
            let line = text[..code.Index].Count(character => character == '\n')
            let path = fence.Groups["file"].Success ? fence.Groups["file"].Value : $"line{line}.{language}"
            select SourceFile.FromText(path, new string('\n', line) + code.Value, page);
    }

    private static string Read(string page) => File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");

    [GeneratedRegex(
        @"^```(?<language>\w*)(?: (?<file>\S+))?\n(?<code>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}

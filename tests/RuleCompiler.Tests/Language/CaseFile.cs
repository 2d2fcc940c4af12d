using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Language.Sources;
using RuleCompiler.Optimization;

namespace RuleCompiler.Tests.Language;

/// <summary>
/// A language case: the files of a pack in one text, each after a line <c>--- name</c>. What comes first is <c>rules.snl</c>.
/// <c>Name/file</c> belongs to another pack, and <c>project.yaml</c> is given as <c>--map</c>.
/// </summary>
internal sealed partial class CaseFile(string text)
{
    private readonly List<(string Path, string Text)> _files =
        [.. Separator().Split(text.ReplaceLineEndings("\n")).Prepend("rules.snl").Chunk(2).Select(pair => (pair[0], pair[1]))];

    public CompileResult Compile(Optimizations optimizations = Optimizations.All) => PackCompiler.Compile(Pack("Case", "")!, new()
    {
        PrintsPlans = true,
        Optimizations = optimizations,
        ProjectMaps = [.. from file in _files where file.Path == "project.yaml" select SourceFile.FromText(file.Path, file.Text)],
    });

    /// <summary>The case with each diagnostic marked under the text at fault.</summary>
    public string Annotated()
    {
        var diagnostics = Compile().Diagnostics.ToLookup(diagnostic => (diagnostic.Location.File, diagnostic.Location.Line));
        Assert.All(diagnostics, line => Assert.Contains(line.Key.File, _files.Select(file => file.Path)));
        var result = new StringBuilder();
        foreach (var (path, content) in _files)
        {
            result.Append(path == "rules.snl" ? "" : $"--- {path}\n");
            foreach (var (index, line) in content.TrimEnd('\n').Split('\n').Index())
            {
                result.Append(line).Append('\n');
                foreach (var diagnostic in diagnostics[(path, index + 1)])
                {
                    var at = diagnostic.Location;
                    var width = Math.Max(1, (at.EndLine == at.Line ? at.EndColumn : line.Length + 1) - at.Column);
                    result.Append(' ', at.Column - 1).Append('^', width)
                        .Append(diagnostic.ToString()[(at.ToString().Length + 1)..]).Append('\n');
                }
            }
        }

        return result.ToString();
    }

    private PackSources? Pack(string name, string folder)
    {
        List<SourceFile> files =
        [
            .. from file in _files
               where file.Path != "project.yaml" && file.Path[..(file.Path.LastIndexOf('/') + 1)] == folder
               select SourceFile.FromText(file.Path[folder.Length..], file.Text, file.Path),
        ];
        return files.Count == 0 ? null : new(name, files, import => Pack(import, $"{import}/"));
    }

    [GeneratedRegex(@"^--- (\S+)\n", RegexOptions.Multiline)]
    private static partial Regex Separator();
}

using System.Text;
using System.Text.Json;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Tests.Support;

/// <summary>A temporary folder in which a test writes files and runs the tool, in process.</summary>
public abstract class Workspace : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("rulec test ");

    protected static string House { get; } = Repository.PathOf("samples/house.ifc");

    /// <summary>Selects the items of Residential that the house's deliberate faults are made for.</summary>
    protected static string[] OnlyHouseFaults => ["--only", "5.2.2", "--only", "7.2.1", "--only", "room-*"];

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.GetFullPath(name, _folder.FullName);

    protected string Write(string name, string text)
    {
        var path = PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    protected string WritePack(string folder, string name, string rules, string imports = "Core")
    {
        Write($"{folder}/pack.yaml", $"name: {name}\nversion: 1.2.3\nimports: [{imports}]\n");
        Write($"{folder}/rules.snl", rules);
        return PathOf(folder);
    }

    private protected static Outcome Rulec(params string[] args) => Rulec(_ => null, args);

    private protected static Outcome Rulec(Func<string, string?> environment, string[] args) =>
        Run(host => host with { Environment = environment }, args);

    /// <summary>As if this were the current folder, on 2030-01-15.</summary>
    private protected Outcome RulecHere(params string[] args) =>
        Run(host => host with { Folder = _folder.FullName, Today = new(2030, 1, 15), Environment = _ => null }, args);

    private protected static Outcome RulecShipping(string packs, params string[] args) =>
        Run(host => host with { ShippedPacks = packs, Environment = _ => null }, args);

    private static Outcome Run(Func<Host, Host> change, string[] args)
    {
        using MemoryStream output = new(), error = new();
        var host = new Host(output, error, Path.Combine(AppContext.BaseDirectory, "rulepacks"));
        var exitCode = Cli.Run(args, change(host));
        return new((int)exitCode, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}

internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public JsonElement Json => Output.Length > 0 ? JsonElement.Parse(Output) : throw new InvalidOperationException(Error);

    public List<JsonElement> Rules => [.. Json.GetProperty("rules").EnumerateArray()];

    public List<string?> RuleIds => [.. Rules.Select(rule => rule.GetProperty("id").GetString())];

    public List<string?> NamesWith(string verdict) =>
    [
        .. Rules.SelectMany(rule => rule.GetProperty("findings").EnumerateArray())
            .Where(finding => finding.GetProperty("verdict").ValueEquals(verdict))
            .Select(finding => finding.GetProperty("name").GetString()),
    ];

    /// <summary>Exit code 2, no result, and a single line that holds each of <paramref name="parts"/>.</summary>
    public void ShouldBeRefused(params string[] parts)
    {
        var line = Assert.Single(Error.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        Assert.All(parts, part => Assert.Contains(part, line, StringComparison.Ordinal));
        Assert.Equal((2, ""), (ExitCode, Output));
    }
}

using System.CommandLine;
using RuleCompiler.Bundles;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Checker.Settings;
using RuleCompiler.Emit;
using RuleCompiler.Files;
using RuleCompiler.Optimization;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

/// <summary>The options of every command that takes a pack, and the loading that they steer.</summary>
internal sealed class PackOptions
{
    public const string PackHelp =
        "A pack's folder, a .spl bundle, a .nupkg package, a .snl or .ids file, or a shipped pack such as Residential.";

    private readonly Option<string[]> _maps = new("--map")
    {
        HelpName = "FILE",
        Description = "A map of the project's own, whose terms replace the pack's.",
    };

    private readonly Option<string[]> _references = new("--reference")
    {
        HelpName = "FILE.spl",
        Description = "A bundle, or its package, that a pack imports.",
    };

    private readonly Option<bool> _noOptimize = new("--no-optimize") { Description = "Use the plain translation to SPARQL." };

    public void AddTo(Command command)
    {
        command.Add(_maps);
        command.Add(_references);
        command.Add(_noOptimize);
    }

    public IEnumerable<string> Files(ParseResult parsed) => [.. PathsOf(_maps, parsed), .. PathsOf(_references, parsed)];

    /// <summary>Prints the diagnostics of all the packs, and gives null if any of them has an error.</summary>
    public List<Bundle>? Load(IEnumerable<string> packs, ParseResult parsed, Host host, string? version = null) =>
        Compile(packs, parsed, host, ProjectFile.None, new() { Version = version })?.ConvertAll(result => result.Bundle!);

    /// <summary>Like <see cref="Load"/>, for one pack and with the plans of its rules.</summary>
    public CompileResult? LoadWithPlans(string pack, ParseResult parsed, Host host) =>
        Compile([pack], parsed, host, ProjectFile.None, new() { PrintsPlans = true })?.Single();

    /// <summary>Like <see cref="Load"/>, with a project's maps and references before those of the command line.</summary>
    public List<CompileResult>? Compile(
        IEnumerable<string> packs, ParseResult parsed, Host host, ProjectFile project, CompileOptions wanted)
    {
        var options = wanted with
        {
            ProjectMaps =
                [.. project.Maps.Concat(PathsOf(_maps, parsed)).Select(path => SourceReader.ReadFile(path, host.Limits))],
            Optimizations = parsed.GetValue(_noOptimize) ? Optimizations.None : Optimizations.All,
            SharesMaps = packs.Distinct().Count() > 1,
            Limits = host.Limits,
        };
        var references = PathsOf(_references, parsed).Concat(project.References)
            .Select(path => BundleFile.Load(path, host.Limits)).ToList();
        var resolver = new PackResolver(host.ShippedPacks, references, options);
        var results = packs.Distinct().Select(resolver.Load).ToList();
        foreach (var diagnostic in results.SelectMany(result => result.Diagnostics).Distinct())
        {
            host.Tell(diagnostic.ToString());
        }

        if (results.Exists(result => result.Bundle is null))
        {
            return null;
        }

        var undeclared = results.SelectMany(result => result.UndeclaredParameters).GroupBy(error => error.Location)
            .Where(errors => errors.Count() == results.Count)
            .Select(errors => errors.MaxBy(error => error.Message.Length)!)
            .ToList();
        undeclared.ForEach(error => host.Tell(error.ToString()));
        return undeclared.Count > 0 ? null : results;
    }

    private static List<string> PathsOf(Option<string[]> option, ParseResult parsed) =>
        Wildcards.Expand(parsed.GetValue(option) ?? []);
}

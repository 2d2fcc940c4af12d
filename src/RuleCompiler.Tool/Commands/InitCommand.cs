using System.CommandLine;
using System.Text;
using RuleCompiler.Authoring.Starting;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Results;
using RuleCompiler.Checker.Settings;
using RuleCompiler.Files;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class InitCommand : Command
{
    private readonly Argument<string[]> _models = new("MODEL")
    {
        Description = "The project's models. Without any, the .ifc and .ifczip files of this folder.",
    };

    public InitCommand(Host host)
        : base("init", $"Write {ProjectFile.UsualName} for some models, with the packs that suit them.")
    {
        Add(_models);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private static List<string> ModelsIn(string folder) =>
    [
        .. Directory.EnumerateFiles(folder).Where(path => Path.GetExtension(path).ToUpperInvariant() is ".IFC" or ".IFCZIP")
            .Order(StringComparer.Ordinal),
    ];

    private static void Write(string path, string text) =>
        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var path = Path.Combine(host.Folder, ProjectFile.UsualName);
        if (Path.Exists(path))
        {
            throw new RuleCompilerException($"{path}: this exists, and may hold your edits. Change it by hand, or delete it.");
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var paths = parsed.GetValue(_models) is [_, ..] named ? Wildcards.Expand(named) : ModelsIn(folder);
        if (paths.Count == 0)
        {
            throw new RuleCompilerException(
                "This folder has no .ifc or .ifczip file. Name the models, as in: rulec init exports/*.ifc");
        }

        using var models = new ModelLoader(paths, schema: null, host.Limits);
        var packs = host.While("Reading the model", _ => PackAdvice.For(models));
        var decisions = Path.Combine(host.Folder, StarterProject.DecisionsName);
        if (!Path.Exists(decisions))
        {
            Write(decisions, StarterProject.Decisions);
        }

        Write(path, StarterProject.Project(paths.Select(model => Path.GetRelativePath(folder, model)), packs));
        host.Print($"Wrote {ProjectFile.UsualName} for {Wording.Count(paths.Count, "model")}. 'rulec check' now runs it.\n");
        packs.ForEach(pack => host.Print($"  {(pack.IsCode ? "suggested" : "included"),-10} {pack.Pack,-15} {pack.Why}\n"));
        return ExitCode.Success;
    }
}

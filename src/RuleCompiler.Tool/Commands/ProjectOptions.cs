using System.CommandLine;
using RuleCompiler.Authoring.Starting;
using RuleCompiler.Bundles;
using RuleCompiler.Checker.Settings;
using RuleCompiler.Files;
using RuleCompiler.Schema;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

/// <summary>What is to be checked, from the command line and the project file together.</summary>
/// <param name="Project">It is <see cref="ProjectFile.None"/> if there is none.</param>
/// <param name="Models">Their paths.</param>
/// <param name="Packs">As <c>--pack</c> takes them. If there is none, those that suit any building are meant.</param>
/// <param name="Schema">What to read the models by.</param>
internal sealed record Subject(ProjectFile Project, IReadOnlyList<string> Models, IReadOnlyList<string> Packs, IfcSchema? Schema)
{
    public bool HasProjectPacks => Packs.SequenceEqual(Project.Packs);

    public bool HasProjectModels { get; init; }
}

/// <summary>The options of the commands that run a project's packs on its models.</summary>
internal sealed class ProjectOptions
{
    private readonly PackOptions _packs = new();
    private readonly ModelOptions _models = ModelOptions.ForChecking();
    private readonly SetOption _set = new();

    private readonly Option<string> _project = new("--project")
    {
        HelpName = "FILE",
        Description = $"The project file. Unless both models and packs are named, {ProjectFile.UsualName} is read if it is here.",
    };

    public void AddTo(Command command)
    {
        _models.AddTo(command);
        command.Add(_project);
        command.Add(_set);
        _packs.AddTo(command);
    }

    public Subject Read(ParseResult parsed, Host host, bool needsModel = true)
    {
        var (models, packs) = _models.Read(parsed, needsModel: false);
        var isSpeltOut = packs.Count > 0 && (models.Count > 0 || !needsModel);
        var usual = Path.Combine(host.Folder, ProjectFile.UsualName);
        var path = parsed.GetValue(_project) ?? (!isSpeltOut && File.Exists(usual) ? usual : null);
        var project = path is null ? ProjectFile.None : ProjectFile.Read(path, host.Limits);
        if (needsModel && models.Count + project.Models.Count == 0)
        {
            var command = $"rulec {parsed.CommandResult.Command.Name}";
            throw new RuleCompilerException(path is null
                ? $"{command} needs a model, as in: {command} house.ifc --pack Residential. 'rulec init' writes a project file."
                : $"{path}: it names no models. List them under 'models'.");
        }

        var schema =
            _models.Schema(parsed, host) ?? (project.Schema is null ? null : SchemaFile.Load(project.Schema, host.Limits));
        return new(project, models.Count > 0 ? models : Wildcards.Expand(project.Models), packs.Count > 0 ? packs : project.Packs,
            schema)
        {
            HasProjectModels = models.Count == 0,
        };
    }

    /// <summary>Prints the diagnostics of the packs, and gives null if any has an error.</summary>
    public List<CompileResult>? Compile(Subject subject, ParseResult parsed, Host host, bool traces = false)
    {
        var names = subject.Packs.Count > 0
            ? subject.Packs
            : PackAdvice.General.Select(name => Path.Combine(host.ShippedPacks, name));
        if (_packs.Compile(names, parsed, host, subject.Project, new() { Traces = traces }) is not { } results)
        {
            return null;
        }

        var packs = results.ConvertAll(result => result.Bundle!);
        if (subject.Packs.Count == 0)
        {
            packs = ProjectParameters.Set(packs, PackAdvice.ClientParameter, "false", origin: "no pack named");
        }

        packs = subject.Project.Parameters.Aggregate(packs, (sofar, setting) => Apply(sofar, setting, subject));
        return [.. results.Zip(_set.Apply(packs, parsed), (result, pack) => result with { Bundle = pack })];
    }

    public List<Bundle>? Load(Subject subject, ParseResult parsed, Host host) =>
        Compile(subject, parsed, host)?.ConvertAll(result => result.Bundle!);

    /// <summary>The files that no output may replace.</summary>
    public IEnumerable<string?> Inputs(Subject subject, ParseResult parsed) =>
        [.. subject.Models, subject.Project.Path, .. subject.Project.Maps, .. _packs.Files(parsed)];

    private static List<Bundle> Apply(List<Bundle> packs, ProjectSetting setting, Subject subject)
    {
        var isDeclared = packs.SelectMany(pack => pack.Parameters)
            .Any(parameter => parameter.Name.Equals(setting.Name, StringComparison.OrdinalIgnoreCase));
        try
        {
            // Packs that the command line names need not have all of the project's parameters.
            return isDeclared || subject.HasProjectPacks
                ? ProjectParameters.Set(packs, setting.Name, setting.Value, Path.GetFileName(setting.Location.File))
                : packs;
        }
        catch (RuleCompilerException e)
        {
            throw new RuleCompilerException($"{setting.Location.File}({setting.Location.Line}): {e.Message}", e);
        }
    }
}

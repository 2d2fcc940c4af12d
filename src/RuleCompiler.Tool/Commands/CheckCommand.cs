using System.CommandLine;
using System.Diagnostics;
using RuleCompiler.Checker;
using RuleCompiler.Checker.Endpoints;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Reports;
using RuleCompiler.Checker.Results;
using RuleCompiler.Checker.Running;
using RuleCompiler.Files;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class CheckCommand : Command
{
    private readonly ProjectOptions _project = new();
    private readonly EndpointOptions _endpoint = new();
    private readonly FormatOption _format = new("json", "markdown");

    private readonly Option<string[]> _only = new("--only")
    {
        HelpName = "GLOB",
        Description = "Run only the rules whose id or item matches, such as '5.2.*'.",
    };

    private readonly Option<string[]> _reports = new("--report")
    {
        HelpName = "FILE",
        Description = $"Also write the full report to a {ReportFile.Extensions} file.",
    };

    private readonly Option<string> _baseline = new("--baseline")
    {
        HelpName = "OLD.json",
        Description = "Mark findings as new or fixed against an earlier JSON report, and fail only on new ones.",
    };

    private readonly Option<string> _decisions = new("--decisions")
    {
        HelpName = "FILE.yaml",
        Description = "The findings that reviewers have accepted.",
    };

    private readonly Option<bool> _all = new("--all") { Description = "List every issue, element and rule in the text." };
    private readonly Option<bool> _timings = new("--timings") { Description = "Add the time of each stage to the report." };
    private readonly Option<bool> _allowUnknown = new("--allow-unknown") { Description = "Exit with 0, not 3, for unknowns." };

    private readonly Option<bool> _allowWarnings = new("--allow-warnings")
    {
        Description = "Leave rules of severity warning out of the exit code.",
    };

    public CheckCommand(Host host)
        : base("check", "Check models against rule packs. Exit code: 0 passed, 1 failed, 2 could not check, 3 unknown.")
    {
        _project.AddTo(this);
        Array.ForEach<Option>(
            [_only, _format, _reports, _baseline, _decisions, _all, _allowUnknown, _allowWarnings, _timings], Add);
        _endpoint.AddTo(this);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var endpoint = _endpoint.Read(parsed, host);
        var hasGraph = endpoint?.ExistingGraph is not null;
        var subject = _project.Read(parsed, host, needsModel: !hasGraph);
        if (hasGraph && !subject.HasProjectModels)
        {
            throw new RuleCompilerException("--graph checks a graph on the server, so no model can be given with it.");
        }

        var project = subject.Project;
        var baseline = parsed.GetValue(_baseline) ?? project.Baseline;
        var decisions = parsed.GetValue(_decisions) ?? project.Decisions;
        var reportFiles = ReportFiles(subject, parsed, [baseline, decisions, .. _project.Inputs(subject, parsed)]);
        var allowance = new Allowance(
            parsed.GetValue(_allowUnknown) || project.AllowsUnknown, parsed.GetValue(_allowWarnings) || project.AllowsWarnings);
        var triage = Triage.Read(baseline, decisions, allowance, project.Name, host.Limits);

        using var loader = new ModelLoader(hasGraph ? [] : subject.Models, subject.Schema, host.Limits)
        {
            KeepsShapes = reportFiles.Exists(file => file.Draws),
        };
        var start = Stopwatch.GetTimestamp();
        if (_project.Load(subject, parsed, host) is not { } packs)
        {
            return ExitCode.Error;
        }

        var compileTime = Stopwatch.GetElapsedTime(start);
        var selections = RuleSelection.Of(packs, Patterns(subject, parsed));
        var (report, timings) = host.While("Reading the model", progress => endpoint is null
            ? ModelChecker.Run(loader, selections, progress)
            : new EndpointChecker(endpoint, selections, new(selections, progress)).Run(loader));
        if (parsed.GetValue(_timings))
        {
            report.Timings = timings with { Compile = compileTime };
        }

        triage.ApplyTo(report, host.Today);
        Print(report, parsed, host);
        reportFiles.ForEach(file => file.Write(report));
        if (subject.Packs.Count == 0)
        {
            host.Tell("No pack was named, so those that suit any building were run. 'rulec init' suggests others.");
        }

        return ExitPolicy.Decide(report);
    }

    private IReadOnlyList<string> Patterns(Subject subject, ParseResult parsed) => parsed.GetValue(_only) switch
    {
        [_, ..] given => given,
        _ => subject.HasProjectPacks ? subject.Project.Only : [],
    };

    /// <summary>A check of other models, packs or rules than the project's does not replace the project's reports.</summary>
    private List<ReportFile> ReportFiles(Subject subject, ParseResult parsed, string?[] inputs)
    {
        var isTheProjects = subject is { HasProjectModels: true, HasProjectPacks: true } && parsed.GetValue(_only) is null or [];
        List<string> paths = [.. isTheProjects ? subject.Project.Reports : [], .. parsed.GetValue(_reports) ?? []];
        var files = paths.Distinct().Select(path => new ReportFile(path)).ToList();
        paths.ForEach(path => AtomicFile.EnsureReplaceable(path, inputs));
        return files;
    }

    private void Print(CheckReport report, ParseResult parsed, Host host)
    {
        host.Warn(report.Warnings);
        switch (parsed.GetValue(_format))
        {
            case "json":
                JsonReport.Write(report, host.Output);
                break;
            case "markdown":
                MarkdownReport.Write(report, host.Output);
                break;
            default:
                TextReport.Write(report, host.Output, new TextOptions(host.UseColor, parsed.GetValue(_all)));
                break;
        }
    }
}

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
    private readonly PackOptions _packOptions = new();
    private readonly ModelOptions _modelOptions = ModelOptions.ForChecking();
    private readonly EndpointOptions _endpoint = new();
    private readonly SetOption _set = new();
    private readonly FormatOption _format = new("json");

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

    private readonly Option<bool> _all = new("--all") { Description = "Do not cut long lists in the text." };
    private readonly Option<bool> _timings = new("--timings") { Description = "Add the time of each stage to the report." };
    private readonly Option<bool> _allowUnknown = new("--allow-unknown") { Description = "Exit with 0, not 3, for unknowns." };

    private readonly Option<bool> _allowWarnings = new("--allow-warnings")
    {
        Description = "Leave rules of severity warning out of the exit code.",
    };

    public CheckCommand(Host host)
        : base("check", "Check models against rule packs. Exit code: 0 passed, 1 failed, 2 could not check, 3 unknown.")
    {
        _modelOptions.AddTo(this);
        Array.ForEach<Option>([_only, _format, _reports, _baseline, _all, _allowUnknown, _allowWarnings, _timings], Add);
        Add(_set);
        _packOptions.AddTo(this);
        _endpoint.AddTo(this);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var endpoint = _endpoint.Read(parsed, host);
        var hasGraph = endpoint?.ExistingGraph is not null;
        var (models, packNames) = _modelOptions.Read(parsed, needsModel: !hasGraph);
        if (hasGraph && models.Count > 0)
        {
            throw new RuleCompilerException("--graph checks a graph on the server, so no model can be given with it.");
        }

        var reports = parsed.GetValue(_reports) ?? [];
        var baseline = parsed.GetValue(_baseline);
        var reportFiles = reports.Select(path => new ReportFile(path)).ToList();
        Array.ForEach(reports, path => AtomicFile.EnsureReplaceable(path, [baseline, .. models]));
        var earlier = baseline is null ? null : Baseline.Read(baseline);

        using var loader = new ModelLoader(models, _modelOptions.Schema(parsed, host), host.Limits)
        {
            KeepsShapes = reportFiles.Exists(file => file.Draws),
        };
        var start = Stopwatch.GetTimestamp();
        if (_packOptions.Load(packNames, parsed, host) is not { } packs)
        {
            return ExitCode.Error;
        }

        var compileTime = Stopwatch.GetElapsedTime(start);
        var selections = RuleSelection.Of(_set.Apply(packs, parsed), parsed.GetValue(_only) ?? []);
        var (report, timings) = host.While("Reading the model", progress => endpoint is null
            ? ModelChecker.Run(loader, selections, progress)
            : new EndpointChecker(endpoint, selections, new(selections, progress)).Run(loader));
        if (parsed.GetValue(_timings))
        {
            report.Timings = timings with { Compile = compileTime };
        }

        report.Baseline = earlier is null ? null : new(earlier, report);
        report.AllowsUnknown = parsed.GetValue(_allowUnknown);
        Print(report, parsed, host);
        reportFiles.ForEach(file => file.Write(report));
        return new ExitPolicy(report.AllowsUnknown, parsed.GetValue(_allowWarnings)).Decide(report.Results, report.Baseline);
    }

    private void Print(CheckReport report, ParseResult parsed, Host host)
    {
        host.Warn(report.Warnings);
        if (_format.IsText(parsed))
        {
            TextReport.Write(report, host.Output, new TextOptions(host.UseColor, parsed.GetValue(_all)));
        }
        else
        {
            JsonReport.Write(report, host.Output);
        }
    }
}

using System.CommandLine;
using System.Text;
using RuleCompiler.Authoring.Integrity;
using RuleCompiler.Checker.Models;
using RuleCompiler.Files;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class IntegrityCommand : Command
{
    private readonly ProjectOptions _project = new();
    private readonly FormatOption _format = new("json");

    private readonly Option<string> _starter = new("--write-map")
    {
        HelpName = "FILE.yaml",
        Description = "Write a starter file for --map from the near misses and the rooms that were not recognised.",
    };

    public IntegrityCommand(Host host)
        : base("integrity", "List the data that packs need and the elements that lack it. Exit code: 0 complete, 3 not.")
    {
        _project.AddTo(this);
        Add(_format);
        Add(_starter);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var starter = parsed.GetValue(_starter);
        if (Path.Exists(starter))
        {
            throw new RuleCompilerException($"{starter}: this exists, and may hold your edits. Give another name, or delete it.");
        }

        var subject = _project.Read(parsed, host);
        using var models = new ModelLoader(subject.Models, subject.Schema, host.Limits);
        if (_project.Load(subject, parsed, host) is not { } packs)
        {
            return ExitCode.Error;
        }

        var report = host.While("Reading the model", _ => IntegrityChecker.Check(models, packs));
        host.Warn(report.Warnings);
        host.Print(_format.IsText(parsed) ? IntegrityWriter.Text(report) : IntegrityWriter.Json(report));
        if (starter is not null)
        {
            AtomicFile.Write(starter, stream => stream.Write(Encoding.UTF8.GetBytes(StarterMap.Write(report))));
        }

        return report.IsComplete ? ExitCode.Success : ExitCode.Unknown;
    }
}

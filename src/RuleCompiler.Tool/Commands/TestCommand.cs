using System.CommandLine;
using RuleCompiler.Authoring.Examples;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class TestCommand : Command
{
    private readonly PackOptions _packOptions = new();

    private readonly Argument<string> _folder = new("FOLDER")
    {
        Description = "The pack's folder.",
        DefaultValueFactory = _ => ".",
    };

    private readonly Option<bool> _requireCoverage = new("--require-coverage")
    {
        Description = "Fail if a rule lacks a passing or a failing example.",
    };

    public TestCommand(Host host)
        : base("test", "Run the examples in a pack's tests folder.")
    {
        Add(_folder);
        Add(_requireCoverage);
        _packOptions.AddTo(this);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var folder = parsed.GetRequiredValue(_folder);
        if (PackFolder.At(folder) is null)
        {
            throw new RuleCompilerException($"{folder}: this is not a pack's folder, with a pack.yaml or a rule file in it.");
        }

        if (_packOptions.Load([folder], parsed, host) is not [var pack])
        {
            return ExitCode.Error;
        }

        var report = ExampleRunner.RunFolder(pack, folder);
        foreach (var diagnostic in report.Diagnostics)
        {
            host.Tell(diagnostic.ToString());
        }

        host.Print(string.Concat(report.Summary(pack).Select(line => line + "\n")));
        report.EnsureAnyExample(pack, folder);
        return report switch
        {
            _ when report.Errors > report.NotMet => ExitCode.Error,
            { NotMet: > 0 } => ExitCode.RuleFailed,
            { CoversEveryRule: false } when parsed.GetValue(_requireCoverage) => ExitCode.RuleFailed,
            _ => ExitCode.Success,
        };
    }
}

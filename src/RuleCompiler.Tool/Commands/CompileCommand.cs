using System.CommandLine;
using RuleCompiler.Checker.Results;
using RuleCompiler.Files;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class CompileCommand : Command
{
    private readonly Argument<string> _pack = new("PACK") { Description = PackOptions.PackHelp };
    private readonly PackOptions _packOptions = new();

    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "FILE.spl",
        Description = "The bundle to write.",
        Required = true,
    };

    private readonly Option<string> _version = new("--pack-version")
    {
        HelpName = "VERSION",
        Description = "The bundle's version, in place of the one in pack.yaml.",
    };

    public CompileCommand(Host host)
        : base("compile", "Compile a rule pack to a bundle of SPARQL queries.")
    {
        Add(_pack);
        Add(_output);
        Add(_version);
        _packOptions.AddTo(this);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var output = parsed.GetRequiredValue(_output);
        if (!output.EndsWith(".spl", StringComparison.OrdinalIgnoreCase))
        {
            throw new RuleCompilerException($"{output}: a bundle's name must end in .spl.");
        }

        var pack = parsed.GetRequiredValue(_pack);
        AtomicFile.EnsureReplaceable(output, [pack, .. _packOptions.Files(parsed)]);
        if (_packOptions.Load([pack], parsed, host, parsed.GetValue(_version)) is not [var bundle])
        {
            return ExitCode.Error;
        }

        AtomicFile.Write(output, bundle.Save);
        host.Print($"{bundle.Name} {bundle.Version}: {Wording.Count(bundle.Rules.Count, "rule")} -> {output}\n");
        return ExitCode.Success;
    }
}

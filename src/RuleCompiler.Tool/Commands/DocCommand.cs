using System.CommandLine;
using System.Text;
using RuleCompiler.Authoring.Documenting;
using RuleCompiler.Checker.Results;
using RuleCompiler.Files;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class DocCommand : Command
{
    private readonly Argument<string> _pack =
        new("PACK") { Description = PackOptions.PackHelp, DefaultValueFactory = _ => "." };

    private readonly PackOptions _packOptions = new();

    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "FILE.md",
        Description = "The page to write. Without it, the page is printed.",
    };

    private readonly Option<bool> _check = new("--check")
    {
        Description = "Write nothing, and exit with 1 if the page at --output is not current.",
    };

    public DocCommand(Host host)
        : base("doc", "Write a catalogue of a pack's rules and a reference of its words, as Markdown.")
    {
        Add(_pack);
        Add(_output);
        Add(_check);
        _packOptions.AddTo(this);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var output = parsed.GetValue(_output);
        var onlyChecks = parsed.GetValue(_check);
        if (output is null && onlyChecks)
        {
            throw new RuleCompilerException("--check needs --output, the page to compare with.");
        }

        if (output?.EndsWith(".md", StringComparison.OrdinalIgnoreCase) == false)
        {
            throw new RuleCompilerException($"{output}: the name must end in .md.");
        }

        if (_packOptions.Load([parsed.GetRequiredValue(_pack)], parsed, host) is not [var bundle])
        {
            return ExitCode.Error;
        }

        var page = PackPage.Write(bundle, warning => host.Tell($"rulec: warning: {warning}"));
        if (output is null)
        {
            host.Print(page);
        }
        else if (!onlyChecks)
        {
            AtomicFile.Write(output, stream => stream.Write(Encoding.UTF8.GetBytes(page)));
            host.Print($"{bundle.Name} {bundle.Version}: {Wording.Count(bundle.Rules.Count, "rule")} -> {output}\n");
        }
        else if (!Holds(output, page))
        {
            host.Print($"{output} is not current. Run the same command without --check.\n");
            return ExitCode.RuleFailed;
        }

        return ExitCode.Success;
    }

    // Git may have given the file other line ends.
    private static bool Holds(string path, string page) =>
        File.Exists(path) && InputFile.Reading(path, () => File.ReadAllText(path)).ReplaceLineEndings("\n") == page;
}

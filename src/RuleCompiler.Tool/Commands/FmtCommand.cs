using System.CommandLine;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Checker.Results;
using RuleCompiler.Files;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Formatting;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class FmtCommand : Command
{
    private readonly Argument<string[]> _paths = new("PATH")
    {
        Description = "A .snl file, or a folder with all the .snl files below it. YAML and IDS files are not rewritten.",
        DefaultValueFactory = _ => ["."],
    };

    private readonly Option<bool> _check = new("--check")
    {
        Description = "Write nothing. Name the files that would change, and exit with 1 if there are any.",
    };

    public FmtCommand(Host host)
        : base("fmt", "Give rule files their one layout.")
    {
        Add(_paths);
        Add(_check);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private enum Outcome
    {
        Unchanged,
        Changed,
        Refused,
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var onlyChecks = parsed.GetValue(_check);
        var limits = host.Limits;
        var files = RuleFiles.Find(Wildcards.Expand(parsed.GetRequiredValue(_paths)), host.Tell);
        var outcomes = files.ConvertAll(path => Format(path, onlyChecks, limits, host));
        var changed = outcomes.Count(outcome => outcome == Outcome.Changed);
        var refused = outcomes.Count(outcome => outcome == Outcome.Refused);
        var errors = refused == 0 ? "" : $", {refused} left with errors";
        host.Tell($"{Wording.Count(files.Count, "rule file")}: {changed} {(onlyChecks ? "to format" : "formatted")}{errors}.");
        if (refused > 0)
        {
            return ExitCode.Error;
        }

        return onlyChecks && changed > 0 ? ExitCode.RuleFailed : ExitCode.Success;
    }

    /// <summary>A file that cannot be read, parsed or written does not stop the others.</summary>
    private static Outcome Format(string path, bool onlyChecks, Limits limits, Host host)
    {
        try
        {
            var file = SourceReader.ReadFile(path, limits);
            var diagnostics = new DiagnosticBag(limits);
            if (FileFormatter.Format(file, diagnostics) is not { } formatted)
            {
                diagnostics.Sorted().ToList().ForEach(diagnostic => host.Tell(diagnostic.ToString()));
                return Outcome.Refused;
            }

            if (formatted.SequenceEqual(file.Content))
            {
                return Outcome.Unchanged;
            }

            if (!onlyChecks)
            {
                AtomicFile.Write(path, stream => stream.Write(formatted));
            }

            host.Print(Wording.Printable(path) + "\n");
            return Outcome.Changed;
        }
        catch (RuleCompilerException e)
        {
            host.Fail(e.Message);
            return Outcome.Refused;
        }
    }
}

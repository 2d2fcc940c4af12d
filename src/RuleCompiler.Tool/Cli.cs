using System.CommandLine;
using RuleCompiler.Tool.Commands;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool;

/// <summary>Parses a command line, runs its command and turns every failure into a line and an exit code.</summary>
internal static class Cli
{
    public static ExitCode Run(string[] args, Host host)
    {
        try
        {
            var root = new RootCommand("Checks IFC building models against rules written in structured natural language.")
            {
                new CheckCommand(host), new InitCommand(host), new ExplainCommand(host),
                new CompileCommand(host), new TestCommand(host),
                new ExtractCommand(host), new DiffCommand(host), new ShowCommand(host), new ServeCommand(host),
                new IntegrityCommand(host), new OntologyCommand(host), new PacksCommand(host),
                new FmtCommand(host), new LspCommand(host), new DocCommand(host),
            };

            string[] words = args switch
            {
                [] => ["--help"],
                ["help", .. var command] => [.. command, "--help"],
                _ => args,
            };

            // A file's name may start with @.
            var parsed = root.Parse(words, new() { ResponseFileTokenReplacer = null });
            if (Usage.MistakeIn(parsed) is { } mistake)
            {
                host.Fail(mistake);
                return ExitCode.Error;
            }

            using var help = new StreamWriter(host.Output, leaveOpen: true) { NewLine = "\n" };
            var exitCode = parsed.Invoke(new() { Output = help, EnableDefaultExceptionHandler = false });
            return args is [] ? ExitCode.Error : (ExitCode)exitCode;
        }
        catch (Exception e)
        {
            Report(e, host);
            return ExitCode.Error;
        }
    }

    private static void Report(Exception failure, Host host)
    {
        switch (failure)
        {
            case AggregateException { InnerException: { } first }:
                Report(first, host);
                break;
            case RuleCompilerException or IOException or UnauthorizedAccessException:
                host.Fail(failure.Message);
                break;
            case OperationCanceledException:
                host.Fail("The work was interrupted.");
                break;
            case OutOfMemoryException:
                host.Fail("There is not enough memory for this work.");
                break;
            default:
                host.Fail("This is a fault in rulec itself. Please report it with the lines below.");
                Array.ForEach(failure.ToString().Split(Environment.NewLine), host.Tell);
                break;
        }
    }
}

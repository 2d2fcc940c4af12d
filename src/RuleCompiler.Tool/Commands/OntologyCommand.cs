using System.CommandLine;
using RuleCompiler.Authoring.Ontologies;
using RuleCompiler.Checker.Results;
using RuleCompiler.Files;
using RuleCompiler.Runtime.Rdf;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class OntologyCommand : Command
{
    private readonly Argument<string> _pack = new("PACK") { Description = PackOptions.PackHelp };
    private readonly PackOptions _packOptions = new();

    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "The file to write: .ttl, .nt or .owl.",
        Required = true,
    };

    public OntologyCommand(Host host)
        : base("ontology", "Write a pack's vocabulary as an OWL ontology.")
    {
        Add(_pack);
        Add(_output);
        _packOptions.AddTo(this);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var output = parsed.GetRequiredValue(_output);
        var format = RdfFormats.OfFile(output)
            ?? throw new RuleCompilerException($"{output}: the name must end in .ttl, .nt or .owl.");
        if (_packOptions.Load([parsed.GetRequiredValue(_pack)], parsed, host) is not [var bundle])
        {
            return ExitCode.Error;
        }

        var statements = OntologyWriter.Describe(bundle).ToList();
        AtomicFile.Write(output, stream => GraphFile.Write(stream, format, statements));
        host.Print($"{bundle.Name} {bundle.Version}: {Wording.Count(statements.Count, "triple")} -> {output}\n");
        return ExitCode.Success;
    }
}

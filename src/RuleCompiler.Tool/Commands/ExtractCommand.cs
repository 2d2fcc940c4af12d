using System.CommandLine;
using System.Globalization;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Checker.Models;
using RuleCompiler.Files;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Ifc.Prolog;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Rdf;
using RuleCompiler.Schema;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class ExtractCommand : Command
{
    private readonly PackOptions _packOptions = new();

    private readonly ModelOptions _modelOptions = new(
        modelHelp: "An .ifc or .ifczip file, or a zip that holds one.",
        packHelp: "Keep only what these packs read. Without one, everything is kept.");

    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "The file to write: .nt (N-Triples), .ttl (Turtle), .owl (RDF/XML) or .pl (Prolog facts).",
        Required = true,
    };

    public ExtractCommand(Host host)
        : base("extract", "Write the graph of a model, to check later or to query with other tools.")
    {
        _modelOptions.AddTo(this);
        Add(_output);
        _packOptions.AddTo(this);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var (models, packNames) = _modelOptions.Read(parsed);
        var output = parsed.GetRequiredValue(_output);
        AtomicFile.EnsureReplaceable(output, models);
        if (output.EndsWith(".pl", StringComparison.OrdinalIgnoreCase))
        {
            return packNames.Count == 0
                ? WriteFacts(models, _modelOptions.Schema(parsed, host), output, host)
                : throw new RuleCompilerException($"{output}: Prolog facts hold every instance, so --pack does not apply.");
        }

        var format = RdfFormats.OfFile(output)
            ?? throw new RuleCompilerException($"{output}: the name must end in .nt, .ttl, .owl or .pl.");
        if (_packOptions.Load(packNames, parsed, host) is not { } packs)
        {
            return ExitCode.Error;
        }

        var plan = packs.Count == 0 ? null : ExtractionPlan.Union(packs.Select(pack => pack.Plan));
        var schema = _modelOptions.Schema(parsed, host);
        var (graph, all) = host.While("Reading the model", _ => Extract(models, plan, schema, host.Limits));
        host.Warn(graph.Warnings);
        var kept = host.While("Writing the graph", _ =>
        {
            AtomicFile.Write(output, stream => GraphFile.Write(stream, format, GraphStatements.Of(graph)));
            return GraphSize.Of(graph);
        });
        host.Print(Table(kept, all ?? kept) + $"{GraphStatements.Count(graph)} triples -> {output}\n");
        return ExitCode.Success;
    }

    /// <summary>The graph, and what the models hold in all if a plan has pruned it.</summary>
    private static (Graph Graph, GraphSize? All) Extract(
        List<string> models, ExtractionPlan? plan, IfcSchema? schema, Limits limits)
    {
        using var files = ModelExtractor.Open(models, schema, limits, CancellationToken.None);
        var graph = ModelExtractor.Extract(files, new Demand(plan), CancellationToken.None).Graph;
        return (graph, plan is null ? null : GraphSize.Of(ModelExtractor.ExtractStatedValues(files, CancellationToken.None)));
    }

    private static string Table(GraphSize kept, GraphSize all) => string.Create(CultureInfo.InvariantCulture, $"""
        {"",-8} {"kept",10} {"dropped",10} {"total",10}
        elements {kept.Elements,10} {all.Elements - kept.Elements,10} {all.Elements,10}
        values   {kept.Values,10} {all.Values - kept.Values,10} {all.Values,10}

        """);

    private static ExitCode WriteFacts(List<string> models, IfcSchema? schema, string output, Host host)
    {
        var summary = host.While(
            "Writing facts", _ => AtomicFile.Write(output, file => FactWriter.Write(models, file, schema, host.Limits)));
        host.Warn(summary.Warnings);
        host.Print($"{summary.Instances} instances, {summary.Facts} facts -> {output}\n");
        return ExitCode.Success;
    }
}

using System.CommandLine;
using RuleCompiler.Checker.Endpoints;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

/// <summary>The options that send a check to a SPARQL server.</summary>
internal sealed class EndpointOptions
{
    private readonly Option<string> _query = new("--endpoint")
    {
        HelpName = "URL",
        Description = "Upload the graph to this SPARQL 1.1 server, and run the queries there.",
    };

    private readonly Option<string> _update = new("--update-endpoint")
    {
        HelpName = "URL",
        Description = "The server's address for updates, if it is another.",
    };

    private readonly Option<string> _graph = new("--graph")
    {
        HelpName = "IRI",
        Description = "Check this named graph on the server in place of a model.",
    };

    private readonly Option<bool> _keep = new("--keep-graph") { Description = "Leave the uploaded graph on the server." };

    public void AddTo(Command command) => Array.ForEach<Option>([_query, _update, _graph, _keep], command.Add);

    public EndpointSettings? Read(ParseResult parsed, Host host)
    {
        var update = parsed.GetValue(_update);
        var graph = parsed.GetValue(_graph);
        var keep = parsed.GetValue(_keep);
        if (parsed.GetValue(_query) is not { } address)
        {
            return update is null && graph is null && !keep
                ? null
                : throw new RuleCompilerException("--update-endpoint, --graph and --keep-graph need --endpoint.");
        }

        var query = EndpointSettings.ParseAddress(address, _query.Name);
        return new(query, update is null ? query : EndpointSettings.ParseAddress(update, _update.Name))
        {
            ExistingGraph = graph,
            KeepsGraph = keep,
            Tell = host.Tell,
            Environment = host.Environment,
            Limits = host.Limits,
        };
    }
}

using System.CommandLine;
using RuleCompiler.Tool.Hosting;
using RuleCompiler.Web;
using RuleCompiler.Web.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class ServeCommand : Command
{
    private readonly Option<int> _port = new("--port")
    {
        HelpName = "PORT",
        Description = "The port on 127.0.0.1. 0 picks a free one.",
        DefaultValueFactory = _ => 5150,
    };

    public ServeCommand(Host host)
        : base("serve", "Check models and write rules in the browser, on this computer only.")
    {
        Add(_port);
        SetAction(parsed => Serve(parsed.GetValue(_port), host).GetAwaiter().GetResult());
    }

    private static async Task Serve(int port, Host host)
    {
        var settings = new ServerSettings(host.ShippedPacks) { Port = port, Log = host.Tell, Limits = host.Limits };
        await using var server = await WebServer.Start(settings);
        host.Print($"{server.Address}\n");
        host.Tell("Open this address in a browser. Ctrl+C stops the server.");
        await server.WaitForSignal();
    }
}

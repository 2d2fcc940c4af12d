using System.CommandLine;
using RuleCompiler.Checker.Running;
using RuleCompiler.Checker.Settings;
using RuleCompiler.Tool.Hosting;
using RuleCompiler.Web;
using RuleCompiler.Web.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class ServeCommand : Command
{
    private readonly ProjectOptions _project = new();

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
        _project.AddTo(this);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private static async Task Serve(ServerSettings settings, Host host)
    {
        await using var server = await WebServer.Start(settings);
        host.Print($"{server.Address}\n");
        host.Tell("Open this address in a browser. Ctrl+C stops the server.");
        await server.WaitForSignal();
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var subject = _project.Read(parsed, host, needsModel: false);
        var settings =
            new ServerSettings(host.ShippedPacks) { Port = parsed.GetValue(_port), Log = host.Tell, Limits = host.Limits };
        if (subject.Project != ProjectFile.None || subject.Models.Count + subject.Packs.Count > 0)
        {
            if (_project.Load(subject, parsed, host) is not { } packs)
            {
                return ExitCode.Error;
            }

            var selections = RuleSelection.Of(packs, subject.HasProjectPacks ? subject.Project.Only : []);
            var project = new ServedProject(subject.Project, subject.Models, selections, subject.Schema);
            project.ReadTriage(host.Limits);
            settings = settings with { Project = project };
        }

        Serve(settings, host).GetAwaiter().GetResult();
        return ExitCode.Success;
    }
}

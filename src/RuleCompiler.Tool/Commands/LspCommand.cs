using System.CommandLine;
using RuleCompiler.Editing.Protocol;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class LspCommand : Command
{
    public LspCommand(Host host)
        : base("lsp", "Serve an editor by the Language Server Protocol, on standard input and output.")
    {
        Add(new Option<bool>("--stdio") { Description = "Changes nothing. Some editors pass it." });
        SetAction(_ => Run(host));
    }

    private static int Run(Host host) =>
        LanguageServer.Run(host.OpenInput(), host.Output, host.ShippedPacks, host.Limits, host.Tell);
}

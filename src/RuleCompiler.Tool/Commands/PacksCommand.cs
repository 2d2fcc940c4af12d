using System.CommandLine;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Checker.Results;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class PacksCommand : Command
{
    public PacksCommand(Host host)
        : base("packs", "List the rule packs that come with the tool.") => SetAction(_ => (int)Run(host));

    private static ExitCode Run(Host host)
    {
        var resolver = new PackResolver(host.ShippedPacks, [], new() { Limits = host.Limits });
        foreach (var result in PackFolder.In(host.ShippedPacks).Select(folder => resolver.Load(folder.Path)))
        {
            var pack = result.Bundle ?? throw new RuleCompilerException($"A shipped pack is damaged: {result.Diagnostics[0]}");
            host.Print($"{pack.Name,-16} {pack.Version,-8} {Wording.Count(pack.Rules.Count, "rule"),9}  {pack.Title}\n");
        }

        return ExitCode.Success;
    }
}

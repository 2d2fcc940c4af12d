using System.CommandLine;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Checker.Results;
using RuleCompiler.Files;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class PacksCommand : Command
{
    /// <summary>Publishing the tool runs this, to make the <see cref="CompiledPacks"/>.</summary>
    private readonly Option<string> _compileInto = new("--compile-into") { Hidden = true };

    public PacksCommand(Host host)
        : base("packs", "List the rule packs that come with the tool.")
    {
        Add(_compileInto);
        SetAction(parsed => (int)(parsed.GetValue(_compileInto) is { } folder ? CompileInto(folder, host) : List(host)));
    }

    private static ExitCode List(Host host)
    {
        var resolver = new PackResolver(host.ShippedPacks, [], new() { Limits = host.Limits });
        foreach (var result in PackFolder.In(host.ShippedPacks).Select(folder => resolver.Load(folder.Path)))
        {
            var pack = result.Bundle ?? throw Damaged(result);
            host.Print($"{pack.Name,-16} {pack.Version,-8} {Wording.Count(pack.Rules.Count, "rule"),9}  {pack.Title}\n");
        }

        return ExitCode.Success;
    }

    private static ExitCode CompileInto(string output, Host host)
    {
        var resolver = new PackResolver(host.ShippedPacks, [], new());
        foreach (var folder in PackFolder.In(host.ShippedPacks))
        {
            // A bundle keeps no warnings, so a pack that has one would say less than its sources do.
            var result = resolver.CompileFolder(folder);
            var pack = result is { Bundle: { } bundle, Diagnostics: [] } ? bundle : throw Damaged(result);
            AtomicFile.Write(Path.Combine(output, CompiledPacks.FileName(folder)), pack.Save);
        }

        return ExitCode.Success;
    }

    private static RuleCompilerException Damaged(CompileResult result) =>
        new($"A shipped pack is damaged: {result.Diagnostics[0]}");
}

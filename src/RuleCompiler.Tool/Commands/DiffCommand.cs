using System.CommandLine;
using RuleCompiler.Authoring.Diffs;
using RuleCompiler.Bundles;
using RuleCompiler.Checker.Models;
using RuleCompiler.Files;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class DiffCommand : Command
{
    private readonly Argument<string> _old = new("OLD") { Description = "The earlier version. " + PackOptions.PackHelp };
    private readonly Argument<string> _new = new("NEW") { Description = "The later version." };
    private readonly PackOptions _packOptions = new();
    private readonly FormatOption _format = new("markdown");
    private readonly SetOption _set = new();
    private readonly Option<bool> _each = new("--each") { Description = "Check each model by itself." };
    private readonly Option<bool> _all = new("--all") { Description = "List every changed line and turned element." };

    private readonly Argument<string[]> _models = new("MODEL")
    {
        Description = "A model on which to show the verdicts that turn. Several are one linked model.",
    };

    private readonly Option<bool> _checkVersion = new("--check-version")
    {
        Description = "Exit with 1 if the new pack's version is lower than its changes call for.",
    };

    public DiffCommand(Host host)
        : base("diff", "Show what changed between two versions of a pack, the rules that it reaches, and the verdicts that turn.")
    {
        Array.ForEach<Argument>([_old, _new, _models], Add);
        Array.ForEach<Option>([_format, _checkVersion, _each, _all, _set], Add);
        _packOptions.AddTo(this);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        if (_packOptions.Load([parsed.GetRequiredValue(_old), parsed.GetRequiredValue(_new)], parsed, host) is not { } packs)
        {
            return ExitCode.Error;
        }

        var diff = PackDiff.Between(packs[0], packs[^1]);
        var verdicts = Verdicts(_set.Apply(packs, parsed), parsed, host);
        host.Warn(verdicts.SelectMany(turned => turned.Warnings));
        host.Print(new DiffWriter(!_format.IsText(parsed), parsed.GetValue(_all)).Write(diff, verdicts));
        if (verdicts.SelectMany(turned => turned.Rules).Any(rule => rule.HasError))
        {
            return ExitCode.Error;
        }

        return parsed.GetValue(_checkVersion) && !diff.IsVersionEnough ? ExitCode.RuleFailed : ExitCode.Success;
    }

    private List<VerdictDiff> Verdicts(List<Bundle> packs, ParseResult parsed, Host host)
    {
        VerdictDiff On(string[] linked) => host.While(
            "Checking the model",
            _ => VerdictDiff.Between(packs[0], packs[^1], () => new ModelLoader(linked, schema: null, host.Limits)));

        var models = Wildcards.Expand(parsed.GetValue(_models) ?? []);
        var modelsInACheck = parsed.GetValue(_each) ? 1 : Math.Max(models.Count, 1);
        return [.. models.Chunk(modelsInACheck).Select(On)];
    }
}

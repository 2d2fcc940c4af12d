using System.CommandLine;
using RuleCompiler.Authoring.Diffs;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class DiffCommand : Command
{
    private readonly Argument<string> _old = new("OLD") { Description = "The earlier version. " + PackOptions.PackHelp };
    private readonly Argument<string> _new = new("NEW") { Description = "The later version." };
    private readonly PackOptions _packOptions = new();
    private readonly FormatOption _format = new("markdown");

    private readonly Option<bool> _checkVersion = new("--check-version")
    {
        Description = "Exit with 1 if the new pack's version is lower than its changes call for.",
    };

    public DiffCommand(Host host)
        : base("diff", "List the rules that changed between two versions of a pack, and the version step that this calls for.")
    {
        Add(_old);
        Add(_new);
        Add(_format);
        Add(_checkVersion);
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
        host.Print(DiffWriter.Write(diff, !_format.IsText(parsed)));
        return parsed.GetValue(_checkVersion) && !diff.IsVersionEnough ? ExitCode.RuleFailed : ExitCode.Success;
    }
}

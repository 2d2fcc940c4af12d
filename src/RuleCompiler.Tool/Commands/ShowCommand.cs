using System.CommandLine;
using RuleCompiler.Bundles;
using RuleCompiler.Checker.Running;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class ShowCommand : Command
{
    private readonly Argument<string> _pack = new("PACK") { Description = PackOptions.PackHelp };
    private readonly PackOptions _packOptions = new();

    private readonly Argument<string[]> _rules = new("RULE")
    {
        Description = "The id of a rule or an item, with * and ? as wildcards. Without one, all rules are shown.",
    };

    private readonly Option<bool> _plan = new("--plan") { Description = "Print each rule's plan in place of its SPARQL." };

    public ShowCommand(Host host)
        : base("show", "Print rules with their sentences and SPARQL.")
    {
        Add(_pack);
        Add(_rules);
        Add(_plan);
        _packOptions.AddTo(this);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        // Each query and each plan begins with its rule's id and sentence as a comment.
        var texts = parsed.GetValue(_plan) ? Plans(parsed, host) : Queries(parsed, host);
        if (texts is null)
        {
            return ExitCode.Error;
        }

        host.Print(string.Join("\n", texts));
        return ExitCode.Success;
    }

    private IEnumerable<string>? Queries(ParseResult parsed, Host host) =>
        _packOptions.Load([parsed.GetRequiredValue(_pack)], parsed, host) is [var pack]
            ? Chosen(pack, parsed).Select(rule => rule.Sparql)
            : null;

    private IEnumerable<string>? Plans(ParseResult parsed, Host host) =>
        _packOptions.LoadWithPlans(parsed.GetRequiredValue(_pack), parsed, host) is { Bundle: { } pack, Plans: { } plans }
            ? Chosen(pack, parsed).Select(rule => plans[rule.Id])
            : null;

    private IEnumerable<Rule> Chosen(Bundle pack, ParseResult parsed) =>
        RuleSelection.Of([pack], parsed.GetValue(_rules) ?? []).SelectMany(selection => selection.Rules);
}

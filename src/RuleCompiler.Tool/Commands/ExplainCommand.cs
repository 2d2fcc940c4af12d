using System.CommandLine;
using RuleCompiler.Authoring.Explaining;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Reports;
using RuleCompiler.Checker.Running;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

internal sealed class ExplainCommand : Command
{
    private readonly ProjectOptions _project = new();

    private readonly Option<string> _rule = new("--rule")
    {
        HelpName = "ID",
        Description = "A rule or an item, such as 5.2.2-1 or Residential/5.2.2.",
        Required = true,
    };

    private readonly Option<string> _element = new("--element")
    {
        HelpName = "ELEMENT",
        Description = "A GlobalId, a STEP id such as '#714', or a name.",
        Required = true,
    };

    private readonly Option<bool> _all = new("--all") { Description = "Open every definition, and list every related element." };

    public ExplainCommand(Host host)
        : base("explain", "Show why a rule passes, fails or leaves out one element: each clause, value and source.")
    {
        _project.AddTo(this);
        Array.ForEach<Option>([_rule, _element, _all], Add);
        SetAction(parsed => (int)Run(parsed, host));
    }

    private ExitCode Run(ParseResult parsed, Host host)
    {
        var subject = _project.Read(parsed, host);
        using var models = new ModelLoader(subject.Models, subject.Schema, host.Limits);
        if (_project.Compile(subject, parsed, host, traces: true) is not { } packs)
        {
            return ExitCode.Error;
        }

        var selections = RuleSelection.Of(packs.ConvertAll(pack => pack.Bundle!), [parsed.GetRequiredValue(_rule)]);
        var meant = selections.Zip(packs, (selection, pack) => (selection.Pack, selection.Rules, pack.Trace))
            .Where(each => each.Rules.Count > 0).ToList();
        var explanations = host.While("Reading the model", _ =>
        {
            var explainer = new RuleExplainer(models, meant.ConvertAll(each => each.Pack), parsed.GetRequiredValue(_element));
            return meant.SelectMany(each => each.Rules, (each, rule) => explainer.Explain(each.Pack, rule, each.Trace!)).ToList();
        });

        using var output = new StyledWriter(host.Output, host.UseColor);
        var writer = new ExplanationWriter(output, parsed.GetValue(_all));
        foreach (var (index, explanation) in explanations.Index())
        {
            if (index > 0)
            {
                output.WriteLine();
            }

            writer.Write(explanation);
        }

        return ExitCode.Success;
    }
}

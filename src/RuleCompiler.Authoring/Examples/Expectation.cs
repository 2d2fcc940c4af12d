using RuleCompiler.Bundles;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;
using RuleCompiler.Runtime;

namespace RuleCompiler.Authoring.Examples;

/// <summary>A verdict that an example expects of a rule, or of an item's rules together.</summary>
/// <param name="Id">The rule or item, as written.</param>
/// <param name="Rules">The rules that the id stands for.</param>
/// <param name="Element">Null for the model as a whole.</param>
/// <param name="Verdict">For an element, <see cref="Verdict.NotApplicable"/> means that it is not counted.</param>
internal sealed record Expectation(Name Id, IReadOnlyList<Rule> Rules, Name? Element, Verdict Verdict)
{
    private static readonly Verdict[] Verdicts = [Verdict.Pass, Verdict.Fail, Verdict.Unknown, Verdict.NotApplicable];

    public static string Spell(Verdict verdict, bool ofModel) => verdict switch
    {
        Verdict.Pass => "pass",
        Verdict.Fail => "fail",
        Verdict.Unknown => "unknown",
        Verdict.NotApplicable => ofModel ? "not-applicable" : "not-counted",
        _ => "an error",
    };

    public static List<Expectation> Read(YamlNode? node, Bundle pack, DiagnosticBag diagnostics)
    {
        var yaml = new YamlShapes(diagnostics);
        List<Expectation> expectations = [];
        foreach (var (id, value) in yaml.Entries(node))
        {
            var rules = pack.Rules.Where(rule => id.Is(rule.Item)).ToList();
            rules = rules.Count > 0 ? rules : [.. pack.Rules.Where(rule => id.Is(rule.Id))];
            if (rules.Count == 0)
            {
                diagnostics.Add(ExampleDiagnostics.UnknownRule(id, pack.Rules.SelectMany(rule => new[] { rule.Item, rule.Id })));
            }

            var errorsBefore = diagnostics.ErrorsReported;
            var subjects = Subjects(value, yaml).ToList();
            if (subjects.Count == 0 && diagnostics.ErrorsReported == errorsBefore)
            {
                diagnostics.Add(MapDiagnostics.WrongShape(value.Location, "a verdict of the model or of some element"));
            }

            expectations.AddRange(subjects.Select(each => new Expectation(id, rules, each.Element, each.Verdict)));
        }

        if (node is { IsNothing: true } or YamlMap { Entries: [] })
        {
            diagnostics.Add(MapDiagnostics.WrongShape(node.Location, "a verdict of some rule"));
        }

        return expectations;
    }

    public static IEnumerable<(Name? Element, Verdict Verdict)> Subjects(YamlNode node, YamlShapes yaml)
    {
        var fields = node is YamlMap ? yaml.Fields(node, [.. Verdicts.Select(verdict => Spell(verdict, false)), "model"]) : null;
        var ofModel = yaml.Choice(fields is null ? node : fields["model"], [.. Verdicts.Select(verdict => Spell(verdict, true))]);
        foreach (var verdict in Verdicts)
        {
            if (Spell(verdict, true) == ofModel)
            {
                yield return (null, verdict);
            }

            foreach (var element in YamlShapes.Items(fields?[Spell(verdict, false)]).Select(yaml.ReadName).OfType<Name>())
            {
                yield return (element, verdict);
            }
        }
    }
}

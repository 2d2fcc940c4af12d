using RuleCompiler.Bundles;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Yaml;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Authoring.Examples;

/// <summary>Runs a pack's examples through extraction and the pack's queries. docs/testing.md has their format.</summary>
internal sealed class ExampleRunner(Bundle pack)
{
    public const string TestsFolder = "tests";

    // As the verdicts of elements make a rule's, so those of rules make an item's.
    private static readonly Verdict[] WorstFirst =
        [Verdict.Error, Verdict.Fail, Verdict.Unknown, Verdict.Pass, Verdict.NotApplicable];

    private readonly DiagnosticBag _diagnostics = new(pack.Limits);
    private readonly HashSet<(string Rule, Verdict Verdict)> _shown = [];
    private int _met;
    private int _notMet;

    public static string[] Keys => ["elements", "model", "parameters", "expect"];

    public static ExampleReport RunFolder(Bundle pack, string packFolder)
    {
        var folder = Path.Combine(packFolder, TestsFolder);
        var files = Directory.Exists(folder) ? SourceReader.ReadFolder(folder, pack.Limits) : [];
        return Run(pack, files.Where(file => Path.GetExtension(file.Path).ToUpperInvariant() is not (".SNL" or ".IDS")));
    }

    public static ExampleReport Run(Bundle pack, IEnumerable<SourceFile> files) => new ExampleRunner(pack).RunAll(files);

    private ExampleReport RunAll(IEnumerable<SourceFile> files)
    {
        foreach (var file in files)
        {
            if (file.WarnIfMisnamed(_diagnostics))
            {
                continue;
            }

            var documents = SourceDecoder.Decode(file, _diagnostics) is { } text ? YamlReader.Read(text, _diagnostics) : null;
            foreach (var document in documents ?? [])
            {
                RunExample(document, Path.GetDirectoryName(file.DisplayPath) ?? "");
            }
        }

        return new(_diagnostics.Sorted(), _met, _notMet, Lacking(Verdict.Pass), Lacking(Verdict.Fail));
    }

    private List<Rule> Lacking(Verdict verdict) => [.. pack.Rules.Where(rule => !_shown.Contains((rule.Id, verdict)))];

    private void RunExample(YamlNode document, string folder)
    {
        var yaml = new YamlShapes(_diagnostics);
        var errorsBefore = _diagnostics.ErrorsReported;
        var fields = yaml.Fields(document, Keys);
        fields.Exclude("elements", "model");
        var configured = WithParameters(fields["parameters"], yaml);
        var expectations = Expectation.Read(fields.Required("expect"), configured, _diagnostics);
        var paths = YamlShapes.Items(fields["model"])
            .Select(item => Path.Combine(folder, yaml.ReadPath(item) ?? ""))
            .ToList();
        var scene = paths.Count == 0
            ? _diagnostics.UntilTooManyErrors(() => SceneWriter.Write(fields.Required("elements"), pack.Plan, _diagnostics))
            : null;
        if (_diagnostics.ErrorsReported > errorsBefore)
        {
            return;
        }

        try
        {
            List<Rule> rules = [.. expectations.SelectMany(expectation => expectation.Rules).Distinct()];
            var model = scene is null ? ExampleModel.Check(paths, pack, rules) : ExampleModel.Check(scene, pack, rules);
            var results = model.Results.ToDictionary(result => result.Rule);
            expectations.ForEach(expectation => Judge(expectation, [.. expectation.Rules.Select(rule => results[rule])], model));
        }
        catch (RuleCompilerException e)
        {
            _diagnostics.Add(ExampleDiagnostics.UnreadableModel((fields["model"] ?? document).Location, e.Message));
        }
    }

    private Bundle WithParameters(YamlNode? settings, YamlShapes yaml)
    {
        var configured = pack;
        foreach (var (name, node) in yaml.Entries(settings))
        {
            try
            {
                if (yaml.Scalar(node) is { } value)
                {
                    configured = ProjectParameters.Set([configured], name.Text, value.Text, "example")[0];
                }
            }
            catch (RuleCompilerException e)
            {
                _diagnostics.Add(TableDiagnostics.WrongValue(name.Location, e.Message));
            }
        }

        return configured;
    }

    private void Judge(Expectation expectation, List<RuleResult> results, ExampleModel model)
    {
        if (expectation.Element is not { } name)
        {
            Compare(expectation, results.ConvertAll(OfModel));
            return;
        }

        switch (model.Elements[name.Text].ToList())
        {
            case [var element]:
                Compare(expectation, results.ConvertAll(result => OfElement(result, element)));
                break;
            case []:
                _diagnostics.Add(ExampleDiagnostics.UnknownElement(name, model.Elements.Select(group => group.Key)));
                break;
            case var several:
                _diagnostics.Add(ExampleDiagnostics.AmbiguousElement(name, several.Count));
                break;
        }
    }

    private static Outcome OfModel(RuleResult result)
    {
        var first = result.Findings.FirstOrDefault(finding => finding.Verdict == result.Verdict);
        return new(result.Rule, result.Verdict, result.Reason ?? (first is null ? null : $"{first.Name}: {first.Reason}"));
    }

    private static Outcome OfElement(RuleResult result, RdfTerm element)
    {
        if (result.Verdict == Verdict.Error)
        {
            return OfModel(result);
        }

        if (result.Findings.FirstOrDefault(each => RdfTerm.OfElement(each.Model, each.StepId).Equals(element)) is { } finding)
        {
            return new(result.Rule, finding.Verdict, finding.Reason);
        }

        return new(result.Rule, result.PassedElements.Contains(element) ? Verdict.Pass : Verdict.NotApplicable, Reason: null);
    }

    private void Compare(Expectation expectation, List<Outcome> outcomes)
    {
        var found = outcomes.MinBy(outcome => Array.IndexOf(WorstFirst, outcome.Verdict))!;
        if (found.Verdict == expectation.Verdict)
        {
            _met++;
            _shown.UnionWith(outcomes.Where(each => each.Verdict == found.Verdict).Select(each => (each.Rule.Id, each.Verdict)));
            return;
        }

        _notMet++;
        var element = expectation.Element;
        var ofModel = expectation.Element is null;
        _diagnostics.Add(ExampleDiagnostics.NotMet(
            (element ?? expectation.Id).Location, expectation.Id.Text, element is null ? "the model" : $"'{element.Text}'",
            Expectation.Spell(expectation.Verdict, ofModel), Expectation.Spell(found.Verdict, ofModel), found.Reason));
    }

    private sealed record Outcome(Rule Rule, Verdict Verdict, string? Reason);
}

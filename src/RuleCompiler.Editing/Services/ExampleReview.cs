using RuleCompiler.Authoring.Examples;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;
using RuleCompiler.Schema;

namespace RuleCompiler.Editing.Services;

/// <summary>Finds the mistakes in a file of examples that show without running them.</summary>
internal sealed class ExampleReview(SemanticModel model, DiagnosticBag diagnostics)
{
    private readonly YamlShapes _yaml = new(diagnostics);

    // A pack with an error lacks rules and words that its examples rightly name.
    private readonly bool _isSound = model.Diagnostics.All(found => found.Severity != Severity.Error);

    public static IReadOnlyList<Diagnostic> Of(Document document, SemanticModel model, Limits limits)
    {
        var diagnostics = new DiagnosticBag(limits);
        diagnostics.UntilTooManyErrors(() => new ExampleReview(model, diagnostics).Review(document));
        return diagnostics.Sorted();
    }

    private ExampleReview Review(Document document)
    {
        foreach (var example in document.Yaml ?? YamlReader.Read(document.Source, diagnostics) ?? [])
        {
            var fields = _yaml.Fields(example, ExampleRunner.Keys);
            fields.Exclude("elements", "model");
            var scene = fields["model"] is null ? SceneWriter.Write(fields.Required("elements"), Plan(), diagnostics) : null;
            ReviewParameters(fields["parameters"]);
            ReviewExpectations(fields.Required("expect"), scene);
        }

        return this;
    }

    private void ReviewParameters(YamlNode? settings)
    {
        var declared = model.Layer.Visible.SelectMany(layer => layer.Properties).SelectMany(entries => entries)
            .Where(symbol => symbol.Meaning is Given)
            .ToList();
        foreach (var (name, node) in _yaml.Entries(settings))
        {
            var parameter = declared.Find(symbol => name.Is(symbol.Name));
            if (parameter?.Meaning is Given given && _yaml.Scalar(node) is { } value)
            {
                ParameterReader.Value(name.Text, given.Domain, value, diagnostics);
            }
            else if (parameter is null && _isSound)
            {
                var known = declared.ConvertAll(each => each.Name);
                diagnostics.Add(TableDiagnostics.UnknownParameter(name.Location, name.Text, known));
            }
        }
    }

    private void ReviewExpectations(YamlNode? expectations, WrittenScene? scene)
    {
        var ids = model.Rules.SelectMany(rule => (string[])[rule.Item.Id.Text, rule.Id]).ToList();
        foreach (var (id, verdicts) in _yaml.Entries(expectations))
        {
            if (_isSound && !ids.Exists(id.Is))
            {
                diagnostics.Add(ExampleDiagnostics.UnknownRule(id, ids));
            }

            foreach (var element in Expectation.Subjects(verdicts, _yaml).Select(subject => subject.Element).OfType<Name>())
            {
                if (scene is not null && !scene.Ids.ContainsKey(element.Text))
                {
                    diagnostics.Add(ExampleDiagnostics.UnknownElement(element, scene.Ids.Keys));
                }
            }
        }
    }

    /// <summary>Of a plan, writing a scene needs only the classes that maps declare.</summary>
    private ExtractionPlan Plan()
    {
        var extensions = model.Layer.Visible.SelectMany(layer => layer.Concepts.Values)
            .Where(symbol => symbol.Entry.IsClass)
            .Select(symbol => model.ConceptOf(symbol)?.Class)
            .OfType<IfcClass>()
            .Where(ifcClass => ifcClass.IsExtension)
            .DistinctBy(ifcClass => ifcClass.Name)
            .ToDictionary(ifcClass => ifcClass.Name, ifcClass => ifcClass.Parent!.Name);
        return ExtractionPlan.Union([]) with { Extensions = extensions };
    }
}

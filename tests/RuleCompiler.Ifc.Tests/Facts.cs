using System.Globalization;
using System.Text;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Tests;

/// <summary>
/// An extracted model, asked in short forms: <c>facts["#1", "attr:Name"]</c> gives the objects, sorted and joined by bars.
/// </summary>
internal sealed class Facts(ExtractedModel extraction)
{
    private const string ModelName = "model.ifc";

    public IReadOnlyList<ModelWarning> Warnings => extraction.Warnings;

    public string WarningCodes => string.Join(' ', Warnings.Select(warning => warning.Code));

    public string this[string element, string predicate] => Join(Objects(element, predicate));

    public static Facts Of(string data, string schema = "IFC4") => Of(Encoding.UTF8.GetBytes(TestModel.Wrap(data, schema)));

    public static Facts Of(byte[] content, ExtractionPlan? plan = null, Limits? limits = null)
    {
        using var folder = new ScratchFolder();
        return new(ModelExtractor.Extract([folder.Write(ModelName, content)], plan, limits: limits));
    }

    /// <summary>The facts of the first model, when it is read with the others.</summary>
    public static Facts OfLinked(ExtractionPlan? plan, params TestModel[] models)
    {
        using var folder = new ScratchFolder();
        var paths = models.Select((model, i) => folder.Write(i == 0 ? ModelName : $"{i}.ifc", model.Text));
        return new(ModelExtractor.Extract([.. paths], plan));
    }

    public ValueRange RangeOf(string element, string predicate) => Assert.Single(Objects(element, predicate)).Range!.Value;

    /// <summary>The bounds of a fact of the shape, which are alike if it is exact.</summary>
    public ValueRange Measured(string element, string name)
    {
        var term = Assert.Single(Objects(element, $"fact:shape.{name}"));
        return term.Range ?? new(term.Number!.Value, term.Number.Value);
    }

    public string HiddenFrom(string element, Edge edge) =>
        Join(Objects(element, edge.GapIri).SelectMany(gap => extraction.Graph.Objects(gap, Iris.Hides)).Distinct());

    /// <summary>An element's distances, as <c>#2 1.5|#3 0</c>.</summary>
    public string Near(string element, ProximityKind kind) => string.Join('|', Objects(element, Proximity.IriOf(kind))
        .Select(pair => $"{Join(extraction.Graph.Objects(pair, Iris.Other))} {Join(extraction.Graph.Objects(pair, Iris.Metres))}")
        .Order(StringComparer.Ordinal));

    /// <summary>The bounds of an element's only distance.</summary>
    public (double Least, double Most) BoundsOf(string element, ProximityKind kind)
    {
        var pair = Assert.Single(Objects(element, Proximity.IriOf(kind)));
        double End(string predicate) => Assert.Single(extraction.Graph.Objects(pair, predicate)).Number!.Value;
        return (End(Iris.Least), End(Iris.Most));
    }

    /// <summary>The objects that are elements of the other models.</summary>
    public string Linked(string element, string predicate) =>
        Join(Objects(element, predicate).Where(term => term.TryGetElement(out var model, out _) && model != ModelName));

    private IReadOnlyList<RdfTerm> Objects(string element, string predicate) => extraction.Graph.Objects(
        Iris.Element(ModelName, long.Parse(element.AsSpan(1), CultureInfo.InvariantCulture)), Namespaces.Expand(predicate));

    private static string Join(IEnumerable<RdfTerm> terms) => string.Join('|', terms.Select(Show).Order(StringComparer.Ordinal));

    private static string Show(RdfTerm term) => term switch
    {
        _ when term.TryGetElement(out _, out var stepId) => $"#{stepId}",
        { Kind: TermKind.Iri } => term.Text.Split(':')[^1],
        { Form: TermForm.Measure } =>
            string.Create(CultureInfo.InvariantCulture, $"{term.Number:G9} {term.Datatype!.Split(':')[^1]}"),
        { Form: TermForm.Number } => string.Create(CultureInfo.InvariantCulture, $"{term.Number:G9}"),
        { Range: not null } => $"{term.Text} {Namespaces.Shorten(term.Datatype!)}",
        { Datatype: Iris.Conflict } => $"conflict: {term.Text}",
        _ => term.Text,
    };
}

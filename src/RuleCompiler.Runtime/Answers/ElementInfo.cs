using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Answers;

/// <summary>How a person recognises an element. The graph is asked only for what is shown.</summary>
internal sealed class ElementInfo
{
    private static readonly string GlobalIdIri = ValueSource.Attribute("GlobalId").Iri;
    private static readonly string NameIri = ValueSource.Attribute("Name").Iri;
    private static readonly string LongNameIri = ValueSource.Attribute("LongName").Iri;
    private static readonly string TypeNameIri = ValueSource.TypeName.Iri;

    private readonly Graph _graph;
    private readonly int _id;

    public ElementInfo(Graph graph, RdfTerm node)
    {
        _graph = graph;
        _id = graph.Terms.Find(node);
        (Model, StepId) = node.TryGetElement(out var model, out var stepId) ? (model, stepId) : (node.Text, 0);
    }

    public string Model { get; }

    public long StepId { get; }

    public string? GlobalId => TextOf(GlobalIdIri);

    public string? IfcClass => TextOf(Iris.IfcClass);

    public string? Name => TextOf(LongNameIri) ?? TextOf(NameIri);

    public string? Number => TextOf(LongNameIri) is null ? null : TextOf(NameIri);

    public string? Storey => TextOf(Iris.Storey);

    public string? TypeName => TextOf(TypeNameIri);

    public override string ToString() => Name is { } name ? $"\"{name}\" (#{StepId})" : $"#{StepId}";

    private string? TextOf(string predicate) => _graph.FirstText(_id, predicate);
}

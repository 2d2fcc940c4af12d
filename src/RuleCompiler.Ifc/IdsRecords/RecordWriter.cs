using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.IdsRecords;

/// <summary>Writes the records that a plan's IDS specifications read.</summary>
internal sealed class RecordWriter(IfcModel model, GraphBuilder graph, Demand demand)
{
    private readonly ElementRecords _elements = new(model);
    private readonly PropertyRecords _properties = new(model, demand);
    private readonly Dictionary<string, int> _nodes = [];
    private readonly Dictionary<ValueSource, (int ToRecord, int ToWords)> _predicates = [];

    public void Write(IEnumerable<WrittenElement> elements, CancellationToken cancellation)
    {
        foreach (var element in elements)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var source in element.Wanted.RecordSources)
            {
                if (!_predicates.TryGetValue(source, out var predicates))
                {
                    _predicates[source] = predicates = (graph.Iri(source.Iri), graph.Iri(Records.WordsIri(source)));
                }

                foreach (var record in Read(element.Instance, source))
                {
                    graph.Add(element.Node, predicates.ToRecord, NodeOf(record));
                    graph.Add(element.Node, predicates.ToWords, graph.Text(record.Words));
                }
            }
        }
    }

    private IEnumerable<IdsRecord> Read(StepInstance element, ValueSource source)
    {
        var only = source.Set.Length > 0 ? source.Set : null;
        return source.Name switch
        {
            Records.Entity => [_elements.Entity(element)],
            Records.Attribute => _elements.Attributes(element, only),
            Records.Property => _properties.Of(element, only),
            Records.PropertySet => _properties.SetsOf(element),
            Records.Classification => _elements.Classifications(element),
            Records.Material => _elements.Materials(element),
            Records.PartOf => _elements.Wholes(element, only),
            _ => throw new RuleCompilerException($"The extraction plan asks for {source}, which this version does not know."),
        };
    }

    private int NodeOf(IdsRecord record)
    {
        if (!_nodes.TryGetValue(record.Content, out var node))
        {
            _nodes[record.Content] = node = graph.Iri(record.Iri);
            foreach (var (field, value) in record.Fields)
            {
                graph.Add(node, graph.Iri(Records.FieldIri(field)), graph.Term(value));
            }
        }

        return node;
    }
}

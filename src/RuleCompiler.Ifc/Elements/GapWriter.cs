using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Elements;

/// <summary>
/// Marks where a relation is neither recorded nor told by shapes, so that a query can tell absence from ignorance.
/// What a gap hides is known only when every linked model has been seen.
/// </summary>
internal sealed class GapWriter(GraphBuilder graph, Demand demand)
{
    private const int FirstFreeNumber = 5;

    private readonly Gap _unnamedClasses = new(
        1, Edge.HasBoundaryElement, "no space boundary names an element of this class, and the space has no shape", []);

    private readonly Gap _noBoundaries =
        new(2, Edge.HasBoundaryElement, "the space has no boundary that names an element, and no shape", [.. demand.Classes]);

    private readonly Gap _portlessClasses = new(3, Edge.IsConnectedTo, "some elements of this class have no ports", []);

    private readonly Gap _noPorts = new(4, Edge.IsConnectedTo, "the element has no ports", [.. demand.Classes]);

    private readonly Dictionary<EdgeKey, Gap> _noShape = [];
    private readonly List<Gap> _more = [];

    public void NoteSpacesWithoutBoundaries(IEnumerable<WrittenElement> shapeless) => _noBoundaries.Note(shapeless, []);

    public void NoteSpacesWithSomeBoundaries(IEnumerable<WrittenElement> shapeless, IEnumerable<string> unnamedClasses) =>
        _unnamedClasses.Note(shapeless, unnamedClasses);

    public void NoteOverlapsWithoutShape(EdgeKey edge, IEnumerable<WrittenElement> shapeless)
    {
        if (!_noShape.TryGetValue(edge, out var gap))
        {
            _noShape[edge] = gap = new(FirstFreeNumber + _more.Count, edge, "the element has no shape", [.. demand.Classes]);
            _more.Add(gap);
        }

        gap.Note(shapeless, []);
    }

    /// <summary>Notes that each of the subjects may or may not have a relation to each of some particular elements.</summary>
    public void NotePossible(
        EdgeKey edge, IReadOnlyList<WrittenElement> subjects, IReadOnlyList<WrittenElement> targets, string cause)
    {
        var gap = new Gap(FirstFreeNumber + _more.Count, edge, cause, []) { Targets = targets };
        gap.Note(subjects, targets.SelectMany(target => target.Classes));
        _more.Add(gap);
    }

    public void NotePorts(IfcModel model, IEnumerable<WrittenElement> elements)
    {
        if (demand.Has(Edge.IsConnectedTo))
        {
            var hasPorts = elements.Where(element => element.Instance.IsA("IfcObjectDefinition"))
                .ToLookup(element => model.Ports.First(element.Instance) is not null);
            _noPorts.Note(hasPorts[false], []);
            _portlessClasses.Note(hasPorts[true], hasPorts[false].SelectMany(element => element.Classes));
        }
    }

    public void Write()
    {
        Gap[] all = [_unnamedClasses, _noBoundaries, _portlessClasses, _noPorts, .. _more];
        foreach (var gap in all.Where(gap => gap.Subjects.Count > 0 && gap.Hidden.Count > 0))
        {
            Write(gap);
        }
    }

    private void Write(Gap gap)
    {
        var node = graph.Iri($"{Namespaces.StandIn}{gap.Number}");
        var predicate = graph.Iri(gap.Key.GapIri);
        graph.Add(node, graph.Iri(Iris.StandIn), node);
        graph.Add(node, graph.Iri(Iris.Cause), graph.Text(gap.Cause));
        foreach (var name in gap.Hidden.Order(StringComparer.Ordinal))
        {
            graph.Add(node, graph.Iri(Iris.Hides), graph.Iri(Iris.Class(name)));
        }

        foreach (var target in gap.Key.Edge.IsSymmetric ? [] : gap.Targets)
        {
            graph.Add(node, graph.Iri(Iris.Particular), graph.Boolean(true));
            graph.Add(target.Node, graph.Iri(gap.Key.Edge.InverseGapIri), node);
        }

        foreach (var subject in gap.Subjects)
        {
            graph.Add(subject, predicate, node);
        }
    }

    private sealed record Gap(int Number, EdgeKey Key, string Cause, HashSet<string> Hidden)
    {
        public List<int> Subjects { get; } = [];

        /// <summary>The only elements that it hides, if it does not hide all of their classes.</summary>
        public IReadOnlyList<WrittenElement> Targets { get; init; } = [];

        public void Note(IEnumerable<WrittenElement> subjects, IEnumerable<string> hidden)
        {
            Subjects.AddRange(subjects.Select(subject => subject.Node));
            Hidden.UnionWith(hidden);
        }
    }
}

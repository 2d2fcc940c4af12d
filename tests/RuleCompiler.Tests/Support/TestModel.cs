using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Schema;

namespace RuleCompiler.Tests.Support;

/// <summary>A model as plain objects, and the graph that extraction would make of it.</summary>
internal sealed class TestModel
{
    public const string GapCause = "it was never recorded";

    private readonly List<TestElement> _elements = [];

    public IReadOnlyList<TestElement> Elements => _elements;

    public TestElement Add(string ifcClass, string? name = null)
    {
        _elements.Add(new(_elements.Count + 1, IfcVocabulary.Find(ifcClass)!));
        return name is null ? _elements[^1] : _elements[^1].With(ifcClass == "Space" ? "LongName" : "Name", name);
    }

    /// <param name="plan">Says which distances to write, and no more than those are.</param>
    /// <param name="namesPlan">The graph says that it was extracted for the plan, as a stored one does.</param>
    public Graph ToGraph(ExtractionPlan? plan = null, bool namesPlan = false)
    {
        var graph = new GraphBuilder();
        int Node(TestElement element) => graph.Element("test.ifc", element.Id);
        void Add(int subject, string predicate, int value) => graph.Add(subject, graph.Iri(predicate), value);

        var deepOverlaps = plan?.Proximities.Keys.Where(wanted => wanted.Depth > 0).ToList() ?? [];
        foreach (var (depth, from, to) in deepOverlaps.SelectMany(Overlapping))
        {
            Add(Node(from), new EdgeKey(Edge.PassesThrough, depth).Iri, Node(to));
            Add(Node(to), new EdgeKey(Edge.PassesThrough, depth).Iri, Node(from));
        }

        foreach (var element in _elements)
        {
            for (var ifcClass = element.Class; ifcClass is not null; ifcClass = ifcClass.Parent)
            {
                Add(Node(element), Iris.Type, graph.Iri(Iris.Class(ifcClass.Name)));
            }

            foreach (var (source, item) in element.Values.SelectMany(value => value.Value.Select(item => (value.Key, item))))
            {
                Add(Node(element), source.Iri, Literal(graph, item));
            }

            foreach (var (source, note) in element.Notes)
            {
                Add(Node(element), source.NoteIri, graph.Text(note));
            }

            element.Edges.ForEach(link => Add(Node(element), link.Edge.Iri, Node(link.Target)));
            foreach (var (index, (edge, hidden)) in element.Gaps.Index())
            {
                // The first of a kind is shared with other elements, and any more are the element's own.
                var own = element.Gaps.IndexOf((edge, hidden)) == index ? "" : $"-{element.Id}-{index}";
                var gap = graph.Iri($"{Namespaces.StandIn}{edge}-{hidden}{own}");
                Add(Node(element), edge.GapIri, gap);
                foreach (var overlap in edge == Edge.PassesThrough ? deepOverlaps : [])
                {
                    Add(Node(element), new EdgeKey(edge, overlap.Depth).GapIri, gap);
                }

                Add(gap, Iris.Hides, graph.Iri(Iris.Class(hidden.Name)));
                Add(gap, Iris.Cause, graph.Text(GapCause));
                Add(gap, Iris.StandIn, gap);
            }

            foreach (var (edge, target) in element.Possible)
            {
                var gap = graph.Iri($"{Namespaces.StandIn}{edge}-{element.Id}-to-{target.Id}");
                Add(Node(element), edge.GapIri, gap);
                Add(Node(target), edge.InverseGapIri, gap);
                Add(gap, Iris.Particular, graph.Boolean(true));
                Add(gap, Iris.Hides, graph.Iri(Iris.Class(target.Class.Name)));
                Add(gap, Iris.Cause, graph.Text(GapCause));
                Add(gap, Iris.StandIn, gap);
            }
        }

        foreach (var (element, (predicate, words)) in _elements.SelectMany(MarksOnShape, ValueTuple.Create))
        {
            Add(Node(element), predicate, graph.Text(words));
        }

        foreach (var (way, from, to, metres) in plan is null ? [] : Pairs(plan))
        {
            var pair = graph.Iri($"{Namespaces.Pair}{way}-{from.Id}-{to.Id}");
            Add(Node(from), Proximity.IriOf(way), pair);
            Add(pair, Iris.Other, Node(to));
            Add(pair, Iris.Metres, graph.Number(metres.Most < Infinity.Value ? (metres.Least + metres.Most) / 2 : metres.Least));
            graph.AddBounds(pair, metres.Least, metres.Most);
        }

        return namesPlan ? graph.Build(new GraphOrigin(["test.ifc"], plan, [])) : graph.Build();
    }

    /// <summary>The result of a pack that has one rule.</summary>
    public RuleResult Check(string sentence, string map = "")
    {
        var bundle = TestPack.Of(sentence, map).Compile();
        return Assert.Single(RuleRunner.Run(bundle, ToGraph(bundle.Plan)));
    }

    public override string ToString() => string.Join('\n', _elements);

    private static IEnumerable<(string Predicate, string Words)> MarksOnShape(TestElement element)
    {
        (bool Applies, string Predicate, string Words)[] marks =
        [
            (element.Position is null, Iris.NoShape, "it has no body"),
            (element.Slack > 0, Iris.Approximation, "curves are faceted"),
            (element.IsUncut, Iris.Approximation, "a boolean is left uncut"),
            (element.Frame is not null, Iris.Frame, element.Frame ?? ""),
        ];
        return marks.Where(mark => mark.Applies).Select(mark => (mark.Predicate, mark.Words));
    }

    private IEnumerable<(ProximityKind Way, TestElement From, TestElement To, Bounded Metres)> Pairs(ExtractionPlan plan) =>
        from wanted in plan.Proximities
        where wanted.Key.IsDistance
        from subject in OfClass(wanted.Key.From)
        let others = OfClass(wanted.Key.To).Where(other => other != subject)
        let nearest = others.Min(other => subject.DistanceTo(other, wanted.Key.Kind)?.Most)
        from other in others
        let metres = subject.DistanceTo(other, wanted.Key.Kind)
        where metres is { Least: < Infinity.Value } && (metres.Least <= wanted.Value || metres.Least <= nearest)
        select (wanted.Key.Kind, subject, other, metres);

    private IEnumerable<(double Depth, TestElement From, TestElement To)> Overlapping(Proximity wanted) =>
        from subject in OfClass(wanted.From)
        from other in OfClass(wanted.To)
        where subject.Depths.GetValueOrDefault(other) > wanted.Depth
        select (wanted.Depth, subject, other);

    private IEnumerable<TestElement> OfClass(string name) =>
        _elements.Where(element => element.Class.IsA(IfcVocabulary.Find(name)!));

    private static int Literal(GraphBuilder graph, object value) => value switch
    {
        string text => graph.Text(text),
        double number => graph.Number(number),
        bool flag => graph.Boolean(flag),
        Measure measure => graph.Measure(measure.Number, measure.Dimension),
        Bounded range => graph.Term(RdfTerm.OfRange(range.Least, range.Most, range.Dimension?.Datatype ?? Iris.XsdDouble)),
        Conflict conflict => graph.Literal(conflict.Values, Iris.Conflict),
        _ => throw new ArgumentException($"A graph cannot hold {value.GetType()}."),
    };
}

internal static class ResultExtensions
{
    /// <summary>The verdict of each element that a rule counts, as in "#1 Pass, #3 Fail".</summary>
    public static string Verdicts(this RuleResult result) => Verdicts(result.ByElement());

    public static IEnumerable<(long Id, Verdict Verdict)> ByElement(this RuleResult result)
    {
        var passed = result.PassedElements.Select(element => Iris.TryParseElement(element.Text, out _, out var id) ? id : -1);
        var found = result.Findings.Select(finding => (finding.StepId, finding.Verdict));
        return found.Concat(passed.Select(id => (id, Verdict.Pass)));
    }

    public static string Verdicts(IEnumerable<(long Id, Verdict Verdict)> elements) =>
        string.Join(", ", elements.Order().Select(element => $"#{element.Id} {element.Verdict}"));
}

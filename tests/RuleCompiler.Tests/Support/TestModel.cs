using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime;
using RuleCompiler.Schema;

namespace RuleCompiler.Tests.Support;

internal sealed record Measure(double Number, Dimension Dimension)
{
    public static Measure Metres(double number) => new(number, new(Length: 1));

    public static Measure SquareMetres(double number) => new(number, new(Length: 2));
}

internal sealed record Conflict(string Values);

/// <summary>An element of a <see cref="TestModel"/>. A value is a string, double, bool, measure or conflict.</summary>
internal sealed class TestElement(int id, IfcClass ifcClass)
{
    public int Id => id;

    public IfcClass Class => ifcClass;

    public Dictionary<ValueSource, object[]> Values { get; } = [];

    public List<(Edge Edge, TestElement Target)> Edges { get; } = [];

    public List<(Edge Edge, IfcClass Hidden)> Gaps { get; } = [];

    /// <summary>The element's shape, which is a point; null if it has none.</summary>
    public (double X, double Z)? Position { get; set; }

    /// <summary>Null if either has no shape.</summary>
    public double? DistanceTo(TestElement other, ProximityKind way) => (Position, other.Position) is ({ } a, { } b)
        ? way switch
        {
            ProximityKind.Horizontal => Math.Abs(a.X - b.X),
            ProximityKind.Vertical => a.X == b.X ? Math.Abs(a.Z - b.Z) : Infinity.Value,
            _ => double.Hypot(a.X - b.X, a.Z - b.Z),
        }
        : null;

    /// <summary>Sets an attribute (<c>Name</c>), a property (<c>Set.Name</c>) or a property of any set (<c>*.Name</c>).</summary>
    public TestElement With(string source, params object[] items) => With(
        source.Split('.', 2) switch
        {
            ["*", var name] => ValueSource.AnySet(name),
            [var set, var name] => ValueSource.Property(set, name),
            _ => ValueSource.Attribute(source),
        },
        items);

    public TestElement With(ValueSource source, params object[] items)
    {
        Values[source] = [.. items.Distinct()];
        return this;
    }

    public TestElement Link(Edge edge, params TestElement[] targets)
    {
        foreach (var target in targets)
        {
            Edges.Add((edge, target));
            target.Edges.AddRange(edge.IsSymmetric ? [(edge, this)] : []);
        }

        return this;
    }

    public TestElement Hiding(Edge edge, params string[] classes)
    {
        Gaps.AddRange(classes.Select(name => (edge, IfcVocabulary.Find(name)!)));
        return this;
    }

    public override string ToString()
    {
        var values = Values.Select(value => $"{value.Key}=[{string.Join(", ", value.Value.Select(Show))}]");
        var links = Edges.Select(link => $"{link.Edge}->#{link.Target.Id}");
        return string.Join(' ', [$"#{id} {ifcClass} {Position}", .. values, .. links, .. Gaps.Select(gap => $"gap{gap}")]);
    }

    private static string Show(object value) =>
        value is Measure measure ? $"{measure.Number} {measure.Dimension.Symbol}" : $"{value}";
}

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
    public Graph ToGraph(ExtractionPlan? plan = null)
    {
        var graph = new GraphBuilder();
        int Node(TestElement element) => graph.Element("test.ifc", element.Id);
        void Add(int subject, string predicate, int value) => graph.Add(subject, graph.Iri(predicate), value);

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

            element.Edges.ForEach(link => Add(Node(element), link.Edge.Iri, Node(link.Target)));
            foreach (var (edge, hidden) in element.Gaps)
            {
                var gap = graph.Iri($"urn:rulecompiler:stand-in:{edge}-{hidden}");
                Add(Node(element), edge.GapIri, gap);
                Add(gap, Iris.Hides, graph.Iri(Iris.Class(hidden.Name)));
                Add(gap, Iris.Cause, graph.Text(GapCause));
                Add(gap, Iris.StandIn, gap);
            }
        }

        foreach (var element in _elements.Where(element => element.Position is null))
        {
            Add(Node(element), Iris.NoShape, graph.Text("it has no body"));
        }

        foreach (var (way, from, to, metres) in plan is null ? [] : Pairs(plan))
        {
            var pair = graph.Iri($"{Namespaces.Pair}{way}-{from.Id}-{to.Id}");
            Add(Node(from), Proximity.IriOf(way), pair);
            Add(pair, Iris.Other, Node(to));
            Add(pair, Iris.Metres, graph.Number(metres));
        }

        return graph.Build();
    }

    /// <summary>The result of a pack that has one rule.</summary>
    public RuleResult Check(string sentence, string map = "")
    {
        var bundle = TestPack.Of(sentence, map).Compile();
        return Assert.Single(RuleRunner.Run(bundle, ToGraph(bundle.Plan)));
    }

    public override string ToString() => string.Join('\n', _elements);

    private IEnumerable<(ProximityKind Way, TestElement From, TestElement To, double Metres)> Pairs(ExtractionPlan plan) =>
        from wanted in plan.Proximities
        where wanted.Key is { IsMeasurement: true, Kind: not ProximityKind.Overlap }
        from subject in OfClass(wanted.Key.From)
        let others = OfClass(wanted.Key.To).Where(other => other != subject)
        from other in others
        let metres = subject.DistanceTo(other, wanted.Key.Kind) ?? Infinity.Value
        where metres < Infinity.Value
        where metres <= wanted.Value || metres == others.Min(each => subject.DistanceTo(each, wanted.Key.Kind))
        select (wanted.Key.Kind, subject, other, metres);

    private IEnumerable<TestElement> OfClass(string name) =>
        _elements.Where(element => element.Class.IsA(IfcVocabulary.Find(name)!));

    private static int Literal(GraphBuilder graph, object value) => value switch
    {
        string text => graph.Text(text),
        double number => graph.Number(number),
        bool flag => graph.Boolean(flag),
        Measure measure => graph.Measure(measure.Number, measure.Dimension),
        Conflict conflict => graph.Literal(conflict.Values, Iris.Conflict),
        _ => throw new ArgumentException($"A graph cannot hold {value.GetType()}."),
    };
}

internal static class ResultExtensions
{
    /// <summary>The verdict of each element that a rule counts, as in "#1 Pass, #3 Fail".</summary>
    public static string Verdicts(this RuleResult result)
    {
        var passed = result.PassedElements.Select(element => Iris.TryParseElement(element.Text, out _, out var id) ? id : -1);
        var found = result.Findings.Select(finding => (finding.StepId, finding.Verdict));
        return Verdicts(found.Concat(passed.Select(id => (id, Verdict.Pass))));
    }

    public static string Verdicts(IEnumerable<(long Id, Verdict Verdict)> elements) =>
        string.Join(", ", elements.Order().Select(element => $"#{element.Id} {element.Verdict}"));
}

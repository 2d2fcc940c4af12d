using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Tests.Graphs;

public class GraphTests
{
    private readonly GraphBuilder _builder = new();

    [Fact]
    public void An_element_and_its_iri_are_one_term() =>
        Assert.Equal(_builder.Element("my house.ifc", 514), _builder.Iri("urn:rulecompiler:element:my-house_x002E_ifc:514"));

    [Fact]
    public void Another_spelling_of_an_elements_iri_is_another_term() =>
        Assert.NotEqual(_builder.Element("a", 5), _builder.Iri("urn:rulecompiler:element:a:05"));

    [Fact]
    public void Equal_values_are_one_term_however_they_are_written()
    {
        Assert.Equal(_builder.Number(1), _builder.Literal("1.0e0", Namespaces.Xsd + "float"));
        Assert.Equal(_builder.Number(0), _builder.Number(-0.0));
        Assert.Equal(_builder.Boolean(true), _builder.Literal("1", Iris.XsdBoolean));
        Assert.Equal(_builder.Measure(8.2, new(Length: 2)), _builder.Literal("8.20", Namespaces.Unit + "m2"));
    }

    [Fact]
    public void Terms_that_share_their_text_stay_apart()
    {
        int[] ids =
        [
            _builder.Text("1"), _builder.Iri("1"), _builder.Number(1), _builder.Literal("1", Iris.Conflict),
            _builder.Measure(1, new(Length: 1)), _builder.Measure(1, new(Length: 2)),
            _builder.Element("a", 1), _builder.Element("b", 1),
        ];
        Assert.Distinct(ids);
    }

    [Fact]
    public void A_graph_gives_back_each_triple_once_in_either_direction()
    {
        var random = new Random(1);
        var pairs = Enumerable.Range(0, 3000).Select(_ => (From: random.Next(300), To: random.Next(30))).ToList();
        pairs.ForEach(pair => _builder.Add(_builder.Element("m", pair.From), _builder.Iri("urn:p"), _builder.Number(pair.To)));
        var graph = _builder.Build();

        var expected = pairs.Select(pair => (From: RdfTerm.OfElement("m", pair.From), To: RdfTerm.OfNumber(pair.To))).ToHashSet();
        Assert.Equal(expected.Count, graph.TripleCount);
        Assert.Equal(expected, graph.Triples.Select(triple => (triple.Subject, triple.Object)).ToHashSet());
        Assert.All(expected, pair => Assert.Single(graph.Objects(pair.From.Text, "urn:p"), pair.To));
        Assert.All(expected, pair => Assert.Single(graph.Subjects("urn:p", pair.To), pair.From));
        Assert.Empty(graph.Objects("urn:nothing", "urn:p"));
        Assert.Empty(graph.Objects(expected.First().From, "urn:nothing"));
    }

    [Fact]
    public void A_built_graph_cannot_be_changed()
    {
        var node = _builder.Iri("urn:a");
        _builder.Build();
        Assert.Throws<ObjectDisposedException>(() => _builder.Add(node, node, node));
    }
}

using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Rdf;

namespace RuleCompiler.Runtime.Tests.Graphs;

public sealed partial class GraphFileTests : IDisposable
{
    private static readonly Mutator Mutator = new(Words(), "(", "[ a ", "<<", "\"\"\"", "<rdf:Description><rdf:value>");
    private static readonly Graph Model = BuildModel();

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public static TheoryData<string> Names { get; } = ["house.nt", "house.ttl", "house.owl"];

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [MemberData(nameof(Names))]
    public void A_saved_graph_has_the_same_facts_and_warnings(string name)
    {
        var loaded = Load(name, Save(name));
        Assert.Equal(Model.Triples.ToHashSet(), loaded.Triples.ToHashSet());
        Assert.Equivalent(Model.Warnings, loaded.Warnings, strict: true);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_graph_that_was_cut_short_anywhere_is_whole_or_refused(string name)
    {
        var text = Save(name);
        for (var length = 0; length < text.Length; length += 7)
        {
            var failure = Record.Exception(() => Assert.Equal(Model.TripleCount, Load(name, text[..length]).TripleCount));
            Assert.True(failure is null or RuleCompilerException, $"{length} characters: {failure}");
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_damaged_graph_is_read_or_refused(string name)
    {
        var (text, read, refused) = (Save(name), 0, 0);
        foreach (var seed in Mutator.Seeds())
        {
            var failure = Record.Exception(() => Load(name, Mutator.Mutate(text, new(seed))));
            Assert.True(failure is null or RuleCompilerException, $"seed {seed}: {failure}");
            (read, refused) = failure is null ? (read + 1, refused) : (read, refused + 1);
        }

        Assert.True(read > 0 && refused > 0, $"{read} read, {refused} refused");
    }

    private static Graph BuildModel()
    {
        var graph = new GraphBuilder();
        var (room, door) = (graph.Element("my house.ifc", 1), graph.Element("my house.ifc", 2));
        graph.Add(room, graph.Iri(Iris.Type), graph.Iri(Iris.Class("Space")));
        graph.Add(room, graph.Iri(ValueSource.Attribute("Name").Iri), graph.Text("Küche \"1\"\r\n\\ <a> & \U0001F600 "));
        graph.Add(room, graph.Iri(ValueSource.Property("Größe", "Net area").Iri), graph.Measure(8.2, new(Length: 2)));
        graph.Add(room, graph.Iri(Edge.HasBoundaryElement.Iri), door);
        graph.Add(door, graph.Iri(ValueSource.AnySet("Sizes").Iri), graph.Number(1e-7));
        graph.Add(door, graph.Iri(ValueSource.AnySet("Sizes").Iri), graph.Number(3));
        graph.Add(door, graph.Iri(ValueSource.AnySet("IsExternal").Iri), graph.Boolean(true));
        return graph.Build(new GraphOrigin(["my house.ifc"], Plan: null, [new("my house.ifc", "IFC0001", "odd\tvalue", 2)]));
    }

    private static string Save(string name)
    {
        using var stream = new MemoryStream();
        GraphFile.Write(stream, RdfFormats.OfFile(name)!.Value, GraphStatements.Of(Model));
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Words();

    private Graph Load(string name, string text)
    {
        var path = Path.Combine(_folder.FullName, name);
        File.WriteAllBytes(path, Encoding.UTF8.GetBytes(text));
        return Graph.Load(path);
    }
}

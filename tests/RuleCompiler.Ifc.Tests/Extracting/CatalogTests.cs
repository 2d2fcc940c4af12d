using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Tests.Measuring;

namespace RuleCompiler.Ifc.Tests.Extracting;

public class CatalogTests
{
    [Fact]
    public void Every_edge_and_measure_has_one_row()
    {
        Assert.Equal(Enum.GetValues<Edge>(), Catalog.Edges.Select(row => row.Edge));
        Assert.Equal(Enum.GetValues<ProximityKind>(), Catalog.Measures.Select(row => row.Kind));
    }

    [Fact]
    public void Every_row_has_an_algorithm()
    {
        var scene = new Scene();
        var wall = scene.Box("Wall", (0, 0, 0), (4, 0.2, 3));
        var plan =
            new PlanBuilder().AddEdges(Enum.GetValues<Edge>()).AddClass("Product", Catalog.Facts.Select(fact => fact.Source));
        foreach (var measure in Catalog.Measures)
        {
            plan.AddProximity(new(measure.Kind, "Space", "Wall"));
        }

        // A row that its writer does not know throws.
        Assert.Equal("3 m", scene.Model.Extract(plan.Build())[wall, "fact:shape.height"]);
    }

    [Fact]
    public void The_manual_names_every_fact_and_edge()
    {
        var manual = string.Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(File.ReadAllText));
        var names = Catalog.Facts.Select(fact => fact.Name.Split('.')[1]).Concat(Catalog.Edges.Select(row => row.Edge.Name));

        Assert.All(names, name => Assert.Matches($@"`[^`\n]*\b{name}\b[^`\n]*`", manual));
    }
}

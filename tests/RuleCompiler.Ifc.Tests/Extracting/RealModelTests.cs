using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Tests.Extracting;

public class RealModelTests
{
    [SharedFact]
    public void Every_real_model_is_read_whole() => Assert.All(Directory.GetFiles(Repository.Shared("models")), path =>
    {
        using var files = LinkedFiles.Open([path]);
        var products = files.All.Sum(file => file.InstancesOf("IfcProduct").Count());

        // The zipped models are the large ones, and measuring all of them would take minutes.
        var plan = path.EndsWith("zip", StringComparison.Ordinal) ? new PlanBuilder().AddClass("Product").Build() : null;
        var graph = ModelExtractor.Extract([path], plan).Graph;

        Assert.NotEqual(0, products);
        Assert.Equal(products, graph.Subjects(Iris.Type, RdfTerm.OfIri(Iris.Class("Product"))).Count);
    });

    [SharedFact]
    public void Duplex_has_all_its_instances()
    {
        using var files = LinkedFiles.Open([Repository.Shared("models/Duplex_A_20110907.ifc")]);

        Assert.Equal(38_898, files.All[0].Count);
    }
}

using RuleCompiler.Bundles;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Language.Text;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Authoring.Examples;

/// <summary>The graph of an example, and its elements by the names that expectations may use.</summary>
internal sealed record ExampleModel(Graph Graph, ILookup<string, RdfTerm> Elements)
{
    private const string SceneFile = "example.ifc";

    private static readonly string[] NamingAttributes = ["GlobalId", "Name", "LongName"];

    public static ExampleModel Of(WrittenScene scene, Bundle pack)
    {
        var folder = Directory.CreateTempSubdirectory("rulec-");
        try
        {
            var path = Path.Combine(folder.FullName, SceneFile);
            File.WriteAllText(path, scene.Ifc);
            var elements = scene.Ids.ToLookup(pair => pair.Key, pair => RdfTerm.OfElement(SceneFile, pair.Value), Name.Comparer);
            return new(ModelExtractor.Extract([path], pack.Plan, limits: pack.Limits).Graph, elements);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Names come from the files, because the graph lacks the elements that no rule is about.</summary>
    public static ExampleModel Of(IReadOnlyList<string> paths, Bundle pack)
    {
        using var files = LinkedFiles.Open(paths, limits: pack.Limits);
        var names =
            from file in files.All
            from instance in file.InstancesOf("IfcObjectDefinition")
            from name in NamingAttributes.Select(key => instance[key].AsText()?.Trim()).OfType<string>().Distinct()
            select (Name: name, Element: RdfTerm.OfElement(file.Name, instance.Id));
        var graph = ModelExtractor.Extract(paths, pack.Plan, limits: pack.Limits).Graph;
        return new(graph, names.ToLookup(each => each.Name, each => each.Element));
    }
}

using RuleCompiler.Bundles;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Language.Text;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Authoring.Examples;

/// <summary>An example once it is checked: the results, and its elements by the names that expectations may use.</summary>
internal sealed record ExampleModel(IReadOnlyList<RuleResult> Results, ILookup<string, RdfTerm> Elements)
{
    private const string SceneFile = "example.ifc";

    private static readonly string[] NamingAttributes = ["GlobalId", "Name", "LongName"];

    public static ExampleModel Check(WrittenScene scene, Bundle pack, IReadOnlyList<Rule> rules)
    {
        var folder = Directory.CreateTempSubdirectory("rulec-");
        try
        {
            var path = Path.Combine(folder.FullName, SceneFile);
            File.WriteAllText(path, scene.Ifc);
            using var files = LinkedFiles.Open([path], limits: pack.Limits);
            var elements = scene.Ids.ToLookup(pair => pair.Key, pair => RdfTerm.OfElement(SceneFile, pair.Value), Name.Comparer);
            return new(Run(files, pack, rules), elements);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Names come from the files, because the graph lacks the elements that no rule is about.</summary>
    public static ExampleModel Check(IReadOnlyList<string> paths, Bundle pack, IReadOnlyList<Rule> rules)
    {
        using var files = LinkedFiles.Open(paths, limits: pack.Limits);
        var names =
            from file in files.All
            from instance in file.InstancesOf("IfcObjectDefinition")
            from name in NamingAttributes.Select(key => instance[key].AsText()?.Trim()).OfType<string>().Distinct()
            select (Name: name, Element: RdfTerm.OfElement(file.Name, instance.Id));
        return new(Run(files, pack, rules), names.ToLookup(each => each.Name, each => each.Element));
    }

    private static IReadOnlyList<RuleResult> Run(LinkedFiles files, Bundle pack, IReadOnlyList<Rule> rules)
    {
        var extracted = ModelExtractor.Extract(files, new Demand(pack.Plan) { IsForOneCheck = true }, CancellationToken.None);
        return RuleRunner.Run(rules, extracted.Facts, pack.Limits, progress: null, CancellationToken.None);
    }
}

using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime;
using RuleCompiler.Schema;

namespace RuleCompiler.Checker.Models;

/// <summary>How much of what a model states is in a graph.</summary>
/// <param name="Elements">Objects and types. Points, sets and the like do not count.</param>
/// <param name="Values">The elements' values, without those measured from shapes or repeated as IDS records.</param>
internal sealed record GraphSize(int Elements, long Values)
{
    public static GraphSize Of(Graph graph)
    {
        var objects = IfcVocabulary.Find("ObjectDefinition")!;
        var classes = graph.Predicate(Iris.IfcClass);
        bool IsObject(int className) => IfcVocabulary.Find(graph.Terms[className].Text["Ifc".Length..])?.IsA(objects) != false;

        var objectClasses = classes.ByObject.Keys.Where(IsObject).ToHashSet();
        var elements = classes.BySubject.Keys.Where(each => objectClasses.Contains(classes.BySubject[each][0])).ToHashSet();
        var values = graph.Predicates
            .Where(predicate => ValueSource.FromIri(predicate.Term.Text) is { IsFromShape: false, Kind: not SourceKind.Record })
            .Where(predicate => !ValueSource.FromIri(predicate.Term.Text)!.IsKinds)
            .Sum(predicate => (long)predicate.Index.BySubject.Keys.Count(elements.Contains));
        return new(elements.Count, values);
    }
}

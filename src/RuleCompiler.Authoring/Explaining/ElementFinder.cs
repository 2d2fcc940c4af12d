using System.Globalization;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Checker.Results;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Authoring.Explaining;

/// <summary>Finds the element that a user means by a GlobalId, a STEP id or a name.</summary>
internal static class ElementFinder
{
    private const int MostListed = 5;

    public static RdfTerm Find(Graph graph, string written)
    {
        var all = graph.Predicate(Iris.IfcClass).BySubject.Keys
            .Select(id => (Node: graph.Terms[id], Info: new ElementInfo(graph, graph.Terms[id]))).ToList();
        var found = all.FindAll(each => IsIdOf(each.Info, written));
        if (found.Count == 0)
        {
            found = all.FindAll(each => NamesOf(each.Info).Contains(written.Trim(), StringComparer.OrdinalIgnoreCase));
        }

        return found switch
        {
            [var only] => only.Node,
            [] => throw new RuleCompilerException(
                $"No element has the GlobalId, STEP id or name '{written}'."
                + Diagnostic.Suggest(written, all.SelectMany(each => NamesOf(each.Info)).Distinct())),
            _ => throw new RuleCompilerException(
                $"'{written}' can mean {found.Count} elements. Name one of "
                + $"{Wording.List(found.ConvertAll(each => FullId(each.Info)), MostListed)}."),
        };
    }

    private static string FullId(ElementInfo element) => FormattableString.Invariant($"{element.Model}#{element.StepId}");

    private static bool IsIdOf(ElementInfo element, string written) => written == element.GlobalId || written == FullId(element)
        || written == $"#{element.StepId.ToString(CultureInfo.InvariantCulture)}"
        || written == element.StepId.ToString(CultureInfo.InvariantCulture);

    private static IEnumerable<string> NamesOf(ElementInfo element) =>
        new[] { element.Name, element.Number, Wording.Label(element.Number, element.Name) }.OfType<string>();
}

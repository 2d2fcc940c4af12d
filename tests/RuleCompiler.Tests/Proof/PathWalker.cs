using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Schema;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Proof;

/// <summary>Walks a path step by step, along recorded relations and through gaps.</summary>
internal sealed class PathWalker(TestModel model)
{
    private static readonly IfcClass Conductor = IfcVocabulary.Find("DistributionElement")!;

    /// <summary>The elements to which the path is recorded.</summary>
    public HashSet<TestElement> Reach(TestElement start, EdgePath path) =>
        [.. Walk([new At(start)], path).OfType<At>().Select(place => place.Element)];

    /// <summary>Whether a way with an unrecorded step may end at an element of a class.</summary>
    public bool MayReachUnrecorded(TestElement start, EdgePath path, IfcClass target) =>
        Walk([new At(start)], path).Any(place => place is Anywhere || (place is BehindGap gap && gap.Hidden.IsA(target)));

    private HashSet<Place> Walk(HashSet<Place> from, EdgePath path) => path switch
    {
        Step step => [.. from.SelectMany(place => Next(place, step))],
        Sequence both => Walk(Walk(from, both.First), both.Second),
        Alternative either => [.. Walk(from, either.First), .. Walk(from, either.Second)],
        Repetition repetition => Repeat(from, repetition.Path),
        _ => throw new NotSupportedException(path.GetType().Name),
    };

    private HashSet<Place> Repeat(HashSet<Place> from, EdgePath once)
    {
        var reached = Walk(from, once);
        while (Walk(reached, once) is var next && !next.IsSubsetOf(reached))
        {
            reached.UnionWith(next);
        }

        return reached;
    }

    private IEnumerable<Place> Next(Place place, Step step) => place switch
    {
        At { Element: var element } when step.IsInverse => Backwards(element, step.Edge),
        At { Element: var element } => Forwards(element, step.Edge).Where(next => IsDeepEnough(element, next, step)),

        // What has no part in distribution, such as a wall, passes no connection on.
        BehindGap { Edge: Edge.IsConnectedTo } gap when !gap.Hidden.IsA(Conductor) => [],
        _ => [new Anywhere()],
    };

    private static bool IsDeepEnough(TestElement element, Place next, Step step) =>
        step.Depth == 0 || next is not At recorded || element.Depths.GetValueOrDefault(recorded.Element) > step.Depth;

    private static IEnumerable<Place> Forwards(TestElement element, Edge edge) =>
    [
        .. element.Edges.Where(link => link.Edge == edge).Select(link => new At(link.Target)),
        .. element.Gaps.Where(gap => gap.Edge == edge).Select(gap => new BehindGap(edge, gap.Hidden)),
        .. element.Possible.Where(link => link.Edge == edge).Select(link => new BehindGap(edge, link.Target.Class)),
    ];

    private IEnumerable<Place> Backwards(TestElement element, Edge edge) =>
    [
        .. model.Elements.Where(owner => owner.Edges.Contains((edge, element))).Select(owner => new At(owner)),
        .. model.Elements.Where(owner => owner.Gaps.Exists(gap => gap.Edge == edge && element.Class.IsA(gap.Hidden)))
            .Select(_ => new Anywhere()),
        .. model.Elements.Where(owner => owner.Possible.Contains((edge, element))).Select(_ => new Anywhere()),
    ];

    private abstract record Place;

    private sealed record At(TestElement Element) : Place;

    /// <summary>At some element of a class, by one unrecorded step.</summary>
    private sealed record BehindGap(Edge Edge, IfcClass Hidden) : Place;

    private sealed record Anywhere : Place;
}

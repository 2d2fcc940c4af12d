using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Logic;

/// <summary>A way along the graph's edges. An inverse stands on single edges only.</summary>
internal abstract record EdgePath
{
    public abstract EdgePath Inverse { get; }

    public abstract IEnumerable<Edge> Edges { get; }

    /// <summary>A bound on the work of <see cref="GapRoutes"/>, which each <c>+</c> around a path multiplies by four.</summary>
    public int MostGapRoutes => (int)Math.Min(int.MaxValue, this switch
    {
        Sequence both => (long)both.First.MostGapRoutes + both.Second.MostGapRoutes,
        Alternative either => (long)either.First.MostGapRoutes + either.Second.MostGapRoutes,
        Repetition repetition => 4L * repetition.Path.MostGapRoutes,
        Step => 1,
        _ => throw new UnreachableException($"{GetType().Name} has no bound on its routes."),
    });

    /// <summary>The places along the path where an unrecorded relation could hide a way from one class to another.</summary>
    /// <param name="from">The class at the start, or null in the middle of a longer path.</param>
    /// <param name="to">The class at the end, or null in the middle of a longer path.</param>
    public abstract IEnumerable<GapRoute> GapRoutes(IfcClass? from, IfcClass? to);
}

/// <summary>
/// After <paramref name="Prefix"/>, a gap in <paramref name="Edge"/> that hides a class. Against the edge's direction the gap
/// lies on some other element, and hides the class that the path has reached. In the middle of a path no class is named:
/// any will do that the gap hides, or against the edge's direction any of the element that was reached.
/// </summary>
internal sealed record GapRoute(EdgePath? Prefix, Edge Edge, bool IsInverse, IfcClass? Hidden)
{
    public double Depth { get; init; }

    public EdgeKey Key => new(Edge, Depth);

    /// <summary>The class of the elements that extraction must look at to find the gap.</summary>
    public string Candidates => Hidden?.Name ?? "Element";

    public GapRoute After(EdgePath first) => this with { Prefix = Prefix is null ? first : new Sequence(first, Prefix) };
}

internal sealed record Step(Edge Edge, bool IsInverse = false) : EdgePath
{
    /// <summary>For <see cref="Edge.PassesThrough"/>, the metres that an overlap must exceed.</summary>
    public double Depth { get; init => field = EdgeKey.Rounded(value); }

    public EdgeKey Key => new(Edge, Depth);

    public override EdgePath Inverse => this with { IsInverse = !IsInverse && !Edge.IsSymmetric };

    public override IEnumerable<Edge> Edges => [Edge];

    // Every model has walls without ports, and no connection leads through them.
    private IfcClass? UsualTarget => Edge == Edge.IsConnectedTo ? IfcVocabulary.Find("DistributionElement") : null;

    public override IEnumerable<GapRoute> GapRoutes(IfcClass? from, IfcClass? to)
    {
        var owner = IsInverse ? to : from;
        var hidden = IsInverse ? from : to;
        return CanBeUnrecordedFor(owner) ? [new(null, Edge, IsInverse, hidden ?? UsualTarget) { Depth = Depth }] : [];
    }

    // Shapes tell only which room holds an element. What a storey holds is recorded.
    private bool CanBeUnrecordedFor(IfcClass? owner) =>
        Edge.CanHaveGaps && (Edge != Edge.IsContaining || owner is null || owner.Overlaps(IfcVocabulary.Find("Space")!));
}

internal sealed record Sequence(EdgePath First, EdgePath Second) : EdgePath
{
    public override EdgePath Inverse => new Sequence(Second.Inverse, First.Inverse);

    public override IEnumerable<Edge> Edges => First.Edges.Concat(Second.Edges);

    public override IEnumerable<GapRoute> GapRoutes(IfcClass? from, IfcClass? to) =>
        First.GapRoutes(from, null).Concat(Second.GapRoutes(null, to).Select(route => route.After(First)));
}

internal sealed record Alternative(EdgePath First, EdgePath Second) : EdgePath
{
    public override EdgePath Inverse => new Alternative(First.Inverse, Second.Inverse);

    public override IEnumerable<Edge> Edges => First.Edges.Concat(Second.Edges);

    public override IEnumerable<GapRoute> GapRoutes(IfcClass? from, IfcClass? to) =>
        First.GapRoutes(from, to).Concat(Second.GapRoutes(from, to));
}

/// <summary>A path once or more.</summary>
internal sealed record Repetition(EdgePath Path) : EdgePath
{
    public override EdgePath Inverse => new Repetition(Path.Inverse);

    public override IEnumerable<Edge> Edges => Path.Edges;

    public override IEnumerable<GapRoute> GapRoutes(IfcClass? from, IfcClass? to) =>
    [
        .. Path.GapRoutes(from, to),
        .. Path.GapRoutes(from, null),
        .. Path.GapRoutes(null, to).Concat(Path.GapRoutes(null, null)).Select(route => route.After(this)),
    ];
}

using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Language.Logic;

/// <summary>A length that is measured between shapes.</summary>
internal abstract record Measurement(ProximityKind Way, Variable From, Variable To) : Term(ValueKind.Number)
{
    /// <summary>The rule treats all distances beyond this alike, so the graph need not hold them.</summary>
    public double Limit { get; init; } = double.PositiveInfinity;

    public string Wording => Catalog.Of(Way).Wording;
}

/// <summary>The distance between two elements. It is unknown if either has no shape, or their frames differ.</summary>
internal sealed record Distance(ProximityKind Way, Variable From, Variable To) : Measurement(Way, From, To)
{
    protected override IEnumerable<Variable> Named => [From, To];

    public override Node Rewrite(IRewriter rewriter) => this with { From = rewriter.Replace(From), To = rewriter.Replace(To) };
}

/// <summary>
/// The distance to the nearest other element of a concept, which is infinite if there is none. It is a range,
/// from the nearest that may belong to the concept, or could be anywhere, to the nearest that certainly counts.
/// </summary>
internal sealed record Nearest(ProximityKind Way, Variable From, Variable To, Formula Membership) : Measurement(Way, From, To)
{
    /// <summary>
    /// An element that is tested for being the nearest. Its own distance does not lower the range, or an inexact one could
    /// never be shown to be the least.
    /// </summary>
    public Variable? Contender { get; init; }

    public Scope Candidates => new([new Domain(To)], Membership);

    public override IEnumerable<Node> Children => [Candidates];

    public override bool StatesChildrenTwice => true;

    /// <summary>The graph always holds the nearest of a class, which is enough if all of the class count.</summary>
    public double NeededLimit => Membership.Atoms().Any() ? Limit : 0;

    protected override IEnumerable<Variable> Named => [From];

    public override Node Rewrite(IRewriter rewriter) => this with
    {
        From = rewriter.Replace(From),
        To = rewriter.Replace(To),
        Membership = rewriter.Replace(Membership),
        Contender = Contender is null ? null : rewriter.Replace(Contender),
    };
}

using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;

namespace RuleCompiler.Lowering;

/// <summary>Lowers the steps that bind variables to elements.</summary>
internal sealed class RangeLowering(Group group, bool countsRows)
{
    private QueryContext Query => group.Query;

    public void Lower(PlanStep step, PlanStep? next) => group.Add(step switch
    {
        // The outer group knows a key's class, and the link that follows binds it.
        Scan { IsKey: true, Domain: { Link: null } key } when next is Follow follow && follow.Link.Subject == key.Variable => [],
        Scan scan => Scan(scan.Domain),
        TestLink test => [new Filter(new Exists(Union.Of([Query.Recorded(test.Link), .. ToStandIn(test.Link)])))],
        Follow follow => Follow(follow.Link),
        JoinPairs join => Pairs(join.Relation),
        JoinNear join => group.Distances.Pairs(join, oncePerPair: countsRows),
        _ => throw new UnreachableException(),
    });

    private IReadOnlyList<Pattern> Scan(Domain domain) => domain.Link is { } link && CanReachStandIn(link)
        ? Union.Of([[Query.IsA(domain.Variable)], [Cause(domain.Variable)]])
        : [Query.IsA(domain.Variable)];

    private IReadOnlyList<Pattern> Follow(Related link)
    {
        IReadOnlyList<Pattern> recorded = [.. Query.Recorded(link), Query.IsA(link.Target)];
        if (link.Path is not Step)
        {
            recorded = OncePerPair(recorded, link);
        }

        var cause = CanReachStandIn(link) ? Cause(link.Target) : null;
        return cause is null
            ? recorded
            : Union.Of([recorded, .. ToStandIn(link).Select(IReadOnlyList<Pattern> (way) => [.. way, cause])]);
    }

    private IReadOnlyList<Pattern> Pairs(Related relation)
    {
        var unrecorded =
            Query.Gaps(relation, Query.Fresh("gap")).Select(IReadOnlyList<Pattern> (way) => [.. way, Query.IsA(relation.Target)]);
        return OncePerPair(Union.Of([Query.Recorded(relation), .. unrecorded]), relation);
    }

    private IReadOnlyList<Pattern> OncePerPair(IReadOnlyList<Pattern> patterns, Related related) =>
        countsRows ? [Select.Distinct(patterns, Query[related.Subject], Query[related.Target])] : patterns;

    private bool CanReachStandIn(Related link) => link.GapRoutes.Count > 0 || StartsAtStandIn(link);

    private bool StartsAtStandIn(Related link) => !link.IsRecordedOnly && group.StandIns.ContainsKey(link.Subject);

    private IEnumerable<IReadOnlyList<Pattern>> ToStandIn(Related link)
    {
        var gaps = Query.Gaps(link, Query[link.Target]);
        return StartsAtStandIn(link)
            ? gaps.Append([new Triple(Query[link.Subject], new Iri(Iris.StandIn), Query[link.Target])])
            : gaps;
    }

    private Triple Cause(Variable variable) => new(Query[variable], new Iri(Iris.Cause), group.AllowStandIn(variable));
}

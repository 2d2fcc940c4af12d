using System.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;
using static RuleCompiler.Bundles.Manifests.Columns;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>
/// Groups the elements by value and keeps the first and last of each group. The subject shares its value if either is
/// another element, which takes linear time where comparing all pairs would take quadratic. Only ranges are paired.
/// </summary>
/// <remarks>
/// <see cref="ByKey"/> adds this to the group, where a key is a value in the form in which values are compared:
/// <code>
/// OPTIONAL { SELECT ?subject (MAX(?test) AS ?repeats) {
///     { each ?subject, and BIND(its value AS ?key) }
///     OPTIONAL { SELECT ?key (MIN(?other) AS ?first) (MAX(?other) AS ?last) {
///         each ?other, and BIND(its value AS ?key)
///     } GROUP BY ?key }
///     BIND("yes" if ?first or ?last is not ?subject AS ?test)
/// } GROUP BY ?subject }
/// </code>
/// If the value can be a range, <see cref="Overlapping"/> adds this twice: for others' ranges, and for the subject's own.
/// <code>
/// OPTIONAL { SELECT ?subject (MAX(an ?other whose ends overlap the subject's) AS ?overlaps) {
///     { each ?subject, with its ends }
///     { SELECT DISTINCT ?other ?low ?high { each ?other, with its ends } }
/// } GROUP BY ?subject }
/// </code>
/// Within containers, the inner selections also join on the container. An overlap, or a container with a gap
/// (<see cref="MayBeSharedUnrecorded"/>), turns "no" into "unknown".
/// </remarks>
internal sealed class UniquenessLowering(Group group, SharedValue shared)
{
    /// <summary>The key of a number that is unknown or a range. All other keys of numbers are whole.</summary>
    private const double NoNumber = 0.5;

    private QueryContext Query => group.Query;

    private Variable Subject => shared.Value.Owner!;

    private Variable Other => shared.Others.Domains[0].Variable;

    private string Name => shared.Value.Wording;

    private Expression Self => new Call("STR", Query[Subject]);

    private Expression Peer => new Call("STR", Query[Other]);

    public Outcome Lower()
    {
        var (byKey, canBeRange) = ByKey();
        var doubt = canBeRange ? Outcome.FirstDoubt([Overlapping(ownIsRange: false), Overlapping(ownIsRange: true)]) : null;
        var overlapsAnother = doubt?.Op("!=", "") ?? False;
        var mayBeShared = overlapsAnother | MayBeSharedUnrecorded();
        if (mayBeShared == False)
        {
            return byKey;
        }

        var truthText = If(byKey.Text.Op("=", No) & mayBeShared, Unknown, byKey.Text);
        return byKey with { Truth = Truth.FromText(truthText), ReadyText = truthText, Doubt = doubt };
    }

    private static Bounds ValueIn(Group inner, Term term)
    {
        inner.Values.StartAtom();
        return TermLowering.Lower(inner, term);
    }

    private static (Expression Exists, Expression Which) HasAnother(
        Subquery peers, Expression counts, Expression peer, Expression self)
    {
        var first = Coalesce(
            peers.Export("MIN", If(counts, peer, Subquery.AfterAllElements), "first"), Subquery.AfterAllElements);
        var last = Coalesce(peers.Export("MAX", If(counts, peer, ""), "last"), "");
        return (first.Op("<", self) | last.Op(">", self), If(first.Op("<", self), first, last));
    }

    private (Outcome Outcome, bool CanBeRange) ByKey()
    {
        var subquery = group.Nest(shared, Purpose.SubjectsByValue);
        var inner = subquery.Inner;
        var key = Query.Fresh($"{Name} key");
        var value = ValueIn(inner, shared.Value.Term);
        var hasKey = BindKey(inner, value, key);
        inner.Enclose();
        var hasGap = shared.Within is { } within ? AtomLowering.HasGap(inner, within.Holding(Subject), isGrouped: true) : False;

        var peers = inner.Nest(shared, Purpose.Peers);
        peers.Inner.Require(BindKey(peers.Inner, ValueIn(peers.Inner, shared.Others.Value!), key));
        var (certainlyShared, witness) = HasAnother(peers, peers.Inner.IsCertain, Peer, Self);
        var (possiblyShared, _) = HasAnother(peers, True, Peer, Self);
        peers.Close(shared.Within is null ? [key] : [key, Query[shared.Within.Variable]]);

        var canBeRange = value.Low != value.High;
        var truth = new Truth(certainlyShared & inner.IsCertain, possiblyShared | hasGap);
        var truthText = inner.Name(If(canBeRange ? value.Known : hasKey, truth.Text, Unknown), "test");
        var outcome = Outcome.FromText(Coalesce(subquery.Export("MAX", truthText, $"{Name} repeats"), Unknown));
        if (Query.Explained.ContainsKey(shared))
        {
            outcome = outcome with
            {
                Values = [subquery.Export(value.ForReason(), $"{Subject.Name} {Name}")],
                Witness = subquery.ExportText(If(truthText.Op("=", Yes), witness, ""), $"{Name} shared with"),
            };
        }

        subquery.Close(Query[Subject]);
        return (outcome, canBeRange);
    }

    /// <summary>Another element whose value may be the subject's, where one of the two is a range; or the empty text.</summary>
    private Expression Overlapping(bool ownIsRange)
    {
        var pairs = group.Nest(shared, Purpose.SubjectsByRange);
        var own = ValueIn(pairs.Inner, shared.Value.Term);
        pairs.Inner.Require(own.Known & (ownIsRange ? !own.EndsMeet : True));
        pairs.Inner.Enclose();

        var peers = pairs.Inner.LowerSubplan(shared, Purpose.Peers);
        var theirs = ValueIn(peers, shared.Others.Value!);
        peers.Require(theirs.Known & (ownIsRange ? True : !theirs.EndsMeet));
        var low = peers.Name(theirs.WhereKnown(theirs.Low), $"other {Name}");
        var high = peers.Name(theirs.WhereKnown(theirs.High), $"other {Name} up to");
        Var[] container = shared.Within is null ? [] : [Query[shared.Within.Variable]];
        pairs.Inner.Add(Select.Distinct(peers.Patterns, [Query[Other], low, high, .. container]));

        var overlaps = own.Low.Op("<=", high.Op("+", Tolerance.Relative)) & low.Op("<=", own.High.Op("+", Tolerance.Relative));
        var peer = pairs.ExportText(If(Query[Other].Op("!=", Query[Subject]) & overlaps, Peer, ""), $"{Name} overlaps");
        pairs.Close(Query[Subject]);
        return peer;
    }

    /// <summary>A container whose content is not fully recorded may hold the subject, and any other with its value.</summary>
    private Expression MayBeSharedUnrecorded()
    {
        if (shared.Within is not { } within || UniquenessPlanner.HoldingWithGaps(shared) is not { } holding)
        {
            return False;
        }

        var each = group.Nest(shared, Purpose.EachSubject);
        var open = each.Inner.Nest(shared, Purpose.Containers);
        open.Inner.Require(AtomLowering.HasGap(open.Inner, holding, isGrouped: true));
        var count = Coalesce(open.Export(Call.CountRows, $"open {within.Variable.Name} count"), 0);
        open.Close();
        var isAnyOpen = Coalesce(each.Export("MAX", count, $"open {within.Variable.Name}"), 0).Op(">", 0);
        each.Close();
        return isAnyOpen & new UniquenessLowering(group, shared with { Within = null }).Lower().Truth.Possible;
    }

    /// <summary>Gives whether the key stands for a value. It is always bound, or it would join with every group.</summary>
    private Expression BindKey(Group inner, Bounds value, Var key)
    {
        var kind = shared.Value.Term.Kind;
        var comparable = kind switch
        {
            ValueKind.Text => ValueLowering.Fold(value.Low),
            ValueKind.Number => new Call("ROUND", value.Low.Op("/", Tolerance.Relative)).Op("+", 0),
            ValueKind.Boolean => If(value.Low.Op("=", True), Yes, No),
            _ => throw new UnreachableException($"No key for {kind}."),
        };
        var blank = kind == ValueKind.Number ? (Expression)NoNumber : "";
        inner.Add(new Bind(If(value.Known & value.EndsMeet, comparable, blank), key));
        return key.Op("!=", blank);
    }
}

using RuleCompiler.Logic;
using RuleCompiler.Sparql;
using static RuleCompiler.Bundles.Manifests.Columns;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>
/// Groups the elements by value and keeps the first and last of each group. The subject shares its value if either is
/// another element, which takes linear time where comparing all pairs would take quadratic.
/// </summary>
internal static class UniquenessLowering
{
    /// <summary>Sorts after the IRI of any element.</summary>
    private const string AfterAll = "z";

    /// <summary>The key of an unknown number. All other keys of numbers are whole.</summary>
    private const double NoNumber = 0.5;

    public static Outcome Lower(Group group, Shared shared)
    {
        var (query, subject, name) = (group.Query, shared.Value.Owner!, shared.Value.Words);
        var subquery = group.Nest([], Inside(shared.Within, subject, shared.Within?.Scope.Where ?? Formula.True));
        var (inner, key, self) = (subquery.Inner, query.Fresh($"{name} key"), new Call("STR", query[subject]));
        var (value, isKnown) = BindKey(inner, shared.Value.Term, key);
        inner.Enclose();
        var hasGap = shared.Within is { } within ? AtomLowering.HasGap(inner, within.Holding(subject), isGrouped: true) : False;

        var other = shared.Others.Domains[0].Variable;
        var peers = inner.Nest([], Inside(shared.Within, other, shared.Others.Where));
        peers.Inner.Require(BindKey(peers.Inner, shared.Others.Value!, key).IsKnown);
        var (certainlyShared, witness) = HasAnother(peers, peers.Inner.IsCertain, new Call("STR", query[other]), self);
        var (possiblyShared, _) = HasAnother(peers, True, new Call("STR", query[other]), self);
        peers.Close(shared.Within is null ? [key] : [key, query[shared.Within.Variable]]);

        var truth = new Truth(certainlyShared & inner.IsCertain, possiblyShared | hasGap);
        var word = inner.Name(If(isKnown, truth.Word, Unknown), "test");
        var outcome = Outcome.FromWord(Coalesce(subquery.Export("MAX", word, $"{name} repeats"), Unknown));
        if (query.Explained.ContainsKey(shared))
        {
            outcome = outcome with
            {
                Values = [subquery.Export("MIN", value, $"{subject.Name} {name}")],
                Witness = subquery.ExportText(If(word.Op("=", Yes), witness, ""), $"{name} shared with"),
            };
        }

        subquery.Close(query[subject]);
        return outcome;
    }

    private static Scope Inside(Containers? containers, Variable member, Formula where) => containers is null
        ? new([new(member)], where)
        : new([new(containers.Variable), new(member, containers.Holding(member) with { IsRecordedOnly = true })], where);

    // The key is always bound, because an unbound one would join with every group.
    private static (Expression Value, Expression IsKnown) BindKey(Group group, Term term, Var key)
    {
        group.Values.StartAtom();
        var value = TermLowering.Lower(group, term).Single();
        var comparable = term.Kind switch
        {
            ValueKind.Text => ValueLowering.Fold(value.Low),
            ValueKind.Number => new Call("ROUND", value.Low.Op("/", Tolerance.Relative)).Op("+", 0),
            _ => If(value.Low.Op("=", True), Yes, No),
        };
        var blank = term.Kind == ValueKind.Number ? (Expression)NoNumber : "";
        group.Add(new Bind(If(value.Known, comparable, blank), key));
        return (If(value.Known, value.Low, QueryContext.Nothing), key.Op("!=", blank));
    }

    private static (Expression Exists, Expression Which) HasAnother(
        Subquery peers, Expression counts, Expression peer, Expression self)
    {
        var first = Coalesce(peers.Export("MIN", If(counts, peer, AfterAll), "first"), AfterAll);
        var last = Coalesce(peers.Export("MAX", If(counts, peer, ""), "last"), "");
        return (first.Op("<", self) | last.Op(">", self), If(first.Op("<", self), first, last));
    }
}

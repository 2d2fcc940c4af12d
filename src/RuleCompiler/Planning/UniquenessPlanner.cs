using RuleCompiler.Language.Logic;

namespace RuleCompiler.Planning;

/// <summary>Plans the selections that tell whether a value is shared. <c>UniquenessLowering</c> draws how they fit.</summary>
internal sealed class UniquenessPlanner(SubqueryPlanner outer, SharedValue shared)
{
    private Variable Subject => shared.Value.Owner!;

    private Scope Peers => Inside(shared.Others.Domains[0].Variable, shared.Others.Where);

    /// <summary>The link from a container to the subject, if a model can leave it unrecorded.</summary>
    public static Related? HoldingWithGaps(SharedValue shared) =>
        shared.Within?.Holding(shared.Value.Owner!) is { GapRoutes.Count: > 0 } holding ? holding : null;

    public IEnumerable<Subplan> Plan()
    {
        var subjectScope = Inside(Subject, shared.Within?.Scope.Where ?? Formula.True);
        var subjects = SubqueryPlanner.Computing(outer.Nest([], subjectScope), shared.Value.Term);
        yield return WithPeers(Purpose.SubjectsByValue, subjects, new SubqueryPlanner(subjects).Nest([], Peers));
        if (shared.Value.Term.DescendantsAndSelf().Any(node => node is Aggregate or Conditional || Term.CanBeInexact(node)))
        {
            yield return WithPeers(Purpose.SubjectsByRange, subjects, Planner.Plan(Peers));
        }

        if (HoldingWithGaps(shared) is not null)
        {
            yield return ContainersForEachSubject();
            foreach (var inWholeModel in new UniquenessPlanner(outer, shared with { Within = null }).Plan())
            {
                yield return inWholeModel;
            }
        }
    }

    private Subplan WithPeers(Purpose purpose, SelectionPlan subjects, SelectionPlan peers)
    {
        var withValues = new Subplan(shared, Purpose.Peers, SubqueryPlanner.Computing(peers, shared.Others.Value!));
        return new(shared, purpose, SubqueryPlanner.Holding(subjects, withValues));
    }

    private Subplan ContainersForEachSubject()
    {
        var each = outer.Nest([Subject], SubqueryPlanner.OnlyKeys);
        var containers = new Subplan(shared, Purpose.Containers, new SubqueryPlanner(each).Nest([], shared.Within!.Scope));
        return new(shared, Purpose.EachSubject, SubqueryPlanner.Holding(each, containers));
    }

    private Scope Inside(Variable member, Formula where)
    {
        if (shared.Within is not { } containers)
        {
            return new([new Domain(member)], where);
        }

        var holding = containers.Holding(member) with { IsRecordedOnly = true };
        return new([new Domain(containers.Variable), new Domain(member, holding)], where);
    }
}

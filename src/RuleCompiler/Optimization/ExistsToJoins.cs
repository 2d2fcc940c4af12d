using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;

namespace RuleCompiler.Optimization;

/// <summary>
/// Replaces a test that something exists by a join with that thing, which an engine can answer from its indexes.
/// </summary>
internal static class ExistsToJoins
{
    public static SelectionPlan Run(SelectionPlan selection)
    {
        var negated = selection.Where.Atoms().Where(used => !used.IsPositive).Select(used => used.Atom).ToHashSet();

        // "Some item passes" can be a row for each item if only the best row matters. Under a negation the worst would.
        bool CanJoinItems(Atom atom) => !selection.CountsRows && (atom is HasValue || !negated.Contains(atom));

        var inside = new SubqueryPlanner(selection);
        return selection with
        {
            Steps =
            [
                .. selection.Steps.Where(step => step is not TestLink).Select(step => step switch
                {
                    Scan { Domain.Link: { } link } => new Follow(link),
                    Evaluate evaluate when Evaluate.ReadsList(evaluate.Atom) && CanJoinItems(evaluate.Atom) =>
                        inside.Test(evaluate.Atom, isGrouped: false),
                    _ => step,
                }),
            ],
        };
    }
}

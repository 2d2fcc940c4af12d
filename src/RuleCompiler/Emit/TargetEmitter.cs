using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Language.Logic;
using RuleCompiler.Lowering;
using RuleCompiler.Optimization;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;

namespace RuleCompiler.Emit;

/// <summary>Writes the query by which extraction finds the elements at which routes end.</summary>
internal static class TargetEmitter
{
    public static RouteTarget Emit(Destination destination)
    {
        var members = destination.Members;
        var member = members.Domains[0].Variable;
        var thereIsOne = new BoundRule(RuleKind.Some, members.Domains, member, members.Where, Formula.False);
        var plan = Optimizer.Optimize(Planner.Plan(thereIsOne), Optimizations.All);
        var group = Group.Lower(new QueryContext(), plan.Findings);
        var element = new Var(Columns.Element);
        var verdict = new Var(Columns.Verdict);
        group.Add(
            new Bind(group.Query[member], element),
            new Bind(Expression.If(group.IsCertain, Columns.Pass, Columns.Unknown), verdict));
        var query = new Select([new Projection(element), new Projection(verdict)], group.Patterns) { IsDistinct = true };
        return new(destination.Wording, SparqlPrinter.Print(query, destination.Wording, "Lists those that are one, or may be."));
    }
}

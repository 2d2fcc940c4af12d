using System.Text;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Emit;
using RuleCompiler.Language.Logic;
using RuleCompiler.Lowering;
using RuleCompiler.Optimization;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;

namespace RuleCompiler.Review;

/// <summary>Plans, optimises and lowers as for a bundle, but leaves out the columns that only explain a verdict.</summary>
internal static class ShortQueries
{
    private const int CommentWidth = 116;

    public static string OfRule(BoundRule rule)
    {
        var group = Lower(Planner.Plan(rule.Violations));
        var element = new Projection(new(Columns.Element), RuleEmitter.Reported(group, rule.Reported));
        return Print(group, element, new(new(Columns.Verdict), RuleEmitter.VerdictOf(group, rule)));
    }

    /// <summary>Lists the bindings for which a scope holds, or may.</summary>
    public static string OfMembers(Scope scope)
    {
        var group = Lower(Planner.Plan(scope));
        var truth = new Projection(group.Query.Fresh("truth"), Expression.If(group.IsCertain, Columns.Yes, Columns.Unknown));
        return Print(group, [.. scope.Domains.Select(domain => new Projection(group.Query[domain.Variable])), truth]);
    }

    /// <summary>Gives a term's value, and its upper end if it can be a range.</summary>
    public static string OfValue(Term term, Variable? subject = null)
    {
        var scope = new Scope(subject is null ? [] : [new Domain(subject)], Formula.True);
        var group = Lower(SubqueryPlanner.Computing(Planner.Plan(scope), term));
        var value = TermLowering.Lower(group, term);
        var subjects = subject is null ? term.FreeVariables() : [subject];
        var columns = subjects.Select(variable => group.Query[variable]).ToList();
        columns.Add(group.Name(value.WhereKnown(value.Low), "value"));
        if (value.High != value.Low)
        {
            columns.Add(group.Name(value.WhereKnown(value.High), "value up to"));
        }

        return Print(group, columns.Select(column => new Projection(column)));
    }

    /// <summary>A text as whole lines of comment.</summary>
    public static string Comment(string text)
    {
        var lines = new StringBuilder();
        var rest = text;
        while (rest.Length > CommentWidth && rest.LastIndexOf(' ', CommentWidth) is > 2 and var end)
        {
            lines.Append(Escapes.Comment(rest[..end])).Append('\n');
            rest = $" {rest[end..]}";
        }

        return lines.Append(Escapes.Comment(rest)).Append('\n').ToString();
    }

    private static Group Lower(SelectionPlan plain) =>
        Group.Lower(new QueryContext(), Optimizer.Optimize(plain, Optimizations.All));

    private static string Print(Group group, params IEnumerable<Projection> columns) =>
        SparqlPrinter.PrintTightly(new([.. columns], group.Patterns));
}

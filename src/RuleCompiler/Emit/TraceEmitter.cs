using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Units;
using RuleCompiler.Lowering;
using RuleCompiler.Optimization;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;

namespace RuleCompiler.Emit;

/// <summary>A query with a row for every binding of a rule, whether it counts or not, and a note on every clause.</summary>
internal sealed record RuleTrace(string Query, Explanation Explanation, IReadOnlyList<TracedElement> Elements);

/// <summary>One of a sentence's elements. The first is the one that findings are for.</summary>
/// <param name="Name">The sentence's word for it.</param>
/// <param name="Class">The canonical name of the class that it ranges over.</param>
/// <param name="Column">Where a row has it.</param>
/// <param name="Link">The relation that leads to it, in words.</param>
internal sealed record TracedElement(string Name, string Class, string Column, string? Link);

internal static class TraceEmitter
{
    private static readonly Property GlobalId = new(
        "GlobalId", ValueKind.Text, Unit.One, [ValueSource.Attribute("GlobalId")], CanBeList: false, new TextConstant(""), [])
    {
        IsAlwaysKnown = true,
    };

    /// <param name="rule">The rule.</param>
    /// <param name="globalId">Keeps the rows to the elements that have it, so that no other is measured.</param>
    public static RuleTrace Emit(BoundRule rule, string globalId)
    {
        var own = new Side(new PropertyRead(rule.Reported, GlobalId), "GlobalId");
        var isMeant = new Comparison("", own, Operator.Equal, [new(new TextConstant(globalId), "")], Unit.One);
        var clauses = new And([rule.Condition, rule.Requirement]);

        // This is true for every binding, and yet has each clause worked out.
        var whatever = new Not(new And([clauses, Formula.False]));
        var everyBinding = rule with { Kind = RuleKind.Every, Condition = isMeant, Requirement = new Not(new Or([whatever])) };
        var plan = Optimizer.Optimize(Planner.Plan(everyBinding), Optimizations.All);
        var explained = new Dictionary<Atom, bool>(ReferenceEqualityComparer.Instance);
        foreach (var (atom, isWanted) in clauses.Atoms())
        {
            explained[atom] = isWanted;
        }

        var group = Group.Lower(new QueryContext { ExplainsDoubts = true, Explained = explained }, plan.Findings);
        var element = new Var(Columns.Element);
        group.Add(new Bind(group.Query[rule.Reported], element));
        var builder = new ExplanationBuilder(group);
        var explanation = builder.BuildForEveryClause(rule);
        var elements = rule.Domains.OrderByDescending(domain => domain.Variable == rule.Reported)
            .Select(domain => Trace(domain, builder)).ToList();
        var query = new Select([.. builder.Columns.Prepend(element).Select(column => new Projection(column))], group.Patterns);
        return new(SparqlPrinter.Print(query, "A trace", "Gives every clause of every binding."), explanation, elements);
    }

    private static TracedElement Trace(Domain domain, ExplanationBuilder builder) =>
        new(domain.Variable.Name, domain.Variable.Class.Name, builder.Column(domain.Variable), domain.Link?.Wording);
}

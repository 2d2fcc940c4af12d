using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

internal static class LookupLowering
{
    public static Bounds Lower(Group group, Lookup table)
    {
        var tests = table.Tests.Select(test => TermLowering.Lower(group, test)).ToList();
        Expression Certain(LookupCell cell) => All(cell.Tests.Select(index => tests[index].Low.Op("=", 1)));
        Expression Possible(LookupCell cell) => All(cell.Tests.Select(index => tests[index].High.Op("=", 1)));
        Expression OfFirstCertain(Func<LookupCell, Expression> give) =>
            Coalesce([.. table.Cells.Select(cell => If(Certain(cell), give(cell), QueryContext.Nothing))]);

        var first = group.Name(OfFirstCertain(cell => ValueLowering.Literal(cell.Value)), "cell");
        var rivals = table.Cells.GroupBy(cell => cell.Value)
            .Select(alike => first.Op("!=", ValueLowering.Literal(alike.Key)) & Any(alike.Select(Possible)));
        var agreed = table.Kind == ValueKind.Number ? new Call(Iris.XsdDouble, first) : (Expression)first;
        var value = group.Name(If(first.IsBound & !Any(rivals), agreed, QueryContext.Nothing), "looked up");
        if (group.Query.ExplainsDoubts)
        {
            group.TableRows[table] = group.Name(OfFirstCertain(cell => $"{table.Title}, {cell.Place}"), "table row");
        }

        return Bounds.Exactly(value, value.IsBound, Outcome.FirstDoubt(tests.Select(test => test.Doubt)));
    }

    /// <summary>The words for each row that a term's value has come from.</summary>
    public static IEnumerable<Var> RowsOf(Group group, Term term) => term switch
    {
        Lookup table => group.TableRows.TryGetValue(table, out var row) ? [row] : [],
        Conditional => [],
        _ => term.Children.OfType<Term>().SelectMany(part => RowsOf(group, part)),
    };
}

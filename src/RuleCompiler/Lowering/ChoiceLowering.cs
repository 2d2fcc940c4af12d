using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>Lowers the terms that choose among values. Each names its parts, so that nesting does not double a query.</summary>
internal static class ChoiceLowering
{
    public static Bounds Lower(Group group, Conditional term)
    {
        var outcomes = new Dictionary<Atom, Outcome>(ReferenceEqualityComparer.Instance);
        foreach (var step in Evaluate.Within(term))
        {
            outcomes[step.Atom] = AtomLowering.Lower(group, step);
        }

        var stated = Truth.Of(term.Condition, atom => outcomes[atom].Truth);
        var text = group.Name(stated.Text, "condition");
        group.Conditions[term] = text;
        var truth = stated.IsNeverUnknown ? Truth.Exactly(Truth.FromText(text).Certain) : Truth.FromText(text);
        var then = Named(group, TermLowering.Lower(group, term.Then), "then");
        var otherwise = Named(group, TermLowering.Lower(group, term.Otherwise), "otherwise");
        Expression Choose(Expression first, Expression second, Expression inDoubt) =>
            If(truth.Certain, first, truth.IsNeverUnknown ? second : If(truth.Possible, inDoubt, second));

        var isNumber = term.Kind == ValueKind.Number;
        var known = Choose(then.Known, otherwise.Known, isNumber ? then.Known & otherwise.Known : False);
        var low = Choose(then.Low, otherwise.Low, isNumber ? Either("<", then.Low, otherwise.Low) : otherwise.Low);
        var high = isNumber ? Choose(then.High, otherwise.High, Either(">", then.High, otherwise.High)) : low;
        var doubt = Outcome.FirstDoubt([.. outcomes.Values.Select(outcome => outcome.Doubt), then.Doubt, otherwise.Doubt]);
        return Named(group, new Bounds(low, high, known, doubt), "chosen");
    }

    public static Bounds Lower(Group group, Extreme term)
    {
        var left = Named(group, TermLowering.Lower(group, term.Left), "first");
        var right = Named(group, TermLowering.Lower(group, term.Right), "second");
        var order = term.IsLarger ? ">" : "<";
        var low = Either(order, left.Low, right.Low);
        var high = Either(order, left.High, right.High);
        return new(low, high, left.Known & right.Known, Outcome.FirstDoubt([left.Doubt, right.Doubt]));
    }

    // Engines round a half in different ways, and the step that follows makes up for either.
    public static Bounds Lower(Group group, Rounded term)
    {
        var value = Named(group, TermLowering.Lower(group, term.Value), "unrounded");
        Expression Round(Expression end)
        {
            var nearest = new Call("ROUND", end);
            var tolerance = new Call("ABS", end).Op("*", Tolerance.Relative).Op("+", Tolerance.AtZero);
            var excess = term.IsUp ? end.Op("-", nearest) : nearest.Op("-", end);
            return nearest.Op("+", If(excess.Op(">", tolerance), term.IsUp ? 1 : -1, 0));
        }

        return Named(group, new Bounds(Round(value.Low), Round(value.High), value.Known, value.Doubt), "rounded");
    }

    private static Expression Either(string order, Expression first, Expression second) => (first, second) switch
    {
        (NumberLiteral a, NumberLiteral b) => order == "<" ? Math.Min(a.Value, b.Value) : Math.Max(a.Value, b.Value),
        _ => If(first.Op(order, second), first, second),
    };

    private static Bounds Named(Group group, Bounds value, string label)
    {
        if (value is { Low: not (Call or Infix), High: not (Call or Infix) })
        {
            return value;
        }

        Var Name(Expression end, string name) => group.Name(If(value.Known, end, QueryContext.Nothing), name);

        var low = Name(value.Low, label);
        var high = value.High == value.Low ? low : Name(value.High, $"{label} up to");
        return new(low, high, value.Known == True ? True : low.IsBound, value.Doubt);
    }
}

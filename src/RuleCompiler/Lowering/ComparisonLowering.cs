using System.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;
using static RuleCompiler.Lowering.ValueLowering;

namespace RuleCompiler.Lowering;

internal static class ComparisonLowering
{
    public static Outcome Lower(Group group, Comparison comparison)
    {
        var left = TermLowering.Lower(group, comparison.Left.Term);
        var rights = comparison.Right.Select(side => TermLowering.Lower(group, side.Term)).ToList();
        var isBetween = comparison.Operator == Operator.Between;
        Operator[] ends = [Operator.GreaterOrEqual, Operator.LessOrEqual];
        var truths = rights.Select((right, index) =>
        {
            var symbol = isBetween ? ends[index] : comparison.Operator;
            var truth = comparison.Order is { } order
                ? new RatingLowering(group, order).Test(left, symbol, right)
                : Test(symbol, comparison.Left.Term, left, comparison.Right[index].Term, right);
            return rights.Count == 1 ? truth : new(right.Known & truth.Certain, !right.Known | truth.Possible);
        });
        return new(isBetween ? Truth.All([.. truths]) : Truth.Any([.. truths]))
        {
            Known = rights is [var only] ? left.Known & only.Known : left.Known,
            Values = [.. rights.Prepend(left).Select(side => side.ForReason())],
            TableRows = [.. comparison.Children.OfType<Term>().SelectMany(term => LookupLowering.RowsOf(group, term))],
            Conditions =
            [
                .. comparison.DescendantsAndSelf().OfType<Conditional>().Where(HasBranchToBlame)
                    .Where(group.Conditions.ContainsKey)
                    .Select(value => (value, (Expression)group.Conditions[value])),
            ],
            Doubt = Outcome.FirstDoubt(rights.Prepend(left).Select(side => side.Doubt)),
        };
    }

    // A table has a choice between two constants for each of its headings.
    private static bool HasBranchToBlame(Conditional value) => value is not { Then: Constant, Otherwise: Constant };

    private static Truth Test(Operator symbol, Term leftTerm, Bounds left, Term rightTerm, Bounds right) => leftTerm.Kind switch
    {
        ValueKind.Text => Truth.Exactly(TestText(symbol, left.Low, right.Low)),
        ValueKind.Boolean => Truth.Exactly(left.Low.Op("=", right.Low)),
        ValueKind.Number =>
            TestNumber(symbol, left, right, isExact: TermLowering.IsWhole(leftTerm) && TermLowering.IsWhole(rightTerm)),
        _ => throw new UnreachableException($"No comparison for {leftTerm.Kind}."),
    };

    private static Expression TestText(Operator symbol, Expression left, Expression right) => symbol switch
    {
        Operator.Equal => Fold(left).Op("=", Fold(right)),
        Operator.Contains => new Call("CONTAINS", new Call("LCASE", left), Fold(right)),
        Operator.ContainsWord when right is TextLiteral word =>
            new Call("REGEX", new Call("LCASE", left), Patterns.ForWord(word.Value)),
        Operator.StartsWith => new Call("STRSTARTS", Fold(left), Fold(right)),
        Operator.EndsWith => new Call("STRENDS", Fold(left), Fold(right)),
        Operator.Matches when right is TextLiteral pattern =>
            new Call("REGEX", left, Patterns.Portable(Patterns.Anchor(pattern.Value))),
        _ => throw new UnreachableException(),
    };

    private static Truth TestNumber(Operator symbol, Bounds left, Bounds right, bool isExact)
    {
        // Moves a limit by the tolerance, so that a number within it counts as equal.
        Expression Moved(Expression limit, string sign) => limit switch
        {
            _ when isExact => limit,
            NumberLiteral { Value: var number } => number + ((sign == "+" ? 1 : -1) * Tolerance.Around(number)),
            _ => limit.Op(sign, new Call("ABS", limit).Op("*", Tolerance.Relative).Op("+", Tolerance.AtZero)),
        };

        Truth Above(string test, string sign) =>
            new(left.Low.Op(test, Moved(right.High, sign)), left.High.Op(test, Moved(right.Low, sign)));
        Truth Below(string test, string sign) =>
            new(left.High.Op(test, Moved(right.Low, sign)), left.Low.Op(test, Moved(right.High, sign)));

        return symbol switch
        {
            Operator.Greater => Above(">", "+"),
            Operator.GreaterOrEqual => Above(">=", "-"),
            Operator.Less => Below("<", "-"),
            Operator.LessOrEqual => Below("<=", "+"),
            Operator.Equal => Truth.All([Above(">=", "-"), Below("<=", "+")]),
            _ => throw new UnreachableException($"Numbers have no {symbol}."),
        };
    }
}

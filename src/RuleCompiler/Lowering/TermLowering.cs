using System.Diagnostics;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

internal static class TermLowering
{
    public static Bounds Lower(Group group, Term term) => term switch
    {
        Constant constant => Bounds.Exactly(ValueLowering.Literal(constant), True),
        PropertyRead read => group.Values.Value(read),
        ProjectValue parameter => ParameterLowering.Lower(group, parameter),
        Lookup table => LookupLowering.Lower(group, table),
        Arithmetic arithmetic => ArithmeticLowering.Lower(group, arithmetic),
        Conditional conditional => ChoiceLowering.Lower(group, conditional),
        Extreme extreme => ChoiceLowering.Lower(group, extreme),
        Rounded rounded => ChoiceLowering.Lower(group, rounded),
        Aggregate { Function: AggregateFunction.Count } count => Count(group, count),
        Aggregate aggregate => Summarise(group, aggregate),
        Distance distance => group.Distances.Between(distance),
        Nearest nearest => new NearestLowering(group, nearest).Lower(),
        ValueCall call => group.Calls.Lower(call),
        _ => throw new UnreachableException(),
    };

    /// <summary>A whole number needs no tolerance, but some engines would round a quotient of two.</summary>
    public static bool IsWhole(Term term) => term switch
    {
        NumberConstant number => double.IsInteger(number.Value),
        Arithmetic arithmetic => arithmetic.Operator != '/' && IsWhole(arithmetic.Left) && IsWhole(arithmetic.Right),
        Aggregate aggregate => aggregate.Function == AggregateFunction.Count,
        Conditional or Extreme => term.Children.OfType<Term>().All(IsWhole),
        Rounded => true,
        Constant or ProjectValue or Lookup or PropertyRead or Measurement or ValueCall => false,
        _ => throw new UnreachableException($"No lowering for {term.GetType().Name}."),
    };

    /// <summary>The element to blame for a row of a scope that is not certain.</summary>
    public static Expression Culprit(Group inner, Scope scope, Expression? valueDoubt = null) =>
        Outcome.FirstDoubt([.. inner.Doubts, valueDoubt, new Call("STR", inner.Query[scope.Domains[^1].Variable])])!;

    private static Bounds Count(Group group, Aggregate aggregate)
    {
        var scope = aggregate.Scope;
        var subquery = group.Nest(aggregate, Purpose.Bindings);
        var inner = subquery.Inner;
        var name = scope.Domains[0].Variable.Name;
        var isStandIn = Any(inner.StandIns.Values.Select(cause => cause.IsBound));
        var isExact = inner.IsCertain == True;
        var certain = isExact
            ? subquery.Export(Call.CountRows, $"{name} count")
            : subquery.Export("SUM", If(inner.IsCertain, 1, 0), $"{name} certain");
        var atMost = isStandIn == False ? Call.CountRows : new("SUM", If(isStandIn, Infinity.Value, 1));
        var possible = subquery.Export(atMost, $"{name} possible");
        var doubt = !isExact && group.Query.ExplainsDoubts
            ? subquery.ExportText(If(inner.IsCertain, "", Culprit(inner, scope)), $"{name} in doubt")
            : null;
        subquery.Close();
        return new(Coalesce(certain, 0), Coalesce(possible, 0), True, doubt) { Shown = Coalesce(certain, 0) };
    }

    private static Bounds Summarise(Group group, Aggregate aggregate)
    {
        var scope = aggregate.Scope;
        var subquery = group.Nest(aggregate, Purpose.Bindings);
        var inner = subquery.Inner;
        var name = scope.Domains[0].Variable.Name;
        inner.Values.StartAtom();
        var value = Lower(inner, scope.Value!);
        var isCertain = inner.Name(If(inner.IsCertain & value.Known, 1, 0), $"{name} is certain").Op("=", 1);
        var function = aggregate.Function is AggregateFunction.Average ? AggregateFunction.Sum : aggregate.Function;
        Var Over(Expression end, string label) =>
            subquery.Export(function.ToString().ToUpperInvariant(), If(isCertain, end, 0), label);

        var low = Over(value.Low, $"{name} {function}");
        var high = Over(value.High, $"{name} {function} up to");
        var culprit = Culprit(inner, scope, value.Doubt);
        var missing = subquery.ExportText(If(isCertain, "", culprit), $"{name} in doubt");
        var inexact = low != high && group.Query.ExplainsDoubts
            ? subquery.ExportText(If(isCertain, If(value.EndsMeet, "", culprit), ""), $"{name} inexact")
            : null;
        var count = aggregate.Function == AggregateFunction.Sum ? null : subquery.Export(Call.CountRows, $"{name} count");
        subquery.Close();
        Expression Summary(Var end) => aggregate.Function switch
        {
            AggregateFunction.Sum => Coalesce(end, 0),
            AggregateFunction.Average => end.Op("/", count!),
            AggregateFunction.Min or AggregateFunction.Max => end,
            _ => throw new UnreachableException($"No lowering for {aggregate.Function}."),
        };

        var isKnown = missing.Op("=", "") & (count is null ? True : Coalesce(count, 0).Op(">", 0));
        return new(Summary(low), Summary(high), isKnown, Outcome.FirstDoubt([missing, inexact]))
        {
            Shown = value.Shown is null ? null : Summary(low),
        };
    }
}

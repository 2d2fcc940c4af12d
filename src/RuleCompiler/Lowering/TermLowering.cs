using System.Diagnostics;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Logic;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>A term in SPARQL. Only a count or a least distance over unknowns has two different ends.</summary>
/// <param name="Low">The least value that it can have.</param>
/// <param name="High">The greatest.</param>
/// <param name="Known">Where this is false the term is unknown, and neither end may be evaluated.</param>
/// <param name="Doubt">See <see cref="Outcome.Doubt"/>.</param>
internal sealed record Bounds(Expression Low, Expression High, Expression Known, Expression? Doubt = null)
{
    /// <summary>The end that a reason shows: the one that is certain.</summary>
    public Expression Shown { get; init; } = Low;

    public static Bounds Exactly(Expression value, Expression known, Expression? doubt = null) => new(value, value, known, doubt);

    /// <summary>The single value, which a range has only where its ends meet.</summary>
    public Bounds Single() => Low == High ? this : Exactly(Low, Known & Low.Op("=", High), Doubt);
}

internal static class TermLowering
{
    public static Bounds Lower(Group group, Term term) => term switch
    {
        Constant constant => Bounds.Exactly(ValueLowering.Literal(constant), True),
        Read read when group.Values.Value(read) is var value =>
            Bounds.Exactly(value, read.Property.IsAlwaysKnown ? True : value.IsBound),
        Arithmetic arithmetic => Calculate(arithmetic, Lower(group, arithmetic.Left), Lower(group, arithmetic.Right)),
        Aggregate { Function: AggregateFunction.Count } count => Count(group, count.Scope),
        Aggregate aggregate => Summarise(group, aggregate),
        Distance distance => group.Distances.Between(distance),
        Nearest nearest => group.Distances.ToNearest(nearest),
        _ => throw new UnreachableException(),
    };

    /// <summary>A whole number needs no tolerance, but some engines would round a quotient of two.</summary>
    public static bool IsWhole(Term term) => term switch
    {
        NumberConstant number => double.IsInteger(number.Value),
        Arithmetic arithmetic => arithmetic.Operator != '/' && IsWhole(arithmetic.Left) && IsWhole(arithmetic.Right),
        _ => term is Aggregate { Function: AggregateFunction.Count },
    };

    /// <summary>The element to blame for a row of a scope that is not certain.</summary>
    public static Expression Culprit(Group inner, Scope scope, Expression? valueDoubt = null) =>
        Outcome.FirstDoubt([.. inner.Doubts, valueDoubt, new Call("STR", inner.Query[scope.Domains[^1].Variable])])!;

    private static Bounds Calculate(Arithmetic term, Bounds left, Bounds right)
    {
        var symbol = term.Operator.ToString();
        Expression Apply(Expression a, Expression b) =>
            (term.Operator == '/' && IsWhole(term.Left) && IsWhole(term.Right) ? new Call(Iris.XsdDouble, a) : a).Op(symbol, b);

        var factor = (term.Right as NumberConstant ?? (term.Operator == '*' ? term.Left as NumberConstant : null))?.Value;
        if (term.Operator is '*' or '/' && factor is null)
        {
            (left, right) = (left.Single(), right.Single());
        }

        var divides = term.Operator != '/' ? True : factor is null ? right.Low.Op("!=", 0) : new BooleanLiteral(factor != 0);
        var (low, high) = term.Operator == '-'
            ? (Apply(left.Low, right.High), Apply(left.High, right.Low))
            : (Apply(left.Low, right.Low), Apply(left.High, right.High));
        var reverses = term.Operator is '*' or '/' && factor < 0;
        var doubt = Outcome.FirstDoubt([left.Doubt, right.Doubt]);
        return new(reverses ? high : low, reverses ? low : high, left.Known & right.Known & divides, doubt);
    }

    private static Bounds Count(Group group, Scope scope)
    {
        var subquery = group.Nest(scope.FreeVariables(), scope, countsRows: true);
        var (inner, name) = (subquery.Inner, scope.Domains[0].Variable.Name);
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
        return new(Coalesce(certain, 0), Coalesce(possible, 0), True, doubt);
    }

    private static Bounds Summarise(Group group, Aggregate aggregate)
    {
        var scope = aggregate.Scope;
        var subquery = group.Nest(scope.FreeVariables(), scope, countsRows: true);
        var (inner, name) = (subquery.Inner, scope.Domains[0].Variable.Name);
        inner.Values.StartAtom();
        var value = Lower(inner, scope.Value!).Single();
        var isCertain = inner.Name(If(inner.IsCertain & value.Known, 1, 0), $"{name} is certain").Op("=", 1);
        var function = aggregate.Function is AggregateFunction.Average ? AggregateFunction.Sum : aggregate.Function;
        var result = subquery.Export(function.ToString().ToUpperInvariant(), If(isCertain, value.Low, 0), $"{name} {function}");
        var doubt = subquery.ExportText(If(isCertain, "", Culprit(inner, scope, value.Doubt)), $"{name} in doubt");
        var count = aggregate.Function == AggregateFunction.Sum ? null : subquery.Export(Call.CountRows, $"{name} count");
        subquery.Close();
        var isKnown = doubt.Op("=", "") & (count is null ? True : Coalesce(count, 0).Op(">", 0));
        var summary = count is null ? Coalesce(result, 0) : function == aggregate.Function ? result : result.Op("/", count);
        return Bounds.Exactly(summary, isKnown, doubt);
    }
}

using RuleCompiler.Sparql;

namespace RuleCompiler.Lowering;

/// <summary>A term in SPARQL. The ends of a text, or of a number that is always exact, are the same expression.</summary>
/// <param name="Low">The least value that it can have.</param>
/// <param name="High">The greatest.</param>
/// <param name="Known">Where this is false the term is unknown, and neither end may be evaluated.</param>
/// <param name="Doubt">See <see cref="Outcome.Doubt"/>.</param>
internal sealed record Bounds(Expression Low, Expression High, Expression Known, Expression? Doubt = null)
{
    /// <summary>The one end that a reason shows of a count or a distance. Of a value, it shows both.</summary>
    public Expression? Shown { get; init; }

    public Expression EndsMeet => Low == High ? Expression.True : Low.Op("=", High);

    public static Bounds Exactly(Expression value, Expression known, Expression? doubt = null) => new(value, value, known, doubt);

    public ShownValue ForReason() => Shown is not null || Low == High
        ? new(WhereKnown(Shown ?? Low))
        : new(WhereKnown(Low), WhereKnown(High));

    public Expression WhereKnown(Expression end) => end is Var ? end : Expression.If(Known, end, QueryContext.Nothing);
}

/// <summary>A value as a reason shows it, with its upper end if it can be a range.</summary>
internal sealed record ShownValue(Expression Value, Expression? UpTo = null);

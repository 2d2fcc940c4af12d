using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;
using static RuleCompiler.Bundles.Manifests.Columns;

namespace RuleCompiler.Lowering;

/// <summary>An atom in SPARQL: its truth, and what a reason may want to show.</summary>
/// <param name="Truth">Its truth, provided that <see cref="Known"/> holds.</param>
internal sealed record Outcome(Truth Truth)
{
    /// <summary>Where this is false the atom is unknown, and <see cref="Truth"/> must not be evaluated.</summary>
    public Expression Known { get; init; } = Expression.True;

    /// <summary>The truth as a text, where that is at hand already.</summary>
    public Expression? ReadyText { get; init; }

    /// <summary>The value of each side of a comparison.</summary>
    public IReadOnlyList<ShownValue> Values { get; init; } = [];

    /// <summary>The words for each row of a table that the values came from.</summary>
    public IReadOnlyList<Expression> TableRows { get; init; } = [];

    /// <summary>The values that depend on a condition, each with the truth of that as a text.</summary>
    public IReadOnlyList<(Conditional Value, Expression Truth)> Conditions { get; init; } = [];

    /// <summary>The IRI, as text, of an element that makes the atom true.</summary>
    public Expression? Witness { get; init; }

    /// <summary>The IRI, as text, of an inner element that leaves the atom unknown; the empty text if there is none.</summary>
    public Expression? Doubt { get; init; }

    public bool IsNeverUnknown => Known == Expression.True && Truth.IsNeverUnknown;

    public Expression Text => Expression.If(Known, ReadyText ?? Truth.Text, Unknown);

    public static Outcome FromText(Expression text) => new(Truth.FromText(text)) { ReadyText = text };

    /// <summary>The first of several doubts that names an element.</summary>
    public static Expression? FirstDoubt(IEnumerable<Expression?> doubts)
    {
        Expression? first = null;
        foreach (var doubt in doubts.OfType<Expression>().Distinct().Reverse())
        {
            first = first is null ? doubt : Expression.If(doubt.Op("!=", ""), doubt, first);
        }

        return first;
    }
}

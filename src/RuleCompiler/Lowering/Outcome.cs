using RuleCompiler.Sparql;
using static RuleCompiler.Bundles.Manifests.Columns;

namespace RuleCompiler.Lowering;

/// <summary>An atom in SPARQL: its truth, and what a reason may want to show.</summary>
/// <param name="Truth">Its truth, provided that <see cref="Known"/> holds.</param>
internal sealed record Outcome(Truth Truth)
{
    /// <summary>Where this is false the atom is unknown, and <see cref="Truth"/> must not be evaluated.</summary>
    public Expression Known { get; init; } = Expression.True;

    /// <summary>The truth as a word, where that is at hand already.</summary>
    public Expression? Said { get; init; }

    /// <summary>The value of each side of a comparison.</summary>
    public IReadOnlyList<ShownValue> Values { get; init; } = [];

    /// <summary>The IRI, as text, of an element that makes the atom true.</summary>
    public Expression? Witness { get; init; }

    /// <summary>The IRI, as text, of an inner element that leaves the atom unknown; the empty text if there is none.</summary>
    public Expression? Doubt { get; init; }

    public bool IsNeverUnknown => Known == Expression.True && Truth.IsNeverUnknown;

    public Expression Word => Expression.If(Known, Said ?? Truth.Word, Unknown);

    public static Outcome FromWord(Expression word) => new(Truth.FromWord(word)) { Said = word };

    /// <summary>The first of several doubts that names an element.</summary>
    public static Expression? FirstDoubt(IEnumerable<Expression?> doubts) => doubts.OfType<Expression>().Distinct().Reverse()
        .Aggregate((Expression?)null, (later, doubt) => later is null ? doubt : Expression.If(doubt.Op("!=", ""), doubt, later));
}

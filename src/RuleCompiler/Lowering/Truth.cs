using System.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;
using static RuleCompiler.Bundles.Manifests.Columns;

namespace RuleCompiler.Lowering;

/// <summary>
/// A three-valued truth as two tests that never raise an error. Engines disagree about errors, and one that drops a row
/// would make a silent pass, so unknown is never left to SPARQL's own error value.
/// </summary>
/// <param name="Certain">It is true.</param>
/// <param name="Possible">It is true or unknown.</param>
internal sealed record Truth(Expression Certain, Expression Possible)
{
    public bool IsNeverUnknown => Certain == Possible;

    /// <summary>"yes", "unknown" or "no".</summary>
    public Expression Text => Expression.If(Certain, Yes, IsNeverUnknown ? No : Expression.If(Possible, Unknown, No));

    public static Truth Of(Formula formula, Func<Atom, Truth> ofAtom) => formula switch
    {
        Atom atom => ofAtom(atom),
        And and => All([.. and.Operands.Select(operand => Of(operand, ofAtom))]),
        Or or => Any([.. or.Operands.Select(operand => Of(operand, ofAtom))]),
        Not not => Of(not.Operand, ofAtom).Negated(),
        NamedFormula defined => Of(defined.Body, ofAtom),
        _ => throw new UnreachableException(),
    };

    public static Truth Exactly(Expression holds) => new(holds, holds);

    public static Truth FromText(Expression text) => new(text.Op("=", Yes), text.Op("!=", No));

    public static Truth All(IReadOnlyList<Truth> truths) =>
        new(Expression.All(truths.Select(truth => truth.Certain)), Expression.All(truths.Select(truth => truth.Possible)));

    public static Truth Any(IReadOnlyList<Truth> truths) => All([.. truths.Select(truth => truth.Negated())]).Negated();

    public Truth Negated() => new(!Possible, !Certain);
}

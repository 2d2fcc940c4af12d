namespace RuleCompiler.Language.Logic;

/// <summary>The keyword with which a clause begins if it leaves out its subject. A reason joins the clause on by it.</summary>
/// <param name="Keyword">As it was written.</param>
/// <param name="IsVerb">It is "is", "has" or "satisfies", and not "its".</param>
internal sealed record Opening(string Keyword, bool IsVerb)
{
    /// <summary>The opening of a clause with this first token, or null if the clause names its subject.</summary>
    public static Opening? Of(string? firstToken) => firstToken?.ToUpperInvariant() switch
    {
        "ITS" => new(firstToken, IsVerb: false),
        "IS" or "HAS" or "SATISFIES" => new(firstToken, IsVerb: true),
        _ => null,
    };

    /// <summary>Marks the parts of a formula that carry the wording of the clause from which it was bound.</summary>
    public Formula Mark(Formula formula, string wording) => formula switch
    {
        And and => new And([.. and.Operands.Select(operand => Mark(operand, wording))]),
        _ when formula.Wording == wording => formula with { Opening = this },
        _ => formula,
    };
}

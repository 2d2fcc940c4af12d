namespace RuleCompiler.Language.Diagnostics;

/// <summary>Terms that building codes use and SNL does not, each with what to write in its place.</summary>
internal static class ForeignTerms
{
    public static string? HintFor(string term) => term.ToUpperInvariant() switch
    {
        "MUST" or "SHALL" or "SHOULD" => $" Leave out '{term}', as in 'Every Door its width >= 800 mm'.",
        "DOES" or "DO" => $" Write 'Has no', 'not Has' or 'not exists', without '{term}'.",
        "SQ" or "SQUARE" => " Write an area as in m2 or ft2.",
        _ => null,
    };
}

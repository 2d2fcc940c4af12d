namespace RuleCompiler.Checker.Results;

/// <summary>Whether a finding still counts. Only an open one does, in the exit code and in every format.</summary>
internal enum Standing
{
    Open,

    /// <summary>The check was told to let unknowns, or warnings, pass.</summary>
    Allowed,

    /// <summary>The baseline has it.</summary>
    Known,

    /// <summary>A reviewer's decision holds for it.</summary>
    Accepted,
}

/// <summary>What a check lets pass.</summary>
/// <param name="Unknown">Every unknown verdict.</param>
/// <param name="Warnings">The failures of rules of severity warning, and their unknowns, which could at worst be such.</param>
internal sealed record Allowance(bool Unknown = false, bool Warnings = false);

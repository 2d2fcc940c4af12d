namespace RuleCompiler.Bundles;

/// <summary>How much a failure of a rule matters.</summary>
public enum Severity
{
    /// <summary>The model must be corrected.</summary>
    Error,

    /// <summary>The model deserves a second look.</summary>
    Warning,
}

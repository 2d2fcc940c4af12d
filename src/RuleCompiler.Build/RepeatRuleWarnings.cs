using Microsoft.Build.Framework;

namespace RuleCompiler.Build;

/// <summary>Shows the last compilation's warnings again, so that a second build does not look cleaner than the first.</summary>
public sealed class RepeatRuleWarnings : Microsoft.Build.Utilities.Task
{
    /// <summary>The file that <see cref="CompileRulePack"/> wrote.</summary>
    [Required]
    public string WarningsFile { get; set; } = "";

    /// <inheritdoc/>
    public override bool Execute()
    {
        Log.LogMessagesFromFile(WarningsFile);
        return !Log.HasLoggedErrors;
    }
}

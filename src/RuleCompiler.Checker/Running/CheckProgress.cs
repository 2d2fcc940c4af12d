namespace RuleCompiler.Checker;

/// <summary>How far a check has come. No rule is done while the models are being read.</summary>
public sealed class CheckProgress
{
    internal CheckProgress(int rulesDone, int rules)
    {
        RulesDone = rulesDone;
        Rules = rules;
    }

    /// <summary>How many rules have their result.</summary>
    public int RulesDone { get; }

    /// <summary>How many rules there are in all.</summary>
    public int Rules { get; }
}

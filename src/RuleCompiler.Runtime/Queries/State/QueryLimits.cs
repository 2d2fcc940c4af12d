namespace RuleCompiler.Runtime.Queries.State;

/// <summary>How long a query, and one match of a regular expression in it, may take.</summary>
internal sealed record QueryLimits(TimeSpan Query, TimeSpan Regex)
{
    // Timers and regular expressions refuse a timeout much longer than this.
    private static readonly TimeSpan Longest = TimeSpan.FromDays(24);

    public TimeSpan Query { get; } = Query < Longest ? Query : Longest;

    public TimeSpan Regex { get; } = Regex < Longest ? Regex : Longest;

    /// <summary>What the times come from, and what a refusal names.</summary>
    private Limits Source { get; init; } = Limits.Default;

    public static QueryLimits Of(Limits limits) =>
        new(TimeSpan.FromSeconds(limits.MaxQuerySeconds), TimeSpan.FromMilliseconds(limits.MaxRegexMilliseconds))
        {
            Source = limits,
        };

    public RuleCompilerException QueryTooSlow(Exception? cause = null) =>
        new($"The query ran past {Source.QuerySeconds.Describe("seconds")}.", cause);

    public static RuleCompilerException TooDeep(Exception? cause = null) =>
        new("The query is too long or too deeply nested to run.", cause);

    public RuleCompilerException RegexTooSlow(string pattern, Exception cause) =>
        new($"The regular expression '{pattern}' ran past {Source.RegexMilliseconds.Describe("ms")}.", cause);
}

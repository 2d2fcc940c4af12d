using System.Text.RegularExpressions;
using RuleCompiler.Bundles;

namespace RuleCompiler.Checker.Endpoints;

/// <summary>Tries each regular expression on the server. One that it cannot compile drops rows without a word.</summary>
internal static partial class PatternProbe
{
    public static void EnsureUnderstood(IEnumerable<Rule> rules, RemoteGraph remote, CancellationToken cancellation)
    {
        var uses =
            from rule in rules
            from call in RegexCall().Matches(CommentLine().Replace(rule.Sparql, ""))
            select (rule.Id, Literal: call.Groups["pattern"].Value);
        foreach (var (id, literal) in uses.DistinctBy(use => use.Literal))
        {
            remote.EnsureMatches(literal, id, cancellation);
        }
    }

    [GeneratedRegex("^ *#.*$", RegexOptions.Multiline)]
    private static partial Regex CommentLine();

    // The literal that ends the call, after an argument that may have brackets and literals of its own.
    [GeneratedRegex("""
        \bREGEX\((?>"(?:[^"\\\n]|\\.)*"(?!\s*\)(?(open)(?!)))|[^"()]|(?<open>\()|(?<-open>\)))*(?<pattern>"(?:[^"\\\n]|\\.)*")
        """)]
    private static partial Regex RegexCall();
}

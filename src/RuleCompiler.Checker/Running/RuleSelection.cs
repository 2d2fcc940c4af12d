using System.IO.Enumeration;
using RuleCompiler.Bundles;
using RuleCompiler.Checker.Results;
using RuleCompiler.Language.Diagnostics;

namespace RuleCompiler.Checker.Running;

/// <summary>The rules of a pack that are to be run or shown.</summary>
internal sealed record RuleSelection(Bundle Pack, IReadOnlyList<Rule> Rules)
{
    /// <summary>
    /// Selects the rules whose id or item matches any of the patterns, or all if there are none. A pack without rules and a
    /// pattern that matches nothing are errors, because a check of nothing would pass.
    /// </summary>
    public static List<RuleSelection> Of(IReadOnlyList<Bundle> packs, IReadOnlyList<string> patterns)
    {
        if (packs.FirstOrDefault(pack => pack.Rules.Count == 0) is { } empty)
        {
            throw new RuleCompilerException($"The pack {empty.Name} has no rules.");
        }

        if (patterns.FirstOrDefault(pattern => !packs.Any(pack => Matching(pack, [pattern]).Any())) is { } idle)
        {
            var items = packs.SelectMany(pack => pack.Rules).Select(rule => rule.Item).Distinct().ToList();
            var names = packs.SelectMany(pack => pack.Rules.SelectMany(rule => NamesOf(pack, rule)));
            throw new RuleCompilerException(
                $"No rule or item matches '{idle}'.{Diagnostic.Suggest(idle, names)} The items are {Wording.List(items, 20)}.");
        }

        return [.. packs.Select(pack => new RuleSelection(pack, [.. Matching(pack, patterns)]))];
    }

    private static IEnumerable<Rule> Matching(Bundle pack, IReadOnlyList<string> patterns) =>
        pack.Rules.Where(rule => patterns.Count == 0
            || patterns.Any(pattern => NamesOf(pack, rule).Any(name => Matches(pattern, name))));

    private static string[] NamesOf(Bundle pack, Rule rule) =>
        [rule.Id, rule.Item, $"{pack.Name}/{rule.Id}", $"{pack.Name}/{rule.Item}"];

    // Without a slash a pattern is about ids alone, or "R*" would select all of Residential.
    private static bool Matches(string pattern, string name) =>
        pattern.Contains('/') == name.Contains('/') && FileSystemName.MatchesSimpleExpression(pattern, name);
}

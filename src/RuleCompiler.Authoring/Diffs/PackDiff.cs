using RuleCompiler.Analysis;
using RuleCompiler.Bundles;

namespace RuleCompiler.Authoring.Diffs;

internal enum ChangeKind
{
    Removed,
    Meaning,
    Added,
    Wording,
}

internal enum VersionStep
{
    None,
    Patch,
    Minor,
    Major,
}

/// <summary>A change to a rule, or to a term, which has neither <paramref name="Old"/> nor <paramref name="New"/>.</summary>
internal sealed record Change(ChangeKind Kind, string Name, Rule? Old = null, Rule? New = null);

/// <summary>What changed between two versions of a pack.</summary>
internal sealed record PackDiff(Bundle Old, Bundle New, IReadOnlyList<Change> Changes)
{
    /// <summary>Whoever relies on a rule or a term is broken if it goes or changes its meaning.</summary>
    public VersionStep Needed => Changes
        .Select(change => change.Kind switch
        {
            ChangeKind.Removed or ChangeKind.Meaning => VersionStep.Major,
            ChangeKind.Added => VersionStep.Minor,
            _ => VersionStep.Patch,
        })
        .Append(Old.Title == New.Title ? VersionStep.None : VersionStep.Patch)
        .Max();

    /// <summary>The least version that the new pack should have. Before 1.0.0, a break raises the minor number.</summary>
    public Version LeastVersion => (Needed, Core(Old.Version)) switch
    {
        (VersionStep.Major, { Major: > 0 } old) => new(old.Major + 1, 0, 0),
        (VersionStep.Major or VersionStep.Minor, var old) => new(old.Major, old.Minor + 1, 0),
        (VersionStep.Patch, var old) => new(old.Major, old.Minor, old.Build + 1),
        var (_, old) => old,
    };

    public bool IsVersionEnough => Core(New.Version) >= LeastVersion;

    public static PackDiff Between(Bundle old, Bundle current)
    {
        var before = PackMeanings.Of(old);
        var after = PackMeanings.Of(current);
        var oldRules = old.Rules.ToDictionary(rule => rule.Id);
        var newRules = current.Rules.ToDictionary(rule => rule.Id);
        var rules =
            from id in newRules.Keys.Union(oldRules.Keys)
            let was = oldRules.GetValueOrDefault(id)
            let now = newRules.GetValueOrDefault(id)
            let kind = KindOf(Meaning(before, was), Meaning(after, now))
                ?? ((was?.Sentence, was?.Text) == (now?.Sentence, now?.Text) ? null : ChangeKind.Wording)
            where kind is not null
            select new Change(kind.Value, id, was, now);
        var terms =
            from name in after.Terms.Keys.Union(before.Terms.Keys, StringComparer.OrdinalIgnoreCase)
            let kind = KindOf(before.Terms.GetValueOrDefault(name), after.Terms.GetValueOrDefault(name))
            where kind is not null
            select new Change(kind.Value, name);
        return new(old, current, [.. rules.Concat(terms).OrderBy(change => change.Kind)]);
    }

    private static string? Meaning(PackMeanings meanings, Rule? rule) =>
        rule is null ? null : $"{rule.Severity} {meanings.Rules.GetValueOrDefault(rule.Id, rule.Sparql)}";

    private static ChangeKind? KindOf(string? before, string? after) => (before, after) switch
    {
        _ when before == after => null,
        (null, _) => ChangeKind.Added,
        (_, null) => ChangeKind.Removed,
        _ => ChangeKind.Meaning,
    };

    private static Version Core(string version) =>
        System.Version.TryParse(version.Split('-', '+')[0], out var core) ? core : new(0, 0, 0);
}

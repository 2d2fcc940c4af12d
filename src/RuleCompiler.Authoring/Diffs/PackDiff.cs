using NuGet.Versioning;
using RuleCompiler.Bundles;
using RuleCompiler.Language.Packs;

namespace RuleCompiler.Authoring.Diffs;

internal enum VersionStep
{
    None,
    Patch,
    Minor,
    Major,
}

/// <summary>What changed between two versions of a pack.</summary>
internal sealed record PackDiff(Bundle Old, Bundle New, IReadOnlyList<Change> Changes, VersionStep Needed)
{
    /// <summary>The least version that the new pack should have. Before 1.0.0, a break raises the minor number.</summary>
    public NuGetVersion LeastVersion => (Needed, PackVersion.Numbers(Old.Version)) switch
    {
        (VersionStep.Major, { Major: > 0 } old) => new(Next(old.Major), 0, 0),
        (VersionStep.Major or VersionStep.Minor, var old) => new(old.Major, Next(old.Minor), 0),
        (VersionStep.Patch, { Revision: > 0 } old) => new(old.Major, old.Minor, old.Patch, Next(old.Revision)),
        (VersionStep.Patch, var old) => new(old.Major, old.Minor, Next(old.Patch)),
        var (_, old) => old,
    };

    public bool IsVersionEnough => PackVersion.Numbers(New.Version) >= LeastVersion;

    public static PackDiff Between(Bundle old, Bundle current)
    {
        var finder = new ChangeFinder(old, current);
        var forTitle = old.Title == current.Title ? VersionStep.None : VersionStep.Patch;
        var needed = finder.KindsForUsers.Select(StepFor).Append(forTitle);
        return new(old, current, [.. finder.Changes.OrderBy(change => change.Kind)], needed.Max());
    }

    /// <summary>Whoever relies on a rule or a term is broken if it goes or changes its meaning.</summary>
    private static VersionStep StepFor(ChangeKind kind) => kind switch
    {
        ChangeKind.Removed or ChangeKind.Meaning => VersionStep.Major,
        ChangeKind.Added => VersionStep.Minor,
        _ => VersionStep.Patch,
    };

    private static int Next(int number) => number == int.MaxValue ? number : number + 1;
}

using System.Globalization;
using RuleCompiler.Bundles;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Dictionaries;

namespace RuleCompiler.Checker.Results;

/// <summary>Counts and lists in words that are the same in every locale.</summary>
internal static class Wording
{
    private const int MostRoomNames = 5;

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string List(IReadOnlyList<string> names, int most) =>
        string.Join(", ", names.Take(most)) + (names.Count > most ? $" and {Number(names.Count - most)} more" : "");

    /// <summary>A verdict as the formats for programs spell it.</summary>
    public static string Name(Verdict verdict) => verdict switch
    {
        Verdict.Pass => "pass",
        Verdict.Fail => "fail",
        Verdict.Unknown => "unknown",
        Verdict.NotApplicable => "not-applicable",
        _ => "error",
    };

    public static string Name(Severity severity) => severity == Severity.Warning ? "warning" : "error";

    public static string Name(Standing standing) => $"{standing}".ToLowerInvariant();

    /// <summary>Such as "40 rules: 4 failed, 36 passed".</summary>
    public static string Verdicts(CheckReport report)
    {
        string? Some(Verdict verdict, string words) =>
            report.Count(verdict) is > 0 and var count ? $"{Number(count)} {words}" : null;

        return $"{Count(report.Results.Count, "rule")}: " + Join(
            ", ", Some(Verdict.Error, "could not be run"), Some(Verdict.Fail, "failed"), Some(Verdict.Unknown, "unknown"),
            Some(Verdict.Pass, "passed"), Some(Verdict.NotApplicable, "not applicable"));
    }

    public static IEnumerable<string> References(Rule rule) => rule.Uris.Select(uri => $"See {uri}");

    public static string Tally(RuleResult result) =>
        $"{Number(result.Failed)} failed, {Number(result.Unknown)} unknown, {Number(result.Passed)} passed";

    /// <summary>Joins those parts that say something.</summary>
    public static string Join(string separator, params string?[] parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrWhiteSpace(part)));

    /// <summary>What people call an element: a room's number and name, or the name alone.</summary>
    public static string Label(string? number, string? name) =>
        Join(" ", number == name ? null : number, name) is { Length: > 0 } label ? label : "(no name)";

    /// <summary>Says which rooms the rules about kinds of room have skipped. Null if there is none.</summary>
    public static string? SkippedRooms(RoomUses? rooms)
    {
        if (rooms is not { Unrecognised: > 0 })
        {
            return null;
        }

        List<string> names = [.. rooms.UnrecognisedNames.Select(Quoted)];
        return $"{Number(rooms.Unrecognised)} of {Count(rooms.Total, "room")} not recognised, and so skipped by rules about "
            + $"kinds of room: {List(names, MostRoomNames)}. 'rulec integrity --write-map FILE' starts a map that adds them.";
    }

    /// <summary>A name of rooms, with their number if they are several.</summary>
    public static string Quoted(RoomName name) =>
        (name.Name.Length == 0 ? "(no name)" : $"\"{name.Name}\"") + (name.Rooms > 1 ? $" ({Number(name.Rooms)})" : "");

    /// <summary>A warning on one line, in MSBuild's form.</summary>
    public static string Line(ModelWarning warning) =>
        $"{warning.Model}: warning {warning.Code}: {warning.Message}"
        + (warning.Count > 1 ? $" ({Count(warning.Count, "time")})" : "");

    /// <summary>A finding on one line.</summary>
    public static string Line(Finding finding, string reason)
    {
        string?[] element =
            [finding.IfcClass, finding.Number, finding.Name, finding.Storey is null ? null : $"({finding.Storey})"];
        var place = FormattableString.Invariant($"{finding.Model}#{finding.StepId} {finding.GlobalId}").TrimEnd();
        return Printable($"{Name(finding.Verdict)}: {string.Join(' ', element.OfType<string>())} [{place}]: {reason}");
    }

    /// <summary>Keeps text from a model or a rule on its line, and unable to steer a terminal.</summary>
    public static string Printable(string text) =>
        text.Any(IsControl) ? string.Concat(text.Select(c => IsControl(c) ? ' ' : c)) : text;

    private static bool IsControl(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}

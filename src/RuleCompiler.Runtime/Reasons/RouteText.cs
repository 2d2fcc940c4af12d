using System.Text.RegularExpressions;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>Joins the length of a route and extraction's note on it, which begins with that length, into one phrase.</summary>
internal static partial class RouteText
{
    /// <param name="length">In the rule's unit.</param>
    /// <param name="target">The rule's word. The note may have another pack's word for the same concept.</param>
    /// <param name="note">What extraction noted.</param>
    /// <returns>Null if the note tells of no route.</returns>
    public static string? WithWay(string length, string target, string note) =>
        LengthAndTarget().Match(note) is { Success: true } start
            ? $"{length} to the nearest {target} {note[start.Length..]}"
            : null;

    [GeneratedRegex(@"^\S+ m to the nearest \S+ ")]
    private static partial Regex LengthAndTarget();
}

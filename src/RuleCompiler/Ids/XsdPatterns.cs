using System.Text;
using RuleCompiler.Logic;

namespace RuleCompiler.Ids;

/// <summary>Respells a pattern of XML Schema so that every SPARQL engine reads it alike.</summary>
internal static class XsdPatterns
{
    private const string Word = @"\p{L}\p{M}\p{N}\p{S}";
    private const string NotWord = @"\p{P}\p{Z}\p{C}";
    private const string NameStart = @"\p{L}_:";
    private const string NamePart = @"\p{L}\p{M}\p{Nd}._:\-";

    /// <summary>The pattern, tied to both ends of the text; null if it is not valid.</summary>
    public static string? Translate(string pattern)
    {
        var translated = new StringBuilder();
        foreach (var (token, start, isInClass) in PatternTokens.Of(pattern))
        {
            // "(?:" is not XML Schema's either, but it is common and can only mean a group.
            var isExtension = !isInClass && pattern.AsSpan(start) is ['(', '?', not ':', ..];
            if (isExtension || Respell(token, isInClass) is not { } respelt)
            {
                return null;
            }

            translated.Append(respelt);
        }

        return Patterns.Fault(translated.ToString()) is null ? $"^(?:{translated})$" : null;
    }

    private static string? Respell(string token, bool isInClass) => (token, isInClass) switch
    {
        ("^" or "$", false) => $"\\{token}",
        (@"\w", _) => Class(Word, isInClass),
        (@"\W", _) => Class(NotWord, isInClass),
        (@"\d", _) => @"\p{Nd}",
        (@"\D", _) => @"\P{Nd}",
        (@"\i", _) => Class(NameStart, isInClass),
        (@"\c", _) => Class(NamePart, isInClass),
        (@"\I", false) => $"[^{NameStart}]",
        (@"\C", false) => $"[^{NamePart}]",
        (['\\', var escaped], _) when char.IsAsciiLetterOrDigit(escaped) && !"nrtsSpP".Contains(escaped) => null,
        (['\\', var escaped], _) when !char.IsAsciiLetter(escaped) && !@"\|.?*+(){}-[]^$".Contains(escaped) => $"{escaped}",
        _ => token,
    };

    private static string Class(string members, bool isInClass) => isInClass ? members : $"[{members}]";
}

using System.Globalization;
using System.Text.RegularExpressions;
using RuleCompiler.Language.Logic;
using RuleCompiler.Regexes;

namespace RuleCompiler.Language.Ids;

/// <summary>Respells the patterns of IDS files so that every SPARQL engine reads them alike.</summary>
internal static partial class XsdPatterns
{
    /// <summary>The pattern, tied to both ends of the text; null if it is not valid in the dialect.</summary>
    public static string? Translate(string pattern, PatternDialect dialect)
    {
        if (PatternReader.Read(pattern, dialect) is not { } parts)
        {
            return null;
        }

        // The classes have been read, so .NET has only the operators left to check.
        var operators = string.Concat(parts.Select(part => part.Class is null ? part.Text : "."));
        return Patterns.Fault(operators) is null ? $"^(?:{Patterns.Spell(parts)})$" : null;
    }

    /// <summary>
    /// Turns a translated pattern such as <c>\w{1,80}</c> into one without the count, and limits on the length; null for any
    /// other. Oxigraph copies a class for each repetition, and gives up on fifty copies of all letters.
    /// </summary>
    public static (string Pattern, Threshold[] Lengths)? WithoutCount(string translated)
    {
        if (CountedClass().Match(translated) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var least = double.Parse(parts["least"].Value, CultureInfo.InvariantCulture);
        var most = parts["most"].Success ? double.Parse(parts["most"].Value, CultureInfo.InvariantCulture) : least;
        return ($"^{parts["class"].Value}*$", [new(">=", least), new("<=", most)]);
    }

    [GeneratedRegex(@"^\^\(\?:(?<class>\[(\\.|[^\\\]])+\]|\\p\{\w+\})\{(?<least>[0-9]+)(,(?<most>[0-9]+))?\}\)\$\z")]
    private static partial Regex CountedClass();
}

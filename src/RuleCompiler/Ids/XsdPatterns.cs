using RuleCompiler.Logic;

namespace RuleCompiler.Ids;

/// <summary>Respells the patterns of IDS files so that every SPARQL engine reads them alike.</summary>
internal static class XsdPatterns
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
}

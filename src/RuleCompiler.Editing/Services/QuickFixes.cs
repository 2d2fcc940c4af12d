using System.Text.RegularExpressions;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Editing.Services;

internal sealed record QuickFix(string Title, TextEdit Edit);

/// <summary>Turns the suggestion that ends a diagnostic into an edit.</summary>
internal static partial class QuickFixes
{
    public static QuickFix? For(Diagnostic diagnostic, Document document)
    {
        if (Surplus().Match(diagnostic.Message) is { Success: true } surplus)
        {
            return Removal(surplus.Groups[1].Value, diagnostic.Location, document);
        }

        if (Suggestion().Match(diagnostic.Message) is not { Success: true } suggestion)
        {
            return null;
        }

        // A diagnostic may mark a whole clause, so the slip is the word that it quotes and that stands there.
        var meant = suggestion.Groups[1].Value;
        var quoted = Quoted().Matches(diagnostic.Message[..suggestion.Index]).Select(word => word.Groups[1].Value)
            .Where(word => word != meant && document.Find(word, diagnostic.Location) is not null)
            .ToList();
        if ((Spelling.Nearest(meant, quoted) ?? quoted.FirstOrDefault()) is not { } slip)
        {
            return null;
        }

        return new($"Change to '{meant}'", new(document.Lines.RangeOf(document.Find(slip, diagnostic.Location)!), meant));
    }

    private static QuickFix? Removal(string word, Location within, Document document)
    {
        if (document.Find(word, within) is not { } at)
        {
            return null;
        }

        var withSpace = at with { EndColumn = at.EndColumn + 1 };
        var removed = document.TextAt(withSpace).EndsWith(' ') ? withSpace : at;
        return new($"Leave out '{word}'", new(document.Lines.RangeOf(removed), ""));
    }

    [GeneratedRegex(@"Did you mean '(.+?)'\?")]
    private static partial Regex Suggestion();

    [GeneratedRegex(@"Leave out '(\w+)'")]
    private static partial Regex Surplus();

    [GeneratedRegex(@"(?<!\w)'(.+?)'(?!\w)")]
    private static partial Regex Quoted();
}

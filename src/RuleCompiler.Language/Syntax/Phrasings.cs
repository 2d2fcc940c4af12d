using Antlr4.Runtime;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Units;
using static RuleCompiler.Language.Syntax.Generated.SnlLexer;

namespace RuleCompiler.Language.Syntax;

/// <summary>What building codes write and SNL does not, each with what to write in its place.</summary>
internal static class Phrasings
{
    /// <summary>Such a phrasing about where the parser stumbled, which may be a word early or a few late.</summary>
    public static (IToken Token, string Hint)? Near(List<IToken> tokens, int index) =>
        Enumerable.Range(index - 3, 5)
            .Where(start => start > 0 && start < tokens.Count && tokens[start - 1].Type is not (EVERY or AS))
            .Select(start => At(tokens.GetRange(start, Math.Min(4, tokens.Count - start))))
            .FirstOrDefault(found => found is not null);

    private static (IToken, string)? At(List<IToken> tokens) => tokens switch
    {
        [{ Type: NAME } word, ..] when ForeignTerms.HintFor(word.Text) is { } hint => (word, hint),
        [{ Type: IS }, { Type: AT } at, { Type: LEAST or MOST } bound, ..] =>
            (at, $" Write '{(bound.Type == LEAST ? ">=" : "<=")}' for 'is at {bound.Text}'."),
        [{ Type: NUMBER }, var unit, { Type: NUMBER } second, ..] when Unit.Find(unit.Text) is not null =>
            (second, " Add the parts of a measure, as in 6 ft + 8 in."),
        [{ Type: NUMBER }, { Type: COLON } colon, { Type: NUMBER }, ..] =>
            (colon, " Write a ratio with '/', and a slope in degrees: 1:12 is 4.76 deg."),
        [{ Type: ITS }, var set, { Text: "." } dot, var name] when set.StopIndex + 2 == name.StartIndex =>
            (dot, $" A rule names a property by a word of a map, whose 'from' can list {set.Text}.{name.Text}."),
        _ => null,
    };
}

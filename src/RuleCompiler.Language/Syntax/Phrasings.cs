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

    /// <summary>How to write the route or the clear space in which the parser stumbled, if it did so in one.</summary>
    public static string? Pattern(List<IToken> tokens, int index)
    {
        var before = tokens[..Math.Min(index + 1, tokens.Count)];
        var start = before.FindLastIndex(token => token.Type is ROUTE or CLEAR);
        if (start < 0)
        {
            return null;
        }

        var read = tokens[start..Math.Min(index, tokens.Count)];
        var isClearSpace = tokens[start].Type == CLEAR;
        var joint = read.FindIndex(token => token.Type == (isClearSpace ? BY : TO));
        if (joint >= 0 && joint < read.Count - 1)
        {
            return null;
        }

        var phrase = tokens.Skip(start + 1).TakeWhile(token => token.Type == REST_OF_PHRASE).Prepend(tokens[start]);
        return isClearSpace
            ? " A clear space reads 'Basin Has clear space 760 mm by 1220 mm'."
            : $" This reads 'Space its {KeywordPhrases.Spelling(phrase)} to ExternalDoor', with a concept after 'to'.";
    }

    private static (IToken, string)? At(List<IToken> tokens) => tokens switch
    {
        [{ Type: NAME } word, ..] when ForeignTerms.HintFor(word.Text) is { } hint => (word, hint),
        [{ Type: IS }, { Type: AT } at, { Type: LEAST or MOST } bound, ..] =>
            (at, $" Write '{(bound.Type == LEAST ? ">=" : "<=")}' for 'is at {bound.Text}'."),
        [{ Type: NUMBER }, { Type: NAME } unit, { Type: NUMBER } second, ..] when Unit.Find(unit.Text) is not null =>
            (second, " Write feet and inches as 6 ft 8 in, and add the parts of any other measure, as in 1 h + 30 min."),
        [{ Type: ITS }, var set, { Text: "." } dot, var name] when set.StopIndex + 2 == name.StartIndex =>
            (dot, $" A rule names a property by a word of a map, whose 'from' can list {set.Text}.{name.Text}."),
        _ => null,
    };
}

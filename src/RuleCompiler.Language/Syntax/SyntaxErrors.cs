using Antlr4.Runtime;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Syntax.Generated.SnlLexer;

namespace RuleCompiler.Language.Syntax;

/// <summary>Says what is wrong with a statement in its author's terms, which ANTLR's lists of expected tokens do not.</summary>
internal static class SyntaxErrors
{
    private const string NoSeparators = " Write a number without spaces or separators.";

    private static readonly string[] Starters = ["Every", "If", "There", "Apply", "Item", "Template"];

    private static readonly string[] Keywords =
    [
        "Then", "unless", "and", "not", "its", "whose", "where", "another", "least", "most", "exactly", "exists", "unique",
        "within", "satisfies", "count", "sum", "average", "equals", "notequals", "contains", "notcontains", "startswith",
        "endswith", "matches", "distance", "between", "horizontal", "vertical",
    ];

    public static Diagnostic? BeforeStatement(Fragment fragment, List<IToken> tokens) => tokens switch
    {
        [var first, ..] when !TokenKinds.StartsStatement(first.Type) =>
            FileDiagnostics.NotASentence(Locate(fragment, first), first.Text, Starters),
        [{ Type: ITEM } item] => FileDiagnostics.MissingItemId(Locate(fragment, item)),
        [{ Type: ITEM } item, { Type: not ID }, ..] => FileDiagnostics.MissingItemId(Locate(fragment, item)),
        _ => null,
    };

    public static Diagnostic? BeforeParsing(Fragment fragment, List<IToken> tokens, Limits limits)
    {
        if (tokens.Count == 0)
        {
            return MapDiagnostics.WrongShape(fragment.Locate(0, 0), "some SNL");
        }

        if (tokens.FindIndex(token => token.Type == OPEN_TEXT) is >= 0 and var open)
        {
            var quote = tokens[open];
            var before = tokens.ElementAtOrDefault(open - 1);
            var followsClosely = before?.Type is NUMBER or NAME && before.StopIndex == quote.StartIndex - 1;
            if (quote.Text != "'" || !followsClosely)
            {
                return FileDiagnostics.UnclosedText(Locate(fragment, quote));
            }

            var advice = before?.Type == NUMBER ? NoSeparators : " Write 'its'.";
            return FileDiagnostics.Unexpected(Locate(fragment, quote), quote.Text, advice);
        }

        // In Apply, the number of arguments gives a decimal comma away.
        var comma = tokens[0].Type == APPLY ? null : CommaInNumber(fragment, tokens);
        return comma ?? TooDeep(fragment, tokens, limits);
    }

    public static Diagnostic At(Fragment fragment, List<IToken> tokens, int index)
    {
        if (Phrasings.Pattern(tokens, index) is { } pattern)
        {
            return Stumble(fragment, tokens, index, pattern);
        }

        if (Phrasings.Near(tokens, index) is var (token, instead))
        {
            return FileDiagnostics.Unexpected(Locate(fragment, token), token.Text, instead);
        }

        if (NeedlessSubject(tokens, index) is { } subject)
        {
            var advice = $" An aggregate has no subject before it: write 'sum of (X its area where {subject.Text} Has X)'.";
            return FileDiagnostics.Unexpected(Locate(fragment, subject), subject.Text, advice);
        }

        if (IsKeywordForName(tokens, index))
        {
            const string Advice = " It is a keyword, and so cannot be a name. Choose another word.";
            return FileDiagnostics.Unexpected(Locate(fragment, tokens[index]), tokens[index].Text, Advice);
        }

        if (MisspeltKeyword(tokens, index) is var (typo, keyword))
        {
            return FileDiagnostics.Unexpected(Locate(fragment, typo), typo.Text, $" Did you mean '{keyword}'?");
        }

        return Stumble(fragment, tokens, index, Hint(tokens, index));
    }

    private static Diagnostic Stumble(Fragment fragment, List<IToken> tokens, int index, string hint)
    {
        if (index > 0 && (index >= tokens.Count || (index == tokens.Count - 1 && tokens[index].Type == STOP)))
        {
            var last = tokens[Math.Min(index, tokens.Count) - 1];
            return FileDiagnostics.Unfinished(Locate(fragment, last), last.Text, hint);
        }

        return FileDiagnostics.Unexpected(Locate(fragment, tokens[index]), tokens[index].Text, hint);
    }

    private static Location Locate(Fragment fragment, IToken token) => fragment.Locate(token.StartIndex, token.StopIndex + 1);

    private static Diagnostic? CommaInNumber(Fragment fragment, List<IToken> tokens)
    {
        for (var i = 2; i < tokens.Count; i++)
        {
            var before = tokens[i - 2];
            var after = tokens[i];
            if ((before.Type, tokens[i - 1].Type, after.Type) == (NUMBER, COMMA, NUMBER)
                && after.StartIndex == before.StopIndex + 2)
            {
                return FileDiagnostics.CommaInNumber(
                    fragment.Locate(before.StartIndex, after.StopIndex + 1), $"{before.Text},{after.Text}");
            }
        }

        return null;
    }

    // Each bracket, prefix and arithmetic operator deepens the tree, until a connective or a comma starts a new operand.
    private static Diagnostic? TooDeep(Fragment fragment, List<IToken> tokens, Limits limits)
    {
        var depth = 0;
        var limit = limits.SourceNesting.Value;
        var brackets = new Stack<int>();
        var isInBetween = false;
        var choices = 0;
        foreach (var token in tokens)
        {
            switch (token.Type)
            {
                // The "and" of "distance between" is no connective.
                case BETWEEN:
                case AND when isInBetween:
                    isInBetween = token.Type == BETWEEN;
                    break;
                // A value's "if" goes on past its "then" and the connectives of its condition.
                case IF when token != tokens[0]:
                    choices++;
                    break;
                case OPEN:
                    brackets.Push(++depth);
                    break;
                case CLOSE:
                    depth = brackets.TryPop(out var opened) ? opened - 1 : 0;
                    break;
                case AND or OR or THEN or UNLESS or COMMA:
                    depth = brackets.TryPeek(out var inside) ? inside : 0;
                    break;
                case NOT or WHOSE or PLUS or MINUS or TIMES or SLASH:
                    depth++;
                    break;
            }

            if (depth + choices > limit)
            {
                return FileDiagnostics.TooDeep(Locate(fragment, token), limits);
            }
        }

        return null;
    }

    // "Then Space sum of (...)" copies the look of "Every Space sum of (...)", in which Space belongs to Every.
    private static IToken? NeedlessSubject(List<IToken> tokens, int index) =>
        tokens[..Math.Min(index + 1, tokens.Count)] switch
        {
            [.., { Type: NAME } subject, { Type: AGGREGATE or COUNT }, { Type: OF }] => subject,
            [.., { Type: NAME } subject, { Type: ITS }, { Type: AGGREGATE or COUNT }, { Type: OF }] => subject,
            _ => null,
        };

    private static bool IsKeywordForName(List<IToken> tokens, int index)
    {
        var needsName = index > 0 && index < tokens.Count
            && (tokens[index - 1].Type is AS or TEMPLATE or APPLY
                || (tokens[index - 1].Type is OPEN or COMMA && tokens[0].Type == TEMPLATE));
        return needsName && !TokenKinds.IsName(tokens[index].Type) && tokens[index].Text.All(char.IsLetter);
    }

    // A misspelt keyword reads as a name, so the parser often stumbles only a few words later.
    private static (IToken Typo, string Keyword)? MisspeltKeyword(List<IToken> tokens, int index)
    {
        for (var i = Math.Min(index, tokens.Count - 1); i >= Math.Max(0, index - 3); i--)
        {
            var isUnit = i > 0 && tokens[i - 1].Type == NUMBER && Units.Unit.Find(tokens[i].Text) is not null;
            if (tokens[i].Type == NAME && !isUnit && Spelling.Nearest(tokens[i].Text, Keywords) is { } keyword)
            {
                return (tokens[i], keyword);
            }
        }

        return null;
    }

    private static string Hint(List<IToken> tokens, int index)
    {
        int Count(int type) => tokens.Count(token => token.Type == type);
        int TypeAt(int i) => i >= 0 && i < tokens.Count ? tokens[i].Type : TokenConstants.EOF;

        return (TypeAt(index - 2), TypeAt(index - 1), TypeAt(index)) switch
        {
            _ when Count(OPEN) != Count(CLOSE) => " The brackets do not pair up.",
            _ when TypeAt(0) == IF && Count(THEN) == 0 => " A sentence with 'If' needs a 'Then'.",
            _ when tokens.FindLastIndex(token => token.Type == IF) > 0 && Count(ELSE) == 0 =>
                " A value that depends on a condition reads 'if is external then 900 mm else 800 mm'.",
            _ when Count(LARGER) + Count(SMALLER) > 0 && Count(COMMA) == 0 =>
                " The values stand in brackets, as in 'the larger of (its width, 900 mm)'.",
            (_, OPERATOR, OPERATOR) => " The comparisons are =, !=, <, <=, > and >=.",
            (_, NUMBER, NUMBER) => NoSeparators,
            (_, IS, TEXT or NUMBER) => " A value is compared with 'equals' or '='.",
            (_, TEXT or NUMBER or NAME, STRAY) when tokens[index].Text is ";" or "；" or "、" && Count(OPEN) > 0 =>
                " Values are separated by commas.",
            (_, _, STRAY) when tokens[index].Text is "^" => " Write a power as in m2 or m².",
            (_, _, STRAY) when tokens[index].Text is [(> '~' or < ' ') and var odd] => $" It is the character U+{(int)odd:X4}.",
            (_, AS, _) => " 'as' is followed by a name that is no keyword.",
            (_, DISTANCE, TO) => " A distance reads 'Door its distance to Window' or 'distance between Door and Window'.",
            (ITS, _, _) => " A property is followed by a comparison, 'exists', 'is one of' or 'is unique'.",
            (_, ITS, _) => " 'its' is followed by the name of a property.",
            (_, OPERATOR, _) => " A comparison is followed by a number, a text in quotes or a property.",
            (_, SATISFIES, _) => " A reference reads 'satisfies Item 5.2.2'.",
            _ when TypeAt(0) == THERE && index < 3 => " Write 'There is a' or 'There is no'.",
            (_, _, STRAY) => "",
            _ => " Clauses read 'Space Has Window', 'Door its width >= 800 mm' or 'Wall is external', joined by 'and' or 'or'.",
        };
    }
}

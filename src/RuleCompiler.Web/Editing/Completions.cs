using Antlr4.Runtime;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Syntax.Generated;

namespace RuleCompiler.Web.Editing;

internal sealed record Completion(string Text, string Kind);

/// <summary>Offers the words that can finish a text, from the lexer's keywords and the symbols that a file sees.</summary>
internal sealed class Completions(SemanticModel model, string file)
{
    private const int Most = 40;

    // The lexer's vocabulary spells out only the tokens that have a single spelling.
    private static readonly string[] Keywords =
    [
        .. Enumerable.Range(1, SnlLexer.ruleNames.Length)
            .Select(type => SnlLexer.DefaultVocabulary.GetLiteralName(type)?.Trim('\''))
            .OfType<string>()
            .Where(word => char.IsLetter(word[0])),
        "sum", "min", "max", "average", "equals", "contains", "startswith", "endswith", "matches",
    ];

    private static readonly string[] Routes = [.. KeywordPhrases.Routes.Keys.Select(phrase => $"{phrase} to")];

    public IReadOnlyList<Completion> After(string text)
    {
        var tokens = Tokenizer.Tokenize(text).ToList();
        var rest = text[(tokens.Count == 0 ? 0 : tokens[^1].StopIndex + 1)..];
        var line = tokens.Where(token => token.StartIndex > text.LastIndexOf('\n'));
        if (rest.Split('\n')[^1].Contains('#') || line.Any(token => token.Type == SnlLexer.OPEN_TEXT))
        {
            return [];
        }

        var isInWord = rest.Length == 0 && tokens.Count > 0;
        var before = isInWord ? tokens[..^1] : tokens;
        var begun = isInWord ? tokens[^1].Text : "";
        return
        [
            .. Candidates(before)
                .Where(word => word.Text.StartsWith(begun, StringComparison.OrdinalIgnoreCase))
                .DistinctBy(word => word.Text, StringComparer.OrdinalIgnoreCase)
                .Take(Most),
        ];
    }

    private IEnumerable<Completion> Candidates(List<IToken> before) => before.LastOrDefault()?.Type switch
    {
        SnlLexer.ITEM => [],
        SnlLexer.ITS or SnlLexer.WHOSE => [.. Words("property", Properties(before)), .. Words("keyword", Routes)],
        SnlLexer.EVERY or SnlLexer.ANOTHER => Words("concept", Visible(symbol => symbol is ConceptSymbol or ClassSymbol)),
        SnlLexer.APPLY => Words("template", Visible(symbol => symbol is TemplateSymbol)),
        null or SnlLexer.STOP => Words("keyword", Keywords.Where(StartsStatement).Select(Capitalized)),
        _ =>
        [
            .. Words("keyword", Keywords.Select(word => StartsStatement(word) ? Capitalized(word) : word)),
            .. Words("keyword", KeywordPhrases.FollowsHas(before, before.Count) ? ["clear space"] : []),
            .. Words("verb", Visible(symbol => symbol is VerbSymbol).Append("Has")),
            .. Words("concept", Visible(symbol => symbol is ConceptSymbol or ClassSymbol)),
        ],
    };

    /// <summary>The properties that fit the concept last named, or all those of the maps if none is.</summary>
    private IEnumerable<string> Properties(List<IToken> before)
    {
        var owner = before
            .Where((token, index) => index == 0 || before[index - 1].Type is not (SnlLexer.ITS or SnlLexer.WHOSE))
            .Reverse()
            .Select(token => model.FindConcept(file, token.Text))
            .FirstOrDefault(concept => concept is not null);
        return owner is null
            ? Visible(symbol => symbol is PropertySymbol)
            : model.PropertiesOf(owner, file).Select(symbol => symbol.Name);
    }

    private IEnumerable<string> Visible(Func<Symbol, bool> isWanted) =>
        model.VisibleIn(file).Where(isWanted).Select(symbol => symbol.Name);

    private static IEnumerable<Completion> Words(string kind, IEnumerable<string> words) =>
        words.Select(word => new Completion(word, kind));

    private static bool StartsStatement(string keyword) => TokenKinds.StartsStatement(Tokenizer.Tokenize(keyword).First().Type);

    private static string Capitalized(string word) => char.ToUpperInvariant(word[0]) + word[1..];
}

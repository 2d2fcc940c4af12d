using Antlr4.Runtime;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Syntax.Generated;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Editing.Services;

internal sealed record Completion(string Text, string Kind);

/// <summary>The words that can take the place of the one that was begun.</summary>
internal sealed record Offer(string Begun, IReadOnlyList<Completion> Words)
{
    public static Offer None { get; } = new("", []);

    public static Offer Of(string begun, IEnumerable<Completion> candidates)
    {
        var fitting = candidates.Where(word => word.Text.StartsWith(begun, StringComparison.OrdinalIgnoreCase));
        return new(begun, [.. fitting.DistinctBy(word => word.Text, StringComparer.OrdinalIgnoreCase)]);
    }
}

/// <summary>Offers the words that can finish a text, from the lexer's keywords and the symbols that a file sees.</summary>
internal sealed class Completions(SemanticModel model, string file)
{
    // The lexer's vocabulary spells out only the tokens that have a single spelling.
    private static readonly string[] Keywords =
    [
        .. Enumerable.Range(1, SnlLexer.ruleNames.Length)
            .Select(type => SnlLexer.DefaultVocabulary.GetLiteralName(type)?.Trim('\''))
            .OfType<string>()
            .Where(word => char.IsLetter(word[0])),
        "sum", "min", "max", "average", "equals", "notequals", "contains", "notcontains", "startswith", "endswith", "matches",
    ];

    private static readonly string[] Routes = [.. KeywordPhrases.Routes.Keys.Select(phrase => $"{phrase} to")];

    public Offer After(string text)
    {
        var tokens = Tokenizer.Tokenize(text).ToList();
        var rest = text[(tokens.Count == 0 ? 0 : tokens[^1].StopIndex + 1)..];
        var lineStart = text.LastIndexOf('\n');
        var line = tokens.Where(token => token.StartIndex > lineStart);
        if (rest.Split('\n')[^1].Contains('#') || line.Any(token => token.Type == SnlLexer.OPEN_TEXT))
        {
            return Offer.None;
        }

        var isInWord = rest.Length == 0 && tokens is [.., var last] && last.Type is not (SnlLexer.OPEN or SnlLexer.COMMA)
            && !string.IsNullOrWhiteSpace(last.Text);
        var before = isInWord ? tokens[..^1] : tokens;
        var begun = isInWord ? tokens[^1].Text : "";
        return Offer.Of(begun, Candidates(before));
    }

    private IEnumerable<Completion> Candidates(List<IToken> before) => before.LastOrDefault()?.Type switch
    {
        SnlLexer.ITEM when before is [.., { Type: SnlLexer.SATISFIES }, _] =>
            Words("item", Visible(symbol => symbol is ItemSymbol)),
        SnlLexer.ITEM or SnlLexer.TEMPLATE or SnlLexer.AS => [],
        SnlLexer.NUMBER => [.. Words("unit", UnitTable.Spellings), .. AnyWord(before)],
        SnlLexer.IS or SnlLexer.NOT => [.. Words("property", Properties(before, IsYesOrNo)), .. AnyWord(before)],
        SnlLexer.ITS or SnlLexer.WHOSE =>
            [.. Words("property", Properties(before, _ => true)), .. Words("keyword", Routes)],
        SnlLexer.EVERY or SnlLexer.ANOTHER => Words("concept", Visible(symbol => symbol is ConceptSymbol or ClassSymbol)),
        SnlLexer.APPLY => Words("template", Visible(symbol => symbol is TemplateSymbol)),
        null or SnlLexer.STOP => Words("keyword", Keywords.Where(StartsStatement).Select(Capitalized)),
        _ => AnyWord(before),
    };

    private IEnumerable<Completion> AnyWord(List<IToken> before) =>
    [
        .. Words("keyword", Keywords.Select(word => StartsStatement(word) ? Capitalized(word) : word)),
        .. Words("keyword", KeywordPhrases.FollowsHas(before, before.Count) ? ["clear space"] : []),
        .. Words("verb", Visible(symbol => symbol is VerbSymbol).Append("Has")),
        .. Words("parameter", Visible(symbol => symbol is PropertySymbol { Meaning: Given or Tabulated })),
        .. Words("concept", Visible(symbol => symbol is ConceptSymbol or ClassSymbol)),
        .. Words("property", IsInArguments(before) ? Visible(symbol => symbol is PropertySymbol) : []),
    ];

    private static bool IsInArguments(List<IToken> before) =>
        before.FindLast(token => TokenKinds.StartsStatement(token.Type))?.Type == SnlLexer.APPLY;

    private static bool IsYesOrNo(Symbol symbol) => (symbol as IValueSymbol)?.Meaning
        is Decided or Stored { Property.Kind: ValueKind.Boolean } or Tabulated { Domain.Kind: ValueKind.Boolean };

    /// <summary>The properties that fit the element that is spoken of, or all those of the maps if none is.</summary>
    private IEnumerable<string> Properties(List<IToken> before, Func<Symbol, bool> isWanted) => Owner(before) is { } owner
        ? model.PropertiesOf(owner, file).Where(isWanted).Select(symbol => symbol.Name)
        : Visible(symbol => symbol is PropertySymbol && isWanted(symbol));

    /// <summary>The concept or alias just before the last word, or else that of a <c>whose</c>, or else the subject.</summary>
    private Concept? Owner(List<IToken> before)
    {
        var sentence = before[Math.Max(0, before.FindLastIndex(token => TokenKinds.StartsStatement(token.Type)))..];
        Concept? Named(int index)
        {
            if (index < 0 || (index > 0 && sentence[index - 1].Type is SnlLexer.ITS or SnlLexer.WHOSE))
            {
                return null;
            }

            var first = sentence.FindIndex(token => Name.Comparer.Equals(token.Text, sentence[index].Text));
            var isAlias = first > 1 && sentence[first - 1].Type == SnlLexer.AS;
            return model.FindConcept(file, sentence[isAlias ? first - 2 : index].Text);
        }

        var last = sentence.Count - 2;
        var whose = sentence.FindLastIndex(token => token.Type is SnlLexer.WHOSE or SnlLexer.AND or SnlLexer.OR or SnlLexer.THEN);
        return Named(last)
            ?? (whose > 0 && whose >= last && sentence[whose].Type == SnlLexer.WHOSE ? Named(whose - 1) : null)
            ?? Enumerable.Range(0, sentence.Count).Select(Named).FirstOrDefault(concept => concept is not null);
    }

    public IEnumerable<string> Visible(Func<Symbol, bool> isWanted) =>
        model.VisibleIn(file).Where(isWanted).Select(symbol => symbol.Name);

    public static IEnumerable<Completion> Words(string kind, IEnumerable<string> words) =>
        words.Select(word => new Completion(word, kind));

    private static bool StartsStatement(string keyword) => TokenKinds.StartsStatement(Tokenizer.Tokenize(keyword).First().Type);

    private static string Capitalized(string word) => char.ToUpperInvariant(word[0]) + word[1..];
}

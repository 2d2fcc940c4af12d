using Antlr4.Runtime;
using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Syntax.Generated;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Web.Editing;

internal sealed record Completion(string Text, string Kind);

/// <summary>Offers the words that can finish a text, from the lexer's keywords and the binder's glossary.</summary>
internal static class Completions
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

    public static IReadOnlyList<Completion> After(string text, Layer home)
    {
        var tokens = Tokenizer.Tokenize(text).ToList();
        var rest = text[(tokens.Count == 0 ? 0 : tokens[^1].StopIndex + 1)..];
        var line = tokens.Where(token => token.StartIndex > text.LastIndexOf('\n'));
        if (rest.Split('\n')[^1].Contains('#') || line.Any(token => token.Type == SnlLexer.OPEN_TEXT))
        {
            return [];
        }

        var (before, begun) = rest.Length == 0 && tokens.Count > 0 ? (tokens[..^1], tokens[^1].Text) : (tokens, "");
        return
        [
            .. Candidates(before, home)
                .Where(word => word.Text.StartsWith(begun, StringComparison.OrdinalIgnoreCase))
                .DistinctBy(word => word.Text, StringComparer.OrdinalIgnoreCase)
                .Take(Most),
        ];
    }

    private static IEnumerable<Completion> Candidates(List<IToken> before, Layer home) => before.LastOrDefault()?.Type switch
    {
        SnlLexer.ITEM => [],
        SnlLexer.ITS or SnlLexer.WHOSE => Words("property", Properties(before, home)),
        SnlLexer.EVERY or SnlLexer.ANOTHER => Words("concept", Glossary.ConceptNames(home)),
        SnlLexer.APPLY => Words("template", home.Visible.SelectMany(layer => layer.Templates.Keys)),
        null or SnlLexer.STOP => Words("keyword", Keywords.Where(StartsStatement).Select(Capitalized)),
        _ =>
        [
            .. Words("keyword", Keywords.Select(word => StartsStatement(word) ? Capitalized(word) : word)),
            .. Words("verb", home.Visible.SelectMany(layer => layer.Relations.Select(entries => entries.Key)).Append("Has")),
            .. Words("concept", Glossary.ConceptNames(home)),
        ],
    };

    /// <summary>The properties that fit the concept last named, or all those of the maps if none is.</summary>
    private static IEnumerable<string> Properties(List<IToken> before, Layer home)
    {
        Word WordOf(string text) => new(new(text, Location.StartOf(home.PackName)), home);

        var glossary = new Compilation(new()).Glossary;
        var owner = before
            .Where((token, index) => index == 0 || before[index - 1].Type is not (SnlLexer.ITS or SnlLexer.WHOSE))
            .Select(token => WordOf(token.Text))
            .LastOrDefault(Glossary.IsConcept);
        return owner is not null && glossary.Concept(owner) is { } concept
            ? Glossary.PropertyNames(home, concept).Where(name => glossary.FindProperty(WordOf(name), concept) is not null)
            : home.Visible.SelectMany(layer => layer.Properties.Select(entries => entries.Key));
    }

    private static IEnumerable<Completion> Words(string kind, IEnumerable<string> words) =>
        words.Select(word => new Completion(word, kind));

    private static bool StartsStatement(string keyword) => TokenKinds.StartsStatement(Tokenizer.Tokenize(keyword).First().Type);

    private static string Capitalized(string word) => char.ToUpperInvariant(word[0]) + word[1..];
}

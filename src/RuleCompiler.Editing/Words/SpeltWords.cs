using Antlr4.Runtime;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Syntax.Generated;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Editing.Words;

/// <summary>
/// Tells what the names in some SNL mean by their spelling alone. The binder never meets those in a broken sentence, or in a
/// template or formula that nothing uses.
/// </summary>
internal sealed class SpeltWords(SemanticModel model, string file)
{
    private readonly Layer _home = model.HomeOf(file);

    public IEnumerable<(Location Location, Symbol Symbol)> In(Fragment fragment)
    {
        TemplateSymbol? template = null;
        foreach (var statement in StatementSplitter.Split(Tokenizer.Tokenize(fragment.Text)))
        {
            if (statement[0].Type is SnlLexer.ITEM or SnlLexer.TEMPLATE)
            {
                template = statement is [{ Type: SnlLexer.TEMPLATE }, var name, ..]
                    ? _home.Templates.GetValueOrDefault(name.Text)
                    : null;
                continue;
            }

            var tokens = KeywordPhrases.Mark(statement) ?? statement;
            tokens = ValuePhrases.Mark(tokens) ?? tokens;
            for (var i = 0; i < tokens.Count; i++)
            {
                foreach (var symbol in MeaningsAt(tokens, i, template))
                {
                    yield return (fragment.Locate(tokens[i].StartIndex, tokens[i].StopIndex + 1), symbol);
                }
            }
        }
    }

    public IEnumerable<Symbol> Properties(string name) =>
        Glossary.NearestEntries(new Word(new(name, Location.StartOf(file)), _home));

    public IEnumerable<Symbol> Concepts(string name) => model.FindConcept(file, name) is { } concept ? [concept.Symbol] : [];

    private IEnumerable<Symbol> MeaningsAt(List<IToken> tokens, int index, TemplateSymbol? template)
    {
        var name = Name.WithPlainHyphens(tokens[index].Text);
        var before = index > 0 ? tokens[index - 1].Type : SnlLexer.Eof;
        if (tokens[index].Type == SnlLexer.ID)
        {
            return Nearest(layer => layer.Items.TryGetValue(name, out var item) ? [item] : []);
        }

        var isUnit = before == SnlLexer.NUMBER && Unit.Find(name) is not null;
        if (tokens[index].Type != SnlLexer.NAME || isUnit || IsAlias(tokens, name))
        {
            return [];
        }

        if (template?.Parameters.FirstOrDefault(parameter => parameter.Declaration.Is(name)) is { } own)
        {
            return [own];
        }

        return before switch
        {
            SnlLexer.APPLY => Nearest(layer => layer.Templates.TryGetValue(name, out var applied) ? [applied] : []),
            SnlLexer.ITS => Properties(name),
            SnlLexer.EVERY or SnlLexer.ANOTHER => Concepts(name),
            _ => OfAnyKind(name),
        };
    }

    // Case means nothing to the compiler, but it is the best hint at which of two kinds was meant.
    private IEnumerable<Symbol> OfAnyKind(string name)
    {
        IEnumerable<Symbol>[] kinds = [Concepts(name), Properties(name), Nearest(layer => layer.Relations[name])];
        return kinds.Where(kind => kind.Any()).OrderByDescending(kind => kind.First().Name == name).FirstOrDefault() ?? [];
    }

    private IEnumerable<Symbol> Nearest(Func<Layer, IEnumerable<Symbol>> find) =>
        _home.Visible.Select(find).FirstOrDefault(found => found.Any()) ?? [];

    private static bool IsAlias(List<IToken> tokens, string name) =>
        tokens.Zip(tokens.Skip(1)).Any(pair => pair.First.Type == SnlLexer.AS && Name.Comparer.Equals(pair.Second.Text, name));
}

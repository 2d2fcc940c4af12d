using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;

namespace RuleCompiler.Language.Binding;

/// <summary>The way into binding.</summary>
internal static class PackBinder
{
    /// <summary>The sentences that have no mistake. They refer to definitions, which are yet to be written out.</summary>
    public static IEnumerable<PackRule> BindRules(Layer pack, Compilation compilation) =>
        pack.WrittenItems.SelectMany(item => BindItem(item, compilation));

    /// <summary>Binds each entry of a layer's maps by itself, to find the mistakes in those that no rule uses.</summary>
    public static void BindMaps(Layer layer, Compilation compilation)
    {
        foreach (var symbol in layer.Concepts.Values)
        {
            compilation.Expansion.Start(symbol.DefinedAt);
            if (compilation.Glossary.Concept(symbol) is { } concept)
            {
                compilation.Definitions.Membership(concept.NewVariable(), concept);
            }
        }

        foreach (var symbol in layer.Properties.SelectMany(entries => entries))
        {
            compilation.Expansion.Start(symbol.DefinedAt);
            BindProperty(symbol, compilation);
        }

        foreach (var symbol in layer.Relations.SelectMany(entries => entries))
        {
            compilation.Glossary.Concept(Word.In(symbol, symbol.Entry.Subject));
            compilation.Glossary.Concept(Word.In(symbol, symbol.Entry.Object));
        }
    }

    // The words of a formula for all concepts mean nothing until a rule says of which it is asked.
    private static void BindProperty(PropertySymbol symbol, Compilation compilation)
    {
        if (symbol.Entry.Of is not { } of || compilation.Glossary.Concept(Word.In(symbol, of)) is not { } owner)
        {
            return;
        }

        var element = new Element(owner.NewVariable(), owner);
        if (symbol.Meaning is Computed computed)
        {
            compilation.Definitions.Computation(symbol, computed, element);
        }
        else if (symbol.Meaning is Tabulated table)
        {
            compilation.Definitions.LookUp(symbol, table, element);
        }
        else if (symbol.Meaning is Decided decided)
        {
            compilation.Definitions.Decision(symbol, decided, element);
        }
        else if (symbol.Meaning is LookedUp lookedUp)
        {
            compilation.Dictionaries.Bind(symbol, lookedUp, element);
        }
    }

    private static IEnumerable<PackRule> BindItem(ItemSymbol item, Compilation compilation)
    {
        var number = 0;
        foreach (var written in item.Syntax.Sentences)
        {
            compilation.Expansion.Start(written.Excerpt.Location);
            foreach (var (syntax, inside) in Templates.Expand(written, new(compilation, item)))
            {
                number++;
                if (new SentenceBinder(inside, new()).Bind(syntax) is { } rule)
                {
                    var sentence = $"{inside.Wording(syntax.Excerpt)}.";
                    yield return new($"{item.Name}-{number}", item.Syntax, sentence, item.File, written.Excerpt.Location, rule);
                }
            }
        }
    }
}

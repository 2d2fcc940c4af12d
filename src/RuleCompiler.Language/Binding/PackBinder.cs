using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Binding;

/// <summary>A bound rule, with the id, words and place by which people know it.</summary>
internal sealed record PackRule(string Id, ItemSyntax Item, string Sentence, string File, Location Location, BoundRule Rule)
{
    public SourceDocument? Document { get; init; }

    /// <summary>Where the terms of an IDS specification are defined.</summary>
    public IReadOnlyList<string>? Uris { get; init; }
}

/// <summary>The way into binding.</summary>
internal static class PackBinder
{
    public static IReadOnlyList<PackRule> BindRules(Layer pack, Compilation compilation) =>
    [
        .. pack.Files.SelectMany(file => file.Items.SelectMany(item => BindItem(file.Path, item, new(compilation, pack)))),
        .. pack.Specifications,
    ];

    /// <summary>Binds each entry of a layer's maps by itself, to find the mistakes in those that no rule uses.</summary>
    public static void CheckMaps(Layer layer, Compilation compilation)
    {
        Concept? Find(Name name) => compilation.Glossary.Concept(new Word(name, layer));

        foreach (var entry in layer.Concepts.Values)
        {
            compilation.Expansion.Start(entry.Name.Location);
            if (compilation.Glossary.Concept(entry, layer) is { } concept)
            {
                ElementBinder.Membership(compilation, concept.NewVariable(), concept);
            }
        }

        foreach (var entry in layer.Properties.SelectMany(entries => entries))
        {
            compilation.Expansion.Start(entry.Location);
            _ = (entry.Meaning, entry.Of is null ? null : Find(entry.Of)) switch
            {
                (Computed computed, { } of) => ExpressionBinder.Formula(new(compilation, layer), entry.Name, computed, Any(of)),
                (Decided decided, { } of) =>
                    ConditionBinder.Definition(new(compilation, layer), entry.Name, decided.Formula, Any(of)),
                _ => (object?)null,
            };
        }

        foreach (var entry in layer.Relations.SelectMany(entries => entries))
        {
            Find(entry.Subject);
            Find(entry.Object);
        }
    }

    private static Element Any(Concept concept) => new(concept.NewVariable(), concept);

    private static IEnumerable<PackRule> BindItem(string file, ItemSyntax item, BindingContext context)
    {
        var number = 0;
        foreach (var written in item.Sentences)
        {
            context.Expansion.Start(written.Excerpt.Location);
            foreach (var (syntax, inside) in Templates.Expand(written, context))
            {
                number++;
                if (new SentenceBinder(inside, new()).Bind(syntax) is { } rule)
                {
                    var words = $"{inside.Words(syntax.Excerpt)}.";
                    yield return new($"{item.Id}-{number}", item, words, file, written.Excerpt.Location, rule);
                }
            }
        }
    }
}

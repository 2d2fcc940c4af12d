using RuleCompiler.Authoring.Documenting;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Checker.Results;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Words;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Schema;

namespace RuleCompiler.Editing.Services;

/// <summary>Says in Markdown what a word means, down to the classes, properties and relationships of IFC.</summary>
internal sealed class Descriptions(SemanticModel model, Func<string, Document?> documentAt)
{
    private const int MostLines = 12;

    public string Of(Symbol symbol)
    {
        var pack = (symbol as DeclaredSymbol)?.Home.PackName;
        var home = string.IsNullOrEmpty(pack) || pack == model.Layer.PackName ? "" : $", from {Code(pack)}";
        string[] paragraphs = [$"{symbol.Kind} {Code(symbol.FullName)}{home}", CommentAbove(symbol), .. Meaning(symbol)];
        return string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0));
    }

    private IEnumerable<string> Meaning(Symbol symbol) => symbol switch
    {
        ConceptSymbol concept when model.ConceptOf(concept) is { } known => [Membership(known), Reads(concept)],
        ClassSymbol { Class.Parent: { } parent } known =>
            [$"{ClassName(known.Class)} and its subclasses. It is a kind of {ClassName(parent)}."],
        ClassSymbol known => [$"{ClassName(known.Class)} and its subclasses."],
        IValueSymbol { Meaning: { } meaning } => [Value(meaning), Reads(symbol)],
        VerbSymbol { Entry.Path: { } path } => [List(path.Edges.Distinct().Select(edge => $"{Code(edge.Name)}: {Route(edge)}"))],
        EdgeSymbol edge => [$"It leads {Route(edge.Edge)}."],
        TemplateSymbol template =>
            [$"Takes {Codes(template.Parameters.Select(parameter => parameter.Name))}.", Sentences(template.Syntax.Sentences)],
        ItemSymbol item => [Plain(item.Syntax.Text ?? ""), Sentences(item.Syntax.Sentences)],
        PackSymbol pack => [Plain($"{pack.Manifest.Title} {pack.Manifest.Version}".Trim())],
        ElementSymbol { ClassName: { } className } => [$"Of the class {Code(className)}."],
        _ => [],
    };

    private static string Membership(Concept concept)
    {
        var conditions = concept.Lineage.Reverse().SelectMany(Conditions).ToList();
        var classes = concept.Members.DefaultIfEmpty(concept).Select(member => ClassName(member.Class)).Distinct();
        return $"An {string.Join(" or ", classes)}{(conditions.Count == 0 ? "." : $", where:\n\n{List(conditions)}")}";
    }

    private static IEnumerable<string> Conditions(Concept concept)
    {
        if (concept.Listed.Count > 0)
        {
            yield return $"it is one of {Codes(concept.Listed.Select(member => member.Name))}";
        }

        if (concept.Entry?.Where is { } condition)
        {
            yield return Code(condition.Excerpt.Render());
        }
    }

    private static string Value(PropertyMeaning meaning)
    {
        var further = meaning switch
        {
            Given { Default: { } value } given => $" The project gives it, and the default is {Code(given.Domain.Show(value))}.",
            Given => " The project gives it.",
            Tabulated table =>
                $" Its keys are {Codes(table.Rows.Keys.Concat(table.Columns.Keys).Select(key => key.Excerpt.Render()))}.",
            _ => "",
        };
        return $"It is {PropertyWording.Of(meaning, nameDictionary: Code)}{further}";
    }

    /// <summary>Where in a model the words of a definition lead in the end.</summary>
    private string Reads(Symbol symbol)
    {
        var sources = model.WithAllTheyUse([symbol]).Skip(1).OfType<IValueSymbol>()
            .SelectMany(value => value.Meaning switch
            {
                Stored stored => stored.Property.Sources,
                LookedUp lookedUp => lookedUp.Places.Select(place => place.Source).OfType<ValueSource>(),
                _ => [],
            })
            .Select(source => Code($"{source}"))
            .Distinct()
            .ToList();
        return sources.Count == 0 ? "" : $"It reads:\n\n{List(sources)}";
    }

    private static string Route(Edge edge)
    {
        var (leads, source) = EdgeWording.MeaningOf(edge);
        return $"from {leads} ({source})";
    }

    private string CommentAbove(Symbol symbol)
    {
        if (symbol is LocalSymbol || symbol is not DeclaredSymbol { Declaration.Location: var at }
            || documentAt(at.File) is not { } file)
        {
            return "";
        }

        return Plain(WordComments.Above(file.Source.Content.Split('\n'), at.Line));
    }

    private static string Sentences(IEnumerable<SentenceSyntax> sentences) =>
        List(sentences.Select(sentence => Code(sentence.Excerpt.Render())));

    private static string ClassName(IfcClass ifcClass) => Code($"Ifc{ifcClass.Name}");

    private static string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        var shown = all.Count > MostLines ? all.Take(MostLines).Append($"and {all.Count - MostLines} more") : all;
        return string.Join('\n', shown.Select(item => $"- {item}"));
    }

    private static string Codes(IEnumerable<string> texts) => string.Join(", ", texts.Select(Code));

    private static string Code(string text) => Markdown.WholeCode(text);

    private static string Plain(string text) => Markdown.WholeText(text);
}

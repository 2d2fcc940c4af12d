using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Words;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Units;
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
        VerbSymbol { Entry.Path: { } path } => [List(path.Edges.Distinct().Select(edge => $"{Code(edge.Name)}: {Origin(edge)}"))],
        EdgeSymbol edge => [$"From {Origin(edge.Edge)}."],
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

    private static string Value(PropertyMeaning meaning) => meaning switch
    {
        Stored { Property: var property } => $"Read as {KindOf(property.Kind, property.Unit)} from "
            + $"{Codes(property.Sources.Select(source => $"{source}"), ", or else ")}.",
        Computed computed => $"Worked out as {Code(computed.Formula.Excerpt.Render())}.",
        Decided decided => $"True where {Code(decided.Formula.Excerpt.Render())}.",
        LookedUp lookedUp => $"The kinds that the dictionary {Code(lookedUp.Dictionary.Text)} gives to "
            + $"{Codes(lookedUp.Places.Select(place => $"{place}"))}.",
        Given { Default: { } value } given =>
            $"The project gives it: {Plain(given.Domain.InWords)}, by default {Code(given.Domain.Show(value))}.",
        Given given => $"The project gives it: {Plain(given.Domain.InWords)}.",
        Tabulated table => $"Looked up in {Plain(table.Title)} by "
            + $"{Codes(table.Rows.Keys.Concat(table.Columns.Keys).Select(key => key.Excerpt.Render()))}.",
        _ => "",
    };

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

    private static string Origin(Edge edge)
    {
        var relationships = edge switch
        {
            Edge.HasPart => "`IfcRelAggregates`",
            Edge.IsContaining => "`IfcRelContainedInSpatialStructure`",
            Edge.HasBoundaryElement => "`IfcRelSpaceBoundary`",
            Edge.IsConnectedTo => "`IfcRelConnectsPorts`",
            Edge.Hosts => "`IfcRelVoidsElement` and `IfcRelFillsElement`",
            Edge.HasMember => "`IfcRelAssignsToGroup`",
            Edge.HasType => "`IfcRelDefinesByType`",
            Edge.Serves => "`IfcRelServicesBuildings`",
            _ => "the model's relationships",
        };
        return Catalog.Of(edge).Basis switch
        {
            EdgeBasis.Derived => "the elements' shapes",
            EdgeBasis.RecordedOrDerived => $"{relationships}, or else the elements' shapes",
            _ => relationships,
        };
    }

    private string CommentAbove(Symbol symbol)
    {
        if (symbol is LocalSymbol || symbol is not DeclaredSymbol { Declaration.Location: var at }
            || documentAt(at.File) is not { } file)
        {
            return "";
        }

        var above = file.Source.Content[..file.Source.OffsetOf(at.Line, 1)].Split('\n', StringSplitOptions.TrimEntries);
        var comment = above.SkipLast(1).Reverse().TakeWhile(line => line.StartsWith('#')).Reverse();
        return Plain(string.Join(' ', comment.Select(line => line.TrimStart('#', ' '))));
    }

    private static string KindOf(ValueKind kind, Unit unit) => Plain(new ValueDomain(kind, unit).InWords);

    private static string Sentences(IEnumerable<SentenceSyntax> sentences) =>
        List(sentences.Select(sentence => Code(sentence.Excerpt.Render())));

    private static string ClassName(IfcClass ifcClass) => Code($"Ifc{ifcClass.Name}");

    private static string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        var shown = all.Count > MostLines ? all.Take(MostLines).Append($"and {all.Count - MostLines} more") : all;
        return string.Join('\n', shown.Select(item => $"- {item}"));
    }

    private static string Codes(IEnumerable<string> texts, string separator = ", ") => string.Join(separator, texts.Select(Code));

    // A pack's text must not become a link or an image.
    private static string Code(string text) => $"`{text.Replace('`', '\'').ReplaceLineEndings(" ")}`";

    private static string Plain(string text) =>
        string.Concat(text.ReplaceLineEndings(" ").Select(c => @"\`*_[]<>&#".Contains(c) ? $"\\{c}" : $"{c}"));
}

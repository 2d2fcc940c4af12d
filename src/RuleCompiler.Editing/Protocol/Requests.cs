using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Services;
using RuleCompiler.Editing.Words;
using RuleCompiler.Editing.Workspaces;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Editing.Protocol;

/// <summary>Answers the requests about one file, in the protocol's shapes.</summary>
internal sealed class Requests(Workspace workspace, Addresses addresses, Document document, PackAnalysis pack)
{
    private const int MostMeanings = 4;

    public object Completion(Position caret)
    {
        var offset = document.Lines.OffsetOf(caret);
        var typed = document.Text[..offset].TrimStart('\uFEFF').ReplaceLineEndings("\n");
        var offer = (workspace.LastWholeModel(pack), pack.Root.KindOf(document.Path)) switch
        {
            (null, _) or (_, FileKind.Ids) => Offer.None,
            ({ } model, FileKind.Rules) => new Completions(model, document.Path).After(typed),
            ({ } model, _) => new YamlCompletions(model, pack, document.Path, workspace).After(typed),
        };
        var start = document.Lines.PositionAt(Math.Max(0, offset - offer.Begun.Length));
        var range = new TextRange(start, document.Lines.PositionAt(offset));
        var items = offer.Words.Select((word, rank) => new
        {
            label = word.Text,
            kind = Kinds.OfCompletion(word.Kind),
            detail = word.Kind,
            sortText = $"{rank:D5}",
            textEdit = new TextEdit(range, word.Text),
        });

        // The list is narrowed to what was begun, so the editor must ask again when that changes.
        return new { isIncomplete = offer.Begun.Length > 0, items };
    }

    public object? Hover(Position caret)
    {
        if (Mentions.At(caret, document, pack) is [var first, ..] word)
        {
            var descriptions = new Descriptions(pack.Model!, DocumentAt);
            var meanings = word.Select(each => descriptions.Of(each.Symbol)).Distinct().Take(MostMeanings);
            return Hover(string.Join("\n\n---\n\n", meanings), first.Range);
        }

        var key = (document.IsYaml ? document.Yaml ?? [] : []).SelectMany(YamlPlace.In)
            .FirstOrDefault(place => place.IsKey && document.Lines.RangeOf(place.Scalar.Location).Touches(new(caret, caret)));
        return key is not null && YamlSchema.Of(pack.Root.KindOf(document.Path)).Describe(key.Path, key.Scalar.Text) is { } text
            ? Hover(text, document.Lines.RangeOf(key.Scalar.Location))
            : null;
    }

    public object Definition(Position caret) =>
        from at in Mentions.At(caret, document, pack).Select(mention => mention.Declaration).OfType<Location>().Distinct()
        let home = DocumentAt(at.File)
        where home is not null
        select new { uri = addresses.UriOf(at.File, pack), range = home.Lines.RangeOf(at) };

    public object References(Position caret, bool withDeclaration) =>
        from mention in Mentions.At(caret, document, pack) is [_, ..] word ? new Usages(workspace, pack, word).All() : []
        where withDeclaration || !mention.IsDeclaration
        orderby mention.Document != document, mention.Location.File, mention.Location.Line, mention.Location.Column
        select new { uri = addresses.UriOf(mention.Location.File, pack), range = mention.Range };

    public object Highlights(Position caret)
    {
        var usages = new Usages(workspace, pack, Mentions.At(caret, document, pack));
        return Mentions.In(document, pack).Where(usages.Means).Select(mention => new { range = mention.Range }).Distinct();
    }

    public object PrepareRename(Position caret)
    {
        var at = RenamingAt(caret).Prepare();
        return new { range = document.Lines.RangeOf(at), placeholder = document.TextAt(at) };
    }

    public object Rename(Position caret, string name) =>
        new { changes = RenamingAt(caret).To(name).ToDictionary(file => addresses.UriOf(file.Key.Path), file => file.Value) };

    public object CodeActions(TextRange range, Problems problems) =>
        from diagnostic in problems.Around(document, pack)
        where diagnostic.Location.File == document.Path
        let marked = document.Lines.RangeOf(diagnostic.Location)
        let fix = marked.Touches(range) ? QuickFixes.For(diagnostic, document) : null
        where fix is not null
        select new
        {
            title = fix.Title,
            kind = "quickfix",
            isPreferred = true,
            diagnostics = new[] { Problem.Of(diagnostic, marked) },
            edit = new { changes = new Dictionary<string, TextEdit[]> { [addresses.UriOf(document.Path)] = [fix.Edit] } },
        };

    public object Symbols(bool asTree)
    {
        var entries = Outline.Of(document, workspace.Limits).Where(HasName);
        return asTree ? entries.Select(SymbolTree) : entries.SelectMany(entry => SymbolList(entry, container: ""));
    }

    public object Formatting() =>
        pack.Root.KindOf(document.Path) == FileKind.Rules ? Layout.Edits(document, workspace.Limits) : [];

    private static object Hover(string markdown, TextRange range) =>
        new { contents = new { kind = "markdown", value = markdown }, range };

    // VS Code drops the whole outline for one empty name.
    private static bool HasName(OutlineEntry entry) => entry.Name.Text.Length > 0;

    private object SymbolTree(OutlineEntry entry) => new
    {
        name = entry.Name.Text,
        detail = entry.Detail ?? "",
        kind = Kinds.OfSymbol(entry.Kind),
        range = document.Lines.RangeOf(entry.Whole),
        selectionRange = document.Lines.RangeOf(entry.Name.Location),
        children = entry.Children.Where(HasName).Select(SymbolTree),
    };

    private IEnumerable<object> SymbolList(OutlineEntry entry, string container) =>
    [
        new
        {
            name = entry.Name.Text,
            kind = Kinds.OfSymbol(entry.Kind),
            location = new { uri = addresses.UriOf(document.Path), range = document.Lines.RangeOf(entry.Whole) },
            containerName = container,
        },
        .. entry.Children.Where(HasName).SelectMany(child => SymbolList(child, entry.Name.Text)),
    ];

    private Renaming RenamingAt(Position caret) => Mentions.At(caret, document, pack) switch
    {
        [] => throw new RuleCompilerException("There is no word here that a pack defines."),
        _ when addresses.IsCopy(document.Path) => throw new RuleCompilerException("This file is a copy from a compiled pack."),
        var word => new(workspace, pack, word),
    };

    private Document? DocumentAt(string file)
    {
        if (file == document.Path)
        {
            return document;
        }

        return pack.Files.TryGetValue(file, out var source) ? workspace.DocumentOf(source) : null;
    }
}

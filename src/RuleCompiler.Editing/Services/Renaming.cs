using RuleCompiler.Bundles;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Words;
using RuleCompiler.Editing.Workspaces;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Editing.Services;

/// <summary>Renames a word wherever it is used, unless that would change what any rule means.</summary>
internal sealed class Renaming(Workspace workspace, PackAnalysis pack, IReadOnlyList<Mention> word)
{
    private readonly Usages _usages = new(workspace, pack, word);

    private Symbol Symbol => word[0].Symbol;

    /// <summary>The part of the word at the caret that would be replaced.</summary>
    /// <exception cref="RuleCompilerException">The word cannot be renamed.</exception>
    public Location Prepare()
    {
        var foreign = word.FirstOrDefault(mention => !new Usages(workspace, pack, [mention]).IsOwn)?.Symbol;
        var reason = (foreign ?? Symbol) switch
        {
            ClassSymbol or AttributeSymbol or ConceptSymbol { Entry.IsClass: true } => "it is a name of IFC",
            EdgeSymbol => "it is built in",
            PackSymbol => "other packs and projects import a pack by its name",
            DeclaredSymbol other when foreign is not null => $"it belongs to the pack {other.Home.PackName}",
            _ when foreign is not null => "it belongs to another pack",
            _ when pack.Root.Kind != RootKind.Project && PackRoot.IsInside(word[0].Document.Path, workspace.ShippedPacks) =>
                "its pack comes with the tool",
            ItemSymbol item when item.DefinedAt == Location.StartOf(item.DefinedAt.File) => "it is named after its file",
            _ => null,
        };
        return reason is null ? word[0].Document.Find(Symbol.Name, word[0].Location) ?? word[0].Location : throw Refusal(reason);
    }

    /// <exception cref="RuleCompilerException">The word cannot be renamed, or not to this.</exception>
    public Dictionary<Document, List<TextEdit>> To(string name)
    {
        Prepare();
        CheckName(name);
        if (_usages.Files().FirstOrDefault(file => file.Document.IsYaml && file.Document.Yaml is null).Document is { } broken)
        {
            throw Refusal($"{Path.GetFileName(broken.Path)} may use it, and is not valid YAML");
        }

        var places = _usages.Spelt().GroupBy(mention => mention.Location).Where(place => place.Any(_usages.Means)).ToList();
        if (places.SelectMany(place => place).FirstOrDefault(mention => !_usages.Means(mention)) is { } shared)
        {
            throw Refusal($"in {shared.Location.InWords} the same word also means the {shared.Symbol}");
        }

        var edits = places.Select(place => place.First())
            .GroupBy(mention => mention.Document)
            .ToDictionary(file => file.Key, file => file.SelectMany(mention => Edit(mention, name)).ToList());
        CheckMeaning(name, [.. edits.Select(file => file.Key.With(file.Value))]);
        return edits;
    }

    private IEnumerable<TextEdit> Edit(Mention mention, string name) =>
        mention.Document.Find(Symbol.Name, mention.Location) is { } at ? [new(mention.Document.Lines.RangeOf(at), name)] : [];

    private void CheckName(string name)
    {
        var isValid = Symbol switch
        {
            ItemSymbol => Tokenizer.Tokenize($"Item {name}").ToList() is [_, var id] && id.Text == name,
            ElementSymbol => name.Length > 0 && name == name.Trim() && !name.Any(char.IsControl),
            _ => SnlReader.IsName(name),
        };

        // The name is also written into YAML, in places with and without quotes.
        var isSafeInYaml = !name.Any("[]{},#\"'".Contains) && name is not ("null" or "~");
        if (!isValid || !isSafeInYaml)
        {
            throw Refusal($"'{name}' is a keyword, or is not a name that it can have");
        }

        if (!Name.Comparer.Equals(name, Symbol.Name)
            && Rivals().FirstOrDefault(each => Name.Comparer.Equals(each.Name, name)) is { } rival)
        {
            throw Refusal($"there is already the {rival.Kind} {rival.Name}");
        }
    }

    private IEnumerable<Symbol> Rivals() => Symbol switch
    {
        ElementSymbol => Mentions.In(word[0].Document, pack).Select(mention => mention.Symbol).OfType<ElementSymbol>()
            .Where(element => ExampleOf(element) == ExampleOf(Symbol)),
        ItemSymbol => pack.Model!.Layer.Items.Values,
        DictionarySymbol => pack.Model!.Layer.Visible
            .SelectMany(layer => layer.Dictionaries, (_, part) => new DictionarySymbol(part.Name)),
        _ => pack.Model!.VisibleIn(word[0].Document.Path)
            .Where(each => each.GetType() == Symbol.GetType() || (each is ClassSymbol && Symbol is ConceptSymbol)),
    };

    private int ExampleOf(Symbol element) =>
        word[0].Document.Yaml!.Count(example => example.Location.Line <= element.DefinedAt!.Line);

    /// <summary>The new name may hide another word, or be hidden by one, so each pack is bound again with it.</summary>
    private void CheckMeaning(string name, List<Document> changed)
    {
        if (changed.Find(document => document.IsYaml && document.Yaml is null) is { } broken)
        {
            throw Refusal($"with '{name}', {Path.GetFileName(broken.Path)} would not be valid YAML");
        }

        foreach (var before in _usages.Packs)
        {
            var after = workspace.AnalyseWith(before.Root, changed);
            if (Errors(after).Count > Errors(before).Count)
            {
                var error = Errors(after).Except(Errors(before)).First();
                throw Refusal($"{error.Location.InWords} would get an error: {error.Message.TrimEnd('.')}");
            }

            var moved = changed.SelectMany(document => Meanings(before, document).Except(Meanings(after, document))).ToList();
            if (moved is [var first, ..])
            {
                throw Refusal($"with '{name}', {first.Line.InWords} would mean something else");
            }
        }
    }

    private static List<Diagnostic> Errors(PackAnalysis analysis) =>
        [.. (analysis.Model?.Diagnostics ?? analysis.Diagnostics).Where(found => found.Severity == Severity.Error)];

    /// <summary>What the words on each line mean. A new name moves columns, but no lines.</summary>
    private static IEnumerable<(Location Line, string Meaning)> Meanings(PackAnalysis analysis, Document document) =>
        from word in analysis.Model?.WordsIn(document.Path) ?? []
        let meaning = word.Symbol.DefinedAt is { } at ? $"{word.Symbol.Kind} {at.File} {at.Line}" : $"{word.Symbol}"
        select (Location.StartOf(document.Path) with { Line = word.Location.Line }, meaning);

    private RuleCompilerException Refusal(string reason) => new($"'{Symbol.Name}' cannot be renamed: {reason}.");
}

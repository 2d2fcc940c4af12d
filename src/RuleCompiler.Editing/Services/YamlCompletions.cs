using System.Text.RegularExpressions;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Words;
using RuleCompiler.Editing.Workspaces;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;
using RuleCompiler.Language.Yaml;
using RuleCompiler.Schema;

namespace RuleCompiler.Editing.Services;

/// <summary>Offers the keys, names and SNL that can finish the text of a map, a manifest or an example.</summary>
internal sealed partial class YamlCompletions(SemanticModel model, PackAnalysis pack, string file, Workspace workspace)
{
    // It marks the caret, and no file holds it.
    private const string Caret = "\uE000";

    private readonly Completions _snl = new(model, file);
    private readonly FileKind _kind = pack.Root.KindOf(file);

    public Offer After(string text)
    {
        if (Finish(text) is not var (root, place))
        {
            return Offer.None;
        }

        var typed = place.Scalar.Text.Split(Caret)[0];
        var role = place.RoleIn(_kind);
        if (role == YamlRole.Snl)
        {
            return _snl.After($"Every {SubjectOf(place)}, {typed}");
        }

        var schema = YamlSchema.Of(_kind);
        return Offer.Of(role == YamlRole.Path ? LastWord().Match(typed).Value : typed,
        [
            .. Completions.Words("key", StartsEntry(text, place) ? schema.KeysAt(place.Path) : []),
            .. Completions.Words("value", place.IsKey ? [] : schema.ChoicesAt(place.Path)),
            .. Names(role, root).Where(word => !word.Text.Contains(Caret, StringComparison.Ordinal)),
        ]);
    }

    /// <summary>Tries each ending that could make the text YAML, and finds the caret in the first that does.</summary>
    private (YamlNode Root, YamlPlace Place)? Finish(string text)
    {
        var closers = Closers(text);
        foreach (var ending in (string[])["", ": ", "\"", "'"])
        {
            var source = new SourceText(file, file, text + Caret + ending + closers);
            if (YamlReader.Read(source, new DiagnosticBag(workspace.Limits)) is [.., var root])
            {
                var place = YamlPlace.In(root).LastOrDefault(each => each.Scalar.Text.Contains(Caret, StringComparison.Ordinal));
                return place is null ? null : (root, place);
            }
        }

        return null;
    }

    private static string Closers(string text)
    {
        var open = new Stack<char>();
        foreach (var character in QuotedOrComment().Replace(text, ""))
        {
            if (character is '[' or '{')
            {
                open.Push(character == '[' ? ']' : '}');
            }
            else if (character is ']' or '}')
            {
                open.TryPop(out _);
            }
        }

        return string.Concat(open);
    }

    // The first key of a mapping reads as a value until it has its colon.
    private static bool StartsEntry(string text, YamlPlace place) =>
        place.IsKey || !text.AsSpan(text.LastIndexOf('\n') + 1).Contains(':');

    private static string SubjectOf(YamlPlace place)
    {
        var subjects = YamlShapes.Items(YamlPlace.ValueOf(place.Parent, "is") ?? YamlPlace.ValueOf(place.Parent, "of"));
        return subjects is [YamlScalar first, ..] ? first.Text : "_";
    }

    private IEnumerable<Completion> Names(YamlRole role, YamlNode root) => role switch
    {
        YamlRole.Concept => Completions.Words("concept", _snl.Visible(symbol => symbol is ConceptSymbol or ClassSymbol)),
        YamlRole.Class => Completions.Words("concept", ClassesOfObjects()),
        YamlRole.Property => Completions.Words("property", _snl.Visible(symbol => symbol is PropertySymbol)),
        YamlRole.Parameter => Completions.Words("parameter", _snl.Visible(symbol => symbol is PropertySymbol { Meaning: Given })),
        YamlRole.Source => Completions.Words("property", Attributes.OfAnyClass.Select(attribute => attribute.Name)),
        YamlRole.Path => Completions.Words("verb", PathReader.EdgeNames),
        YamlRole.Unit => Completions.Words("unit", UnitTable.Spellings),
        YamlRole.Rule => Completions.Words("item", model.Layer.Items.Keys.Concat(model.Rules.Select(rule => rule.Id))),
        YamlRole.Dictionary =>
            Completions.Words("value", model.Layer.Visible.SelectMany(layer => layer.Dictionaries, (_, part) => part.Name.Text)),
        YamlRole.Element when YamlPlace.ValueOf(root, "elements") is YamlMap elements =>
            Completions.Words("value", elements.Entries.Select(each => each.Key.Text)),
        YamlRole.Pack => Completions.Words("pack", KnownPacks()),
        _ => [],
    };

    private static IEnumerable<string> ClassesOfObjects()
    {
        var objects = IfcVocabulary.Find("ObjectDefinition")!;
        return IfcVocabulary.Classes.Where(each => each.IsA(objects)).Select(each => each.Name);
    }

    private IEnumerable<string> KnownPacks() => new PackReader(workspace.Buffers, workspace.ShippedPacks, workspace.Limits)
        .Read(pack.Root).KnownPacks()
        .Where(name => !Name.Comparer.Equals(name, model.Layer.PackName));

    [GeneratedRegex(@"""[^""\n]*""|(?<=[\s\[{,])'[^'\n]*'|(?<=^|\s)#.*")]
    private static partial Regex QuotedOrComment();

    [GeneratedRegex(@"[\w-]*\z")]
    private static partial Regex LastWord();
}

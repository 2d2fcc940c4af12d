using System.Xml.Linq;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

using static RuleCompiler.Language.Ids.IdsDocument;

namespace RuleCompiler.Language.Ids;

/// <summary>The second front end: from an IDS file to bound rules, an item for each specification.</summary>
internal sealed class IdsReader(SourceText source, DiagnosticBag diagnostics)
{
    private readonly IdsDocument _document = new(source, diagnostics);

    public IReadOnlyList<PackRule> Read()
    {
        if (_document.Load() is not { } root)
        {
            return [];
        }

        _document.Allow(root, ["info", "specifications"]);
        if (_document.Child(root, "specifications", isRequired: true) is not { } list)
        {
            return [];
        }

        _document.Allow(list, ["specification"]);
        var specifications = list.Elements(IdsDocument.Ids + "specification").ToList();
        if (specifications.Count == 0)
        {
            _document.Invalid(list, "there is no 'specification'.");
        }

        var about = About(root);
        var rules = specifications.Zip(ItemIds(specifications), Rules).SelectMany(each => each);
        return [.. rules.Select(rule => rule with { Document = about })];
    }

    private SourceDocument? About(XElement root)
    {
        string? Info(string name) => Children(root, "info").Elements()
            .Where(element => element.Name.LocalName == name)
            .Select(element => element.Value.Trim().ReplaceLineEndings(" "))
            .FirstOrDefault(text => text.Length > 0);

        var about = new SourceDocument(source.Path, Info("title"), Info("version"));
        return about is { Title: null, Version: null } ? null : about;
    }

    private static string Spell(string text) =>
        string.Concat(text.Select(c => char.IsLetterOrDigit(c) || c is '.' or '-' ? c : '_'));

    /// <summary>The file's name, and the identifiers if they tell all specifications apart, or else their numbers.</summary>
    private IEnumerable<string> ItemIds(List<XElement> specifications)
    {
        var identifiers = specifications.Select(each => TextOf(each, "identifier")).OfType<string>().Select(Spell)
            .Distinct(Name.Comparer).ToList();
        var stem = Spell(Path.GetFileNameWithoutExtension(source.Path));
        return identifiers.Count == specifications.Count
            ? identifiers.Select(identifier => $"{stem}.{identifier}")
            : Enumerable.Range(1, specifications.Count).Select(number => $"{stem}.{number}");
    }

    private IEnumerable<PackRule> Rules(XElement specification, string id)
    {
        _document.Allow(
            specification, ["applicability", "requirements"], "name", "ifcVersion", "identifier", "description", "instructions");
        var at = _document.At(specification);
        var instructions = TextOf(specification, "instructions");
        string?[] texts = [TextOf(specification, "name"), TextOf(specification, "description"), instructions];
        var item = new ItemSyntax(new(id, at), string.Join(" | ", texts.OfType<string>()), Severity.Error, []);
        if (_document.Child(specification, "applicability", isRequired: true) is not { } applicability)
        {
            return [];
        }

        var requirements = _document.Child(specification, "requirements");
        var binder = new SpecificationBinder(_document, applicability, requirements, instructions);
        var uris = Facets(specification).Select(facet => TextOf(facet, "uri")).OfType<string>().Distinct().ToList();
        return
            from each in binder.Sentences().Index()
            let words = each.Item.Wording.ReplaceLineEndings(" ")
            select new PackRule($"{id}-{each.Index + 1}", item, words, source.Path, at, each.Item.Rule)
            {
                Uris = uris.Count > 0 ? uris : null,
            };
    }
}

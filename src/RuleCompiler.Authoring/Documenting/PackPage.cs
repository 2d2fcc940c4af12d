using RuleCompiler.Bundles;
using RuleCompiler.Checker.Results;
using RuleCompiler.Language.Semantics;

namespace RuleCompiler.Authoring.Documenting;

/// <summary>What <c>rulec doc</c> writes: a catalogue of a pack's rules, and a reference of its words.</summary>
internal static class PackPage
{
    /// <param name="bundle">The pack.</param>
    /// <param name="warn">Hears why the words are left out, if the bundle's sources cannot be bound.</param>
    public static string Write(Bundle bundle, Action<string> warn) => Workers.Run(() =>
    {
        var words = WordsOf(bundle, warn);
        var sections = words is null ? [] : new WordReference(words).Sections();
        var page = new Page();
        page.Add($"# {Page.Text($"{bundle.Name} {bundle.Version}")}");
        page.Add(Page.Text(bundle.Title ?? ""));
        page.Add(Summary(bundle));
        page.AddList(bundle.Documents.Select(document => Page.Text(document.InWords())));
        if (bundle.Rules.Count > 0)
        {
            sections.Insert(0, new Section("Rules", new RuleCatalogue(bundle, words).AddTo));
        }

        if (sections.Count > 1)
        {
            page.Add(string.Join(" · ", sections.Select(section => Page.Link(section.Title, section.Title.ToLowerInvariant()))));
        }

        foreach (var section in sections)
        {
            page.Add($"## {section.Title}");
            section.AddTo(page);
        }

        return page.ToString();
    });

    private static PackWords? WordsOf(Bundle bundle, Action<string> warn)
    {
        try
        {
            return new PackWords(bundle, SemanticModel.Of(bundle));
        }
        catch (RuleCompilerException e)
        {
            warn($"The words are left out. {e.Message}");
            return null;
        }
    }

    private static string Summary(Bundle bundle)
    {
        var items = bundle.Rules.DistinctBy(rule => rule.Item).Count();
        var size = items == 0 ? "no rules" : $"{Wording.Count(bundle.Rules.Count, "rule")} in {Wording.Count(items, "item")}";
        var imports = bundle.Identity.Imports.Select(import => Page.Text(import.Name)).ToList();
        var importing = imports.Count == 0 ? "" : $", and imports {Prose.List(imports, "and")}";
        return $"The pack has {size}{importing}. `rulec doc` wrote this page from its sources.";
    }
}

internal sealed record Section(string Title, Action<Page> AddTo);

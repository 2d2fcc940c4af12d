using RuleCompiler.Bundles;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Formatting;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Authoring.Documenting;

/// <summary>A table of a pack's items, and then each with its rules.</summary>
/// <param name="bundle">The pack.</param>
/// <param name="words">Null if only its manifest can be read.</param>
internal sealed class RuleCatalogue(Bundle bundle, PackWords? words)
{
    private readonly Dictionary<string, PackRule> _bound = words?.Model.Rules.ToDictionary(rule => rule.Id) ?? [];

    public static string AnchorOf(string item) => Page.Anchor("item", item);

    /// <summary>SNL in the layout of <c>rulec fmt</c>.</summary>
    public static string LaidOut(string snl, Limits limits) =>
        Formatter.Format(new SourceText("", "", snl), new DiagnosticBag(limits)) ?? snl;

    public void AddTo(Page page)
    {
        var items = bundle.Rules.GroupBy(rule => rule.Item).ToList();
        page.AddTable(["Item", "Severity", "Asks"], items.Select(item => Overview(item.First())));
        foreach (var item in items)
        {
            var first = item.First();
            page.AddEntry(item.Key, AnchorOf(item.Key));
            page.Add(Page.Text(first.Text ?? ""));
            page.AddList(first.Uris.Select(uri => $"Defined at {Page.Code(uri)}"));
            foreach (var rule in item)
            {
                Add(rule, page);
            }
        }
    }

    private static string[] Overview(Rule rule) =>
        [Page.Link(rule.Item, AnchorOf(rule.Item)), SeverityOf(rule), Page.Text(rule.Text ?? rule.Sentence)];

    private static string SeverityOf(Rule rule) => rule.Severity == Severity.Warning ? "warning" : "error";

    private void Add(Rule rule, Page page)
    {
        var file = rule.Entry.Source.File;
        page.Add($"**{Page.Text(rule.Id)}** · {SeverityOf(rule)} · {Page.Text(file)}");
        if (file.EndsWith(".ids", StringComparison.OrdinalIgnoreCase))
        {
            page.AddQuote(rule.Sentence);
        }
        else
        {
            page.AddCode("snl", LaidOut(rule.Sentence, bundle.Limits));
        }

        if (words is not null && _bound.TryGetValue(rule.Id, out var bound))
        {
            page.AddList(new RuleNeeds(bound, words).Lines());
        }
    }
}

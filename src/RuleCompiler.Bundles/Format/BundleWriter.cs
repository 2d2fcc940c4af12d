using System.Text;
using System.Text.Json;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;

namespace RuleCompiler.Bundles.Format;

internal static class BundleWriter
{
    /// <summary>The entries of a bundle's zip, the manifest first.</summary>
    public static IReadOnlyList<BundleEntry> Entries(Bundle bundle)
    {
        var entries = Texts(bundle)
            .Select(text => new BundleEntry(text.Name, Encoding.UTF8.GetBytes(text.Content)))
            .OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .ToList();
        var manifest = new Manifest(
            Manifest.CurrentFormat,
            bundle.Name,
            bundle.Version,
            bundle.Identity.Imports,
            [.. bundle.Rules.Select(rule => rule.ItemEntry).Distinct()],
            [.. bundle.Rules.Select(rule => rule.Entry)],
            entries.ToDictionary(entry => entry.Name, entry => entry.Hash),
            bundle.Title,
            bundle.Parameters.Count == 0 ? null : bundle.Parameters);
        var json = JsonSerializer.SerializeToUtf8Bytes(manifest, ManifestJson.Default.Manifest);
        return [new(BundleLayout.Manifest, json), .. entries];
    }

    private static IEnumerable<(string Name, string Content)> Texts(Bundle bundle)
    {
        yield return (BundleLayout.Plan, PlanText.Print(bundle.Plan));
        foreach (var source in bundle.Sources)
        {
            yield return ($"{BundleLayout.Sources}{source.Pack}/{source.Path}", source.Text);
        }

        foreach (var rule in bundle.Rules)
        {
            var names = rule.Entry.Queries;
            var texts = rule.Queries;
            yield return (names.Findings, texts.Findings);
            if (names.Subjects is not null && texts.Subjects is not null)
            {
                yield return (names.Subjects, texts.Subjects);
            }

            if (names.Precheck is not null && texts.Precheck is not null)
            {
                yield return (names.Precheck, texts.Precheck);
            }
        }
    }
}

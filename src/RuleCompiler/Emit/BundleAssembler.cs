using System.Globalization;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Format;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Files;
using RuleCompiler.Language.Packs;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Optimization;
using RuleCompiler.Planning;

namespace RuleCompiler.Emit;

internal static class BundleAssembler
{
    public static Bundle Assemble(
        ParsedPack pack, IReadOnlyList<PackRule> rules, IReadOnlyList<ParameterEntry> parameters, CompileOptions options)
    {
        var manifest = pack.Manifest;
        var imports = pack.Imports.Select(import => new ImportEntry(import.Manifest.Name.Text, import.Manifest.Version));
        var sources =
            from each in pack.Closure
            from file in each.Files
            select new BundledSource(each.Manifest.Name.Text, file.Path, file.Content);
        return new(
            new(manifest.Name.Text, options.Version ?? manifest.Version, manifest.Title, [.. imports]),
            Workers.Map(rules, rule => Emit(rule, options.Optimizations)),
            PlanCollector.Collect(rules.Select(rule => rule.Rule)),
            [.. sources, .. options.ProjectMaps.Select((map, index) => ProjectMap(map, index, options.Limits))])
        {
            Limits = options.Limits,
            Parameters = parameters,
        };
    }

    public static Rule Emit(PackRule rule, Optimizations optimizations)
    {
        var (queries, explanation) = RuleEmitter.Emit(rule.Rule, Heading(rule), optimizations);
        var stem = $"queries/{FileNames.Unreserved(FileName(rule.Id))}";
        var entries = new QueryEntries(
            $"{stem}.rq",
            queries.Subjects is null ? null : $"{stem}.subjects.rq",
            queries.Precheck is null ? null : $"{stem}.precheck.rq");
        var item = rule.Item;
        var at = rule.Location;
        var source = new SourceEntry(rule.File, at.Line, at.Column, at.EndLine, at.EndColumn);
        var entry = new RuleEntry(rule.Id, item.Id.Text, rule.Sentence, source, rule.Rule.Kind, entries, explanation);
        return new(entry, new(item.Id.Text, item.Severity, item.Text, rule.Document, rule.Uris), queries)
        {
            FindPlan = () => PlanCollector.Collect([rule.Rule]),
        };
    }

    /// <summary>The plans from which <see cref="Emit"/> makes the rules' queries, as text and by id.</summary>
    public static Dictionary<string, string> PrintPlans(IReadOnlyList<PackRule> rules, Optimizations optimizations)
    {
        string Print(PackRule rule) =>
            PlanPrinter.Print(Optimizer.Optimize(Planner.Plan(rule.Rule), optimizations), Heading(rule));

        return rules.Select(rule => rule.Id).Zip(Workers.Map(rules, Print)).ToDictionary();
    }

    /// <summary>An id in characters that every file system takes, as a name that no other id shares.</summary>
    public static string FileName(string id) => string.Concat(id.Select(c => c switch
    {
        _ when char.IsLetterOrDigit(c) || c is '.' or '-' or '_' or '(' or ')' => c.ToString(),
        <= '\u00FF' => $"%{(int)c:X2}",
        _ => $"%u{(int)c:X4}",
    }));

    private static string Heading(PackRule rule) => $"{rule.Id}: {rule.Sentence}";

    private static BundledSource ProjectMap(SourceFile map, int index, Limits limits)
    {
        var name = string.Create(CultureInfo.InvariantCulture, $"{index + 1:D3}.yaml");
        return new(PackSources.ProjectMapsFolder, name, SourceDecoder.Decode(map, new(limits))!.Content);
    }
}

using RuleCompiler.Analysis;
using RuleCompiler.Bundles;
using RuleCompiler.Emit;
using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Packs;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;

namespace RuleCompiler;

/// <summary>A pack after binding. It has no rules if a file or an import could not be read.</summary>
/// <param name="Pack">Null if it could not be loaded at all.</param>
/// <param name="ProjectMaps">A layer for each of the project's own maps.</param>
/// <param name="Rules">Those that have no mistake.</param>
/// <param name="Used">The declarations that the rules use, directly or through others.</param>
/// <param name="Compilation">Can bind more in the pack's words.</param>
internal sealed record BoundPack(
    ParsedPack? Pack, IReadOnlyList<Layer> ProjectMaps, IReadOnlyList<PackRule> Rules, IReadOnlySet<Name> Used,
    Compilation Compilation);

/// <summary>The way into the compiler: from the sources of a pack to a bundle.</summary>
internal static class PackCompiler
{
    public static CompileResult Compile(PackSources sources, CompileOptions? options = null)
    {
        options ??= new();
        options = options with { ProjectMaps = [.. sources.ProjectMaps, .. options.ProjectMaps] };
        var diagnostics = new DiagnosticBag(options.Limits);
        var bound = Bind(sources, options, diagnostics);
        Bundle? bundle = null;

        // After an error, rules and terms are not what their author meant, and warnings about them would mislead.
        if (bound.Pack is { } pack && diagnostics.ErrorsReported == 0)
        {
            Warnings(bound, pack.Layer).ForEach(diagnostics.Add);
            bundle = BundleAssembler.Assemble(pack, bound.Rules, options);
        }

        var accepted = (bound.Pack?.Manifest.NoWarn ?? []).ToHashSet(StringComparer.OrdinalIgnoreCase);

        // What is doubtful in an import is for its own author to mend or accept.
        var imported = bound.Pack?.ImportedFiles() ?? [];
        bool IsShown(Diagnostic diagnostic) => diagnostic.Severity == Severity.Error
            || !(accepted.Contains(diagnostic.Code) || imported.Contains(diagnostic.Location.File));

        var plans = bundle is not null && options.PrintsPlans
            ? BundleAssembler.PrintPlans(bound.Rules, options.Optimizations)
            : null;
        return new(bundle, [.. diagnostics.Sorted().Where(IsShown)]) { Plans = plans };
    }

    /// <summary>The stages up to bound rules.</summary>
    public static BoundPack Bind(PackSources sources, CompileOptions options, DiagnosticBag diagnostics)
    {
        var compilation = new Compilation(diagnostics);
        return Workers.Run(() => diagnostics.UntilTooManyErrors(() => LoadAndBind(sources, options, compilation)))
            ?? new(null, [], [], compilation.Used, compilation);
    }

    private static BoundPack LoadAndBind(PackSources sources, CompileOptions options, Compilation compilation)
    {
        var loader = new PackLoader(compilation.Diagnostics);
        var pack = loader.Load(sources);
        var projectMaps = loader.LoadProjectMaps(options.ProjectMaps);
        if (pack is null || !loader.IsComplete)
        {
            return new(pack, projectMaps, [], compilation.Used, compilation);
        }

        if (options.Version is not null)
        {
            PackManifest.CheckVersion(options.Version, Location.StartOf("--pack-version"), compilation.Diagnostics);
        }

        foreach (var each in pack.Closure)
        {
            each.Layer.Visible = [.. projectMaps, .. each.Closure.Select(visible => visible.Layer)];
        }

        foreach (var map in projectMaps)
        {
            map.Visible = pack.Layer.Visible;
        }

        var rules = PackBinder.BindRules(pack.Layer, compilation);
        var usedByRules = compilation.Used.ToHashSet();
        foreach (var layer in projectMaps.Append(pack.Layer))
        {
            PackBinder.CheckMaps(layer, compilation);
        }

        return new(pack, projectMaps, rules, usedByRules, compilation);
    }

    private static List<Diagnostic> Warnings(BoundPack bound, Layer pack)
    {
        var ofRules = Workers.Map(bound.Rules, rule => RuleAnalyzer.Analyze(rule).ToList());
        var ofTerms = bound.ProjectMaps.Count == 0
            ? UnusedTerms.InPack(pack, bound.Used)
            : bound.ProjectMaps.SelectMany(map => UnusedTerms.InProjectMap(map, pack, bound.Used));
        return [.. ofRules.SelectMany(warnings => warnings), .. ofTerms];
    }
}

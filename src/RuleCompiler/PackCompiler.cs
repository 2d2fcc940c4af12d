using RuleCompiler.Analysis;
using RuleCompiler.Bundles;
using RuleCompiler.Emit;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Packs;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler;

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
        if (bound is not null && diagnostics.ErrorsReported == 0)
        {
            Warnings(bound, bound.Rules).ForEach(diagnostics.Add);
            bundle = BundleAssembler.Assemble(bound.Pack, bound.Rules, bound.Compilation.Parameters.Entries, options);
        }

        var plans = bound is not null && bundle is not null && options.PrintsPlans
            ? BundleAssembler.PrintPlans(bound.Rules, options.Optimizations)
            : null;
        return new(bundle, Shown(diagnostics.Sorted(), bound))
        {
            Plans = plans,
            Trace = bound is not null && options.Traces
                ? (id, globalId) => Workers.Run(() => TraceEmitter.Emit(bound.Rules.First(rule => rule.Id == id).Rule, globalId))
                : null,
            UndeclaredParameters = options.SharesMaps ? bound?.Compilation.Parameters.Undeclared ?? [] : [],
        };
    }

    /// <summary>What <see cref="Compile"/> would report, without the work of making a bundle.</summary>
    /// <param name="model">The pack.</param>
    /// <param name="isSuspect">False for a rule that is known to deserve no warning.</param>
    public static IReadOnlyList<Diagnostic> Diagnose(SemanticModel model, Func<PackRule, bool> isSuspect)
    {
        var found = model.WhyIncomplete ?? model.Diagnostics;
        if (found.Any(diagnostic => diagnostic.Severity == Severity.Error))
        {
            return Shown(found, model.Bound);
        }

        var undeclared = model.Bound.Compilation.Parameters.Undeclared;
        var later = undeclared.Count > 0 ? undeclared : Warnings(model.Bound, [.. model.Rules.Where(isSuspect)]);
        return Shown(found.Concat(later).Distinct(), model.Bound);
    }

    /// <summary>The stages up to bound rules. It has none if a file or an import could not be read.</summary>
    /// <returns>Null if the pack could not be loaded at all, or has too many errors.</returns>
    public static BoundPack? Bind(PackSources sources, CompileOptions options, DiagnosticBag diagnostics) =>
        Workers.Run(() => diagnostics.UntilTooManyErrors(() => LoadAndBind(sources, options, diagnostics)));

    private static BoundPack? LoadAndBind(PackSources sources, CompileOptions options, DiagnosticBag diagnostics)
    {
        var loader = new PackLoader(diagnostics);
        var pack = loader.Load(sources);
        var projectMaps = loader.LoadProjectMaps(options.ProjectMaps);
        var bound = pack is null ? null : new BoundPack(pack, projectMaps, diagnostics);
        if (bound is null || !loader.IsComplete)
        {
            return bound;
        }

        if (options.Version is not null)
        {
            PackManifest.CheckVersion(options.Version, Location.StartOf("--pack-version"), diagnostics);
        }

        bound.Bind();

        // A declaration with a mistake is not known, so after an error a value for it would be blamed wrongly.
        if (diagnostics.ErrorsReported == 0 && !options.SharesMaps)
        {
            bound.Compilation.Parameters.Undeclared.ToList().ForEach(diagnostics.Add);
        }

        return bound;
    }

    private static List<Diagnostic> Shown(IEnumerable<Diagnostic> diagnostics, BoundPack? bound)
    {
        var accepted = (bound?.Pack.Manifest.NoWarn ?? []).ToHashSet(StringComparer.OrdinalIgnoreCase);

        // What is doubtful in an import is for its own author to mend or accept.
        var imported = bound?.Pack.ImportedFiles() ?? [];
        bool IsShown(Diagnostic diagnostic) => diagnostic.Severity == Severity.Error
            || !(accepted.Contains(diagnostic.Code) || imported.Contains(diagnostic.Location.File));
        return [.. diagnostics.Where(IsShown)];
    }

    private static List<Diagnostic> Warnings(BoundPack bound, IReadOnlyList<PackRule> rules)
    {
        var ofRules = Workers.Map(rules, rule => RuleAnalyzer.Analyze(rule).ToList());
        return [.. ofRules.SelectMany(warnings => warnings), .. UnusedTerms.In(bound)];
    }
}

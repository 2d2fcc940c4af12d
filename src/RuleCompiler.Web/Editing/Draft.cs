using RuleCompiler.Bundles;
using RuleCompiler.Editing.Services;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;
using RuleCompiler.Web.Packs;

namespace RuleCompiler.Web.Editing;

/// <summary>The rules in the editor. They are a pack of one file that imports Core and the chosen pack.</summary>
/// <param name="Text">The rules. For completion, the text up to the caret.</param>
/// <param name="Pack">The id of the pack whose terms the rules may use.</param>
internal sealed record Draft(string? Text, string? Pack)
{
    private const string FileName = "draft.snl";
    private const int MostCompletions = 40;

    public DraftReview Review(PackShelf packs)
    {
        var (bundle, diagnostics) = PackCompiler.Compile(Sources(packs, Text), new() { Limits = packs.Limits });
        return new(
            [.. diagnostics.Select(d => new Problem(d.Location, d.Severity == Severity.Error, d.Code, d.Message))],
            string.Join('\n', bundle?.Rules.Select(rule => rule.Sparql) ?? []));
    }

    public Bundle ToBundle(PackShelf packs)
    {
        var (bundle, diagnostics) = PackCompiler.Compile(Sources(packs, Text), new() { Limits = packs.Limits });
        return bundle ?? throw new RuleCompilerException(string.Join('\n', diagnostics));
    }

    public IReadOnlyList<Completion> Complete(PackShelf packs) => SemanticModel.Of(Sources(packs, ""), packs.Limits) is { } model
        ? [.. new Completions(model, FileName).After(Text ?? "").Words.Take(MostCompletions)]
        : [];

    private PackSources Sources(PackShelf packs, string? text)
    {
        if (text?.Length > packs.Limits.SourceMegabytes.Value << 20)
        {
            throw new RuleCompilerException($"The rules are longer than {packs.Limits.SourceMegabytes.Describe("MB")}.");
        }

        var rules = SourceFile.FromText(FileName, text ?? "");
        if (string.IsNullOrEmpty(Pack))
        {
            return new("Draft", [rules], _ => null);
        }

        var chosen = PackSources.FromBundle(packs.Find(Pack));
        var imported = chosen.FallbackName;
        var manifest = $"name: {imported}-draft\nversion: 0.0.0\nimports: [{CorePack.Name}, {imported}]\n";
        return new("Draft", [rules, SourceFile.FromText(PackSources.ManifestPath, manifest)], chosen.FindImport)
        {
            ProjectMaps = chosen.ProjectMaps,
        };
    }
}

internal sealed record DraftReview(IReadOnlyList<Problem> Problems, string Sparql);

internal sealed record Problem(Location At, bool IsError, string Code, string Message);

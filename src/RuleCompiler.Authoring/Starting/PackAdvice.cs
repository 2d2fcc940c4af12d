using RuleCompiler.Checker;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Running;
using RuleCompiler.Language.Sources;
using RuleCompiler.Runtime;

namespace RuleCompiler.Authoring.Starting;

/// <summary>A shipped pack that has something to say about some models.</summary>
/// <param name="Pack">Its name.</param>
/// <param name="Why">What it checks, and what in the models calls for it.</param>
/// <param name="IsCode">It follows the law of one country, which only the user can choose.</param>
/// <param name="Sign">An SNL sentence that holds for such models; null for all.</param>
internal sealed record PackAdvice(string Pack, string Why, bool IsCode, string? Sign)
{
    /// <summary>Makes ModelQuality leave out what only some clients ask for.</summary>
    public const string ClientParameter = "clientData";

    private static readonly PackAdvice[] All =
    [
        new("ModelQuality", "names, structure and data of any model", IsCode: false, Sign: null),
        new("Coordination", "clashes, duplicates and misplaced elements", IsCode: false, Sign: null),
        new("Mep", "the models have pipes or ducts", IsCode: false, "There is a FlowSegment"),
        new("Accessibility", "United States, ADA: the models have doors", IsCode: true, "There is a Door"),
        new("England", "England, Approved Documents B, K and M: the models have rooms", IsCode: true, "There is a Space"),
        new("FireProtection", "China, GB 50016: the models have rooms", IsCode: true, "There is a Space"),
        new("Residential", "China, GB 50096: the models have rooms to live in", IsCode: true, "There is a HabitableRoom"),
    ];

    /// <summary>Those that suit any building.</summary>
    public static IEnumerable<string> General => All.Where(advice => advice.Sign is null).Select(advice => advice.Pack);

    public static List<PackAdvice> For(ModelLoader models)
    {
        var signs = All.Where(advice => advice.Sign is not null).Select(advice => $"Item {advice.Pack}\n{advice.Sign}.\n");
        var sources = new PackSources("Signs", [SourceFile.FromText("signs.snl", string.Concat(signs))], _ => null);
        var probes = PackCompiler.Compile(sources, new() { Limits = models.Limits }).Bundle!;
        var (report, _) = ModelChecker.Run(models, RuleSelection.Of([probes], []), progress: null);
        var shown = report.Results.Where(result => result.Verdict == Verdict.Pass).Select(result => result.Rule.Item).ToHashSet();
        return [.. All.Where(advice => advice.Sign is null || shown.Contains(advice.Pack))];
    }
}

using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Authoring.Starting;

/// <summary>The files that <c>rulec init</c> writes.</summary>
internal static class StarterProject
{
    public const string DecisionsName = "decisions.yaml";

    public const string Decisions = """
        # Findings that a reviewer has accepted. The HTML report adds to this list, and so can you:
        #
        # - rule: Accessibility/404.2.3-1
        #   element: 1hOSvn6df7F8_7GcBWlRGQ
        #   value: 762 mm
        #   reason: An opening in a listed wall, which may not be widened.
        #   until: 2027-06-30

        """;

    /// <param name="models">Relative to the file's folder.</param>
    /// <param name="packs">Those that suit them.</param>
    public static string Project(IEnumerable<string> models, IReadOnlyList<PackAdvice> packs)
    {
        // No space follows the # of a suggestion, as one that is left behind would break the list.
        string[] lines =
        [
            "# What 'rulec check' and 'rulec serve' run in this folder.",
            "models:",
            .. models.Select(model => $"  - {YamlText.Quoted(model.Replace('\\', '/'))}"),
            "",
            "packs:",
            .. packs.Where(pack => !pack.IsCode).Select(pack => $"  - {pack.Pack,-18}# {pack.Why}"),
            .. packs.Any(pack => pack.IsCode)
                ? ["  # Take the # from before the codes that apply to your building."]
                : Array.Empty<string>(),
            .. packs.Where(pack => pack.IsCode).Select(pack => $"  #- {pack.Pack,-17}# {pack.Why}"),
            "",
            "parameters:",
            $"  {PackAdvice.ClientParameter}: false  # true also asks for classifications and land register numbers",
            "",
            "# Files that give the packs' words this project's meanings. 'rulec integrity --write-map FILE' starts one.",
            "maps: []",
            $"decisions: {DecisionsName}",
            "reports: [report.html]",
        ];
        return string.Join('\n', lines) + "\n";
    }
}

using System.Text;
using RuleCompiler.Checker.Results;

namespace RuleCompiler.Authoring.Diffs;

/// <summary>Writes a diff for a terminal, or as Markdown for a pull request.</summary>
internal sealed class DiffWriter(bool asMarkdown, bool listsAll)
{
    public string Write(PackDiff diff, IEnumerable<VerdictDiff> verdicts)
    {
        var text = new StringBuilder(Heading(2, $"{diff.New.Name} {diff.Old.Version} -> {diff.New.Version}"));
        text.Append('\n').Append(Summary(diff)).Append('\n');
        foreach (var changes in diff.Changes.GroupBy(change => change.Kind))
        {
            text.Append(Section(Title(changes.Key), changes.SelectMany(new ChangeLines(listsAll).Of)));
        }

        foreach (var turned in verdicts)
        {
            var lines = turned.Rules.SelectMany(new VerdictLines(listsAll).Of).DefaultIfEmpty(NoneTurned(turned));
            text.Append(Section($"Verdicts on {string.Join(", ", turned.Models)}", lines));
        }

        return text.ToString();
    }

    private static string Summary(PackDiff diff) => diff.Needed == VersionStep.None
        ? "No rule or term has changed."
        : $"This calls for a {diff.Needed.ToString().ToLowerInvariant()} version step, to "
            + $"{diff.LeastVersion.ToNormalizedString()} or later."
            + (diff.IsVersionEnough ? "" : " The new pack's version is lower than that.");

    private static string NoneTurned(VerdictDiff verdicts) =>
        verdicts.HasAppliedRule ? "  None has turned." : "  None has turned, as no rule applies to this model.";

    private static string Title(ChangeKind kind) => kind switch
    {
        ChangeKind.Meaning => "Changed in meaning",
        ChangeKind.Wording => "Changed only in wording",
        _ => kind.ToString(),
    };

    // An arrow in the middle of a line is no markup.
    private string Heading(int level, string title) => asMarkdown
        ? $"{new string('#', level)} {Markdown.Text(title).Replace(@" -\> ", " -> ", StringComparison.Ordinal)}\n"
        : $"{Wording.Printable(title)}\n";

    private string Section(string title, IEnumerable<string> content)
    {
        List<string> lines = [.. content.Select(Wording.Printable)];
        if (asMarkdown)
        {
            // A fence longer than any run of backticks inside it keeps the text of rules and models from being read as Markdown.
            var fence = new string('`', 3 + lines.Max(line => line.Count(c => c == '`')));
            lines = ["", $"{fence}diff", .. lines, fence];
        }

        return $"\n{Heading(3, title)}{string.Join('\n', lines)}\n";
    }
}

using System.Text;
using RuleCompiler.Bundles;
using RuleCompiler.Checker.Results;

namespace RuleCompiler.Authoring.Diffs;

/// <summary>Writes a diff for a terminal, or as Markdown for a pull request.</summary>
internal static class DiffWriter
{
    public static string Write(PackDiff diff, bool asMarkdown)
    {
        var text = new StringBuilder(asMarkdown ? "## " : "")
            .Append(Wording.Printable($"{diff.New.Name} {diff.Old.Version} -> {diff.New.Version}")).Append("\n\n");
        text.Append(Summary(diff)).Append('\n');
        foreach (var changes in diff.Changes.GroupBy(change => change.Kind))
        {
            var lines = changes.SelectMany(Lines).Select(Wording.Printable).ToList();

            // A fence longer than any run of backticks inside it keeps a rule's text from being read as Markdown.
            var fence = asMarkdown ? new string('`', 3 + lines.Max(line => line.Count(c => c == '`'))) : null;
            text.Append(asMarkdown ? "\n### " : "\n").Append(Heading(changes.Key)).Append('\n');
            text.AppendJoin('\n', fence is null ? lines : ["", $"{fence}diff", .. lines, fence]).Append('\n');
        }

        return text.ToString();
    }

    private static string Summary(PackDiff diff) => diff.Needed == VersionStep.None
        ? "No rule or term has changed."
        : $"This calls for a {diff.Needed.ToString().ToLowerInvariant()} version step, to {diff.LeastVersion} or later."
            + (diff.IsVersionEnough ? "" : " The new pack's version is lower.");

    private static string Heading(ChangeKind kind) => kind switch
    {
        ChangeKind.Meaning => "Changed in meaning",
        ChangeKind.Wording => "Changed only in wording",
        _ => kind.ToString(),
    };

    private static IEnumerable<string> Lines(Change change)
    {
        var before = Facts(change.Old);
        var after = Facts(change.New);
        var isIndirect = change.Old is not null && before.SequenceEqual(after);
        return
        [
            $"  {change.Name}{(isIndirect ? ", through a term or item that it uses" : "")}",
            .. before.Except(after).Select(fact => $"-   {fact}"),
            .. after.Except(before).Select(fact => $"+   {fact}"),
            .. isIndirect ? after.TakeLast(1).Select(sentence => $"    {sentence}") : [],
        ];
    }

    private static List<string> Facts(Rule? rule)
    {
        var text = rule?.Text is null ? null : $"\"{rule.Text}\"";
        return [.. new[] { text, rule?.Severity == Severity.Warning ? "warning" : null, rule?.Sentence }.OfType<string>()];
    }
}

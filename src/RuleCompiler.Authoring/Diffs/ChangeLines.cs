using RuleCompiler.Checker.Results;

namespace RuleCompiler.Authoring.Diffs;

/// <summary>Puts a change into the lines of a unified diff.</summary>
/// <param name="listsAll">Whether a long definition, such as a dictionary, is shown with every line that differs.</param>
internal sealed class ChangeLines(bool listsAll)
{
    private const int MostLines = 10;
    private const int Width = 100;
    private const int WordsOfContext = 4;

    public IEnumerable<string> Of(Change change)
    {
        List<string> removed = [.. change.Before.Except(change.After)];
        List<string> added = [.. change.After.Except(change.Before)];
        var looksTheSame = removed.Count + added.Count == 0;
        if (looksTheSame && change.IsRule)
        {
            return [$"  {change.Name}, through a term or item that it uses", $"    {change.After[^1]}"];
        }

        if (!listsAll && removed is [var was] && added is [var now] && Math.Max(was.Length, now.Length) > Width)
        {
            removed = [Differing(was, now)];
            added = [Differing(now, was)];
        }

        var isReordered = looksTheSame && !change.Before.SequenceEqual(change.After);
        return
        [
            $"  {change.Name}{(isReordered ? ", whose lines are rearranged" : "")}",
            .. Marked('-', removed),
            .. Marked('+', added),
            .. Reach(change.Reaches),
        ];
    }

    /// <summary>A line without the words at its ends that the other has too, but for a few.</summary>
    private static string Differing(string line, string other)
    {
        static int Shared(IEnumerable<string> left, IEnumerable<string> right) =>
            left.Zip(right).TakeWhile(pair => pair.First == pair.Second).Count();

        var words = line.Split(' ');
        var otherWords = other.Split(' ');
        var first = Shared(words, otherWords);
        var last = Shared(words.Skip(first).Reverse(), otherWords.Skip(first).Reverse());
        var start = Math.Max(first - WordsOfContext, 0);
        var end = words.Length - Math.Max(last - WordsOfContext, 0);
        return Wording.Join(" ", start > 0 ? "…" : null, string.Join(' ', words[start..end]), end < words.Length ? "…" : null);
    }

    private static IEnumerable<string> Reach(IReadOnlyList<string> rules)
    {
        var line = $"    reaches {Wording.Count(rules.Count, "rule")}:";
        foreach (var (index, id) in rules.Index())
        {
            if (index > 0 && line.Length + id.Length > Width)
            {
                yield return line;
                line = "     ";
            }

            line += index < rules.Count - 1 ? $" {id}," : $" {id}";
        }

        if (rules.Count > 0)
        {
            yield return line;
        }
    }

    private List<string> Marked(char sign, List<string> lines)
    {
        var shown = lines.Take(listsAll ? lines.Count : MostLines).Select(line => $"{sign}   {line}").ToList();
        return shown.Count < lines.Count ? [.. shown, $"{sign}   and {Wording.Number(lines.Count - shown.Count)} more"] : shown;
    }
}

namespace RuleCompiler.Tool.Tests.Architecture;

internal static class FolderCycles
{
    private const int UsesShown = 6;

    /// <summary>The shortest cycle through each pair of folders, with the types that make each step, the fewest first.</summary>
    public static List<string> Describe(IReadOnlyList<FolderUse> uses)
    {
        var steps = uses.ToLookup(use => (use.From, use.To));
        var next = steps.ToLookup(step => step.Key.From, step => step.Key.To);
        var cycles = steps.Select(step => ShortestWay(step.Key.To, step.Key.From, next))
            .OfType<List<string>>()
            .DistinctBy(folders => string.Join(' ', folders.Order(StringComparer.Ordinal)))
            .OrderBy(folders => folders.Count);
        return [.. cycles.Select(DescribeCycle)];

        string DescribeCycle(List<string> folders)
        {
            var lines = folders.Select((folder, i) => steps[(folder, folders[(i + 1) % folders.Count])].ToList())
                .OrderBy(step => step.Count)
                .Select(DescribeStep);
            return $"A cycle of {string.Join(", ", folders)}:\n{string.Join('\n', lines)}";
        }
    }

    private static string DescribeStep(List<FolderUse> step)
    {
        var shown = string.Join(", ", step.Take(UsesShown).Select(use => $"{use.User} uses {use.Used}"));
        var rest = step.Count > UsesShown ? $" and {step.Count - UsesShown} more" : "";
        return $"  {step[0].From} -> {step[0].To}: {shown}{rest}";
    }

    private static List<string>? ShortestWay(string start, string end, ILookup<string, string> next)
    {
        HashSet<string> seen = [start];
        var ways = new Queue<List<string>>([[start]]);
        while (ways.TryDequeue(out var way))
        {
            if (way[^1] == end)
            {
                return way;
            }

            foreach (var folder in next[way[^1]].Where(seen.Add))
            {
                ways.Enqueue([.. way, folder]);
            }
        }

        return null;
    }
}

using System.Text.RegularExpressions;

namespace RuleCompiler.Language.Logic;

/// <summary>Which ratings are less than which. Two that no chain connects cannot be compared.</summary>
internal sealed partial class RatingOrder
{
    /// <summary>What does not count in a rating, as a pattern: "EI 30" and "EI-30" are EI30.</summary>
    public const string Ignored = @"[\t\n\r ]|-";

    /// <summary>A gap between digits does count, and becomes a slash: "EI1 20" is not EI120.</summary>
    public const string GapInDigits = $"([0-9])({Ignored})+([0-9])", KeptGap = "$1/$3";

    private readonly OrderedDictionary<string, HashSet<string>> _atLeast = [];

    /// <param name="chains">Each runs from the least step to the greatest. A step holds ratings that mean the same.</param>
    public RatingOrder(IReadOnlyList<IReadOnlyList<IReadOnlyList<string>>> chains)
    {
        Chains = chains;
        foreach (var chain in chains)
        {
            foreach (var (index, step) in chain.Index())
            {
                var fromHere = chain.Skip(index).SelectMany(later => later).Select(Key).ToList();
                foreach (var rating in step.Select(Key))
                {
                    _atLeast.TryAdd(rating, []);
                    _atLeast[rating].UnionWith(fromHere);
                }
            }
        }

        foreach (var (middle, above) in _atLeast)
        {
            foreach (var reached in _atLeast.Values.Where(reached => reached != above && reached.Contains(middle)))
            {
                reached.UnionWith(above);
            }
        }
    }

    public IReadOnlyList<IReadOnlyList<IReadOnlyList<string>>> Chains { get; }

    /// <summary>The <see cref="Key"/> of each rating.</summary>
    public IReadOnlyList<string> Keys => _atLeast.Keys;

    public IEnumerable<string> Ratings => Chains.SelectMany(chain => chain).SelectMany(step => step).Distinct();

    public static string Key(string rating) =>
        IgnoredParts().Replace(Gaps().Replace(rating, KeptGap), "").ToLowerInvariant();

    public bool Has(string rating) => _atLeast.ContainsKey(Key(rating));

    /// <summary>Null if either is outside the order, or they cannot be compared.</summary>
    public bool? Holds(string left, Operator symbol, string right)
    {
        var isAtMost = IsAtMost(left, right);
        var isAtLeast = IsAtMost(right, left);
        if (!isAtMost && !isAtLeast)
        {
            return null;
        }

        return symbol switch
        {
            Operator.Less => !isAtLeast,
            Operator.LessOrEqual => isAtMost,
            Operator.Greater => !isAtMost,
            _ => isAtLeast,
        };
    }

    public override string ToString() =>
        string.Join("; ", Chains.Select(chain => string.Join(" < ", chain.Select(step => string.Join(" = ", step)))));

    private bool IsAtMost(string lesser, string greater) =>
        _atLeast.TryGetValue(Key(lesser), out var above) && above.Contains(Key(greater));

    [GeneratedRegex(Ignored)]
    private static partial Regex IgnoredParts();

    [GeneratedRegex(GapInDigits)]
    private static partial Regex Gaps();
}

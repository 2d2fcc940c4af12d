using System.Collections;
using System.Text.RegularExpressions;

namespace RuleCompiler.Language.Logic;

/// <summary>Which ratings are less than which. Two that no chain connects cannot be compared.</summary>
internal sealed partial class RatingOrder
{
    /// <summary>What does not count in a rating, as a pattern: "EI 30" and "EI-30" are EI30.</summary>
    public const string Ignored = @"[\t\n\r ]|-";

    /// <summary>A gap between digits does count, and becomes a slash: "EI1 20" is not EI120.</summary>
    public const string GapInDigits = $"([0-9])({Ignored})+([0-9])", KeptGap = "$1/$3";

    /// <summary>For each key, a bit for each rating that is at least as great.</summary>
    private readonly OrderedDictionary<string, BitArray> _atLeast = [];

    /// <param name="chains">Each runs from the least step to the greatest. A step holds ratings that mean the same.</param>
    public RatingOrder(IReadOnlyList<IReadOnlyList<IReadOnlyList<string>>> chains)
    {
        Chains = chains;
        var keys = Ratings.Select(Key).Distinct().ToList();
        keys.ForEach(key => _atLeast.Add(key, new BitArray(keys.Count)));
        foreach (var chain in chains)
        {
            var fromHere = new BitArray(keys.Count);
            foreach (var step in chain.Reverse())
            {
                var places = step.Select(IndexOf).ToList();
                places.ForEach(place => fromHere[place] = true);
                places.ForEach(place => _atLeast.GetAt(place).Value.Or(fromHere));
            }
        }

        foreach (var (middle, above) in _atLeast.Values.Index())
        {
            foreach (var reached in _atLeast.Values.Where(reached => reached[middle]))
            {
                reached.Or(above);
            }
        }
    }

    public IReadOnlyList<IReadOnlyList<IReadOnlyList<string>>> Chains { get; }

    /// <summary>The <see cref="Key"/> of each rating.</summary>
    public IReadOnlyList<string> Keys => _atLeast.Keys;

    public IEnumerable<string> Ratings => Chains.SelectMany(chain => chain).SelectMany(step => step).Distinct();

    public static string Key(string rating) =>
        IgnoredParts().Replace(Gaps().Replace(rating, KeptGap), "").ToLowerInvariant();

    public bool Has(string rating) => IndexOf(rating) >= 0;

    /// <summary>The place of a rating, or of a key, among the <see cref="Keys"/>. It is -1 for one outside the order.</summary>
    public int IndexOf(string rating) => _atLeast.IndexOf(rating) is >= 0 and var place ? place : _atLeast.IndexOf(Key(rating));

    /// <summary>Null if either is outside the order, or they cannot be compared.</summary>
    public bool? Holds(string left, Operator symbol, string right)
    {
        var leftPlace = IndexOf(left);
        var rightPlace = IndexOf(right);
        var isAtMost = IsAtMost(leftPlace, rightPlace);
        var isAtLeast = IsAtMost(rightPlace, leftPlace);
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

    private bool IsAtMost(int lesser, int greater) => lesser >= 0 && greater >= 0 && _atLeast.GetAt(lesser).Value[greater];

    [GeneratedRegex(Ignored)]
    private static partial Regex IgnoredParts();

    [GeneratedRegex(GapInDigits)]
    private static partial Regex Gaps();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace RuleCompiler.Regexes;

/// <summary>A set of Unicode characters, as ranges that are in order and do not touch.</summary>
internal sealed class CodePointSet
{
    public const int LastCodePoint = 0x10FFFF;

    public CodePointSet(params IEnumerable<(int First, int Last)> ranges)
    {
        List<(int First, int Last)> merged = [];
        foreach (var range in ranges.OrderBy(range => range.First))
        {
            if (merged is [.., var before] && range.First <= before.Last + 1)
            {
                merged[^1] = (before.First, Math.Max(before.Last, range.Last));
            }
            else
            {
                merged.Add(range);
            }
        }

        Ranges = merged;
    }

    public static CodePointSet Surrogates { get; } = new((0xD800, 0xDFFF));

    /// <summary>The characters that are one unit of UTF-16.</summary>
    public static CodePointSet BasicPlane { get; } = new((0, 0xFFFF));

    /// <summary>In the order of <see cref="UnicodeCategory"/>.</summary>
    public static IReadOnlyList<string> CategoryNames { get; } =
        "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".Split(' ');

    public IReadOnlyList<(int First, int Last)> Ranges { get; }

    private static ILookup<string, (int, int)> RangesByCategory =>
        field ??= CategoryRuns().ToLookup(run => CategoryNames[(int)run.Category], run => (run.First, run.Last));

    private static string BasicPlaneText => field ??= new([.. Enumerable.Range(0, 0x10000).Select(code => (char)code)]);

    public static CodePointSet Of(string characters) => new(characters.Select(character => ((int)character, (int)character)));

    /// <summary>The characters of a category such as Lu, or of a group of them such as L.</summary>
    public static CodePointSet OfCategory(string name) => new(
        CategoryNames.Where(each => each.StartsWith(name, StringComparison.Ordinal)).SelectMany(each => RangesByCategory[each]));

    /// <summary>The characters of a block such as IsGreek; null if .NET does not know it.</summary>
    public static CodePointSet? OfBlock(string name)
    {
        try
        {
            var block = Regex.Match(BasicPlaneText, $@"\p{{{name}}}+");
            return new((block.Index, block.Index + block.Length - 1));
        }
        catch (RegexParseException)
        {
            return null;
        }
    }

    public CodePointSet Union(CodePointSet other) => new([.. Ranges, .. other.Ranges]);

    public CodePointSet Except(CodePointSet other) => Complement().Union(other).Complement();

    public CodePointSet Complement()
    {
        int[] starts = [0, .. Ranges.Select(range => range.Last + 1)];
        int[] ends = [.. Ranges.Select(range => range.First - 1), LastCodePoint];
        return new(starts.Zip(ends).Where(gap => gap.First <= gap.Second));
    }

    private static IEnumerable<(UnicodeCategory Category, int First, int Last)> CategoryRuns()
    {
        var first = 0;
        var category = CharUnicodeInfo.GetUnicodeCategory(first);
        for (var code = 1; code <= LastCodePoint; code++)
        {
            if (CharUnicodeInfo.GetUnicodeCategory(code) is var next && next != category)
            {
                yield return (category, first, code - 1);
                first = code;
                category = next;
            }
        }

        yield return (category, first, LastCodePoint);
    }
}

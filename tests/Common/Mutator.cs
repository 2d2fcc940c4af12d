using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace RuleCompiler.Testing;

/// <summary>Damages a text in a few random places.</summary>
/// <param name="words">Finds the parts that can change places.</param>
/// <param name="openers">What starts a nested or quoted part of the format.</param>
internal sealed class Mutator(Regex words, params string[] openers)
{
    /// <summary>The seeds of a test's rounds: a few, or as many as fit into RULEC_FUZZ_SECONDS from RULEC_FUZZ_SEED on.</summary>
    public static IEnumerable<int> Seeds(int count = 150)
    {
        var (first, seconds, clock) = (Setting("RULEC_FUZZ_SEED") ?? 0, Setting("RULEC_FUZZ_SECONDS"), Stopwatch.StartNew());
        return Enumerable.InfiniteSequence(first, 1)
            .TakeWhile(seed => seconds is null ? seed < first + count : clock.Elapsed.TotalSeconds < seconds);
    }

    public string Mutate(string text, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0 && text.Length > 0; edits--)
        {
            var start = random.Next(text.Length);
            var piece = text.Substring(start, Math.Min(random.Next(1, 40), text.Length - start));
            var (before, after) = (text[..start], text[(start + piece.Length)..]);
            var times = random.Next(2) == 0 ? 2 : 3000;
            text = random.Next(8) switch
            {
                0 => random.Next(4) == 0 ? before : before + after,
                1 or 2 => before + (char)(piece[0] ^ (1 << random.Next(8))) + piece[1..] + after,
                3 => before + Repeat(piece, times) + after,
                4 => before + Repeat(openers[random.Next(openers.Length)], times) + piece + Repeat(")", times) + after,
                _ => SwapWords(text, random),
            };
        }

        return text;
    }

    /// <summary>Keeps the syntax whole, and so reaches further: cycles, and classes or values in the wrong place.</summary>
    private string SwapWords(string text, Random random)
    {
        var found = words.Matches(text);
        return words.Replace(text, word => random.Next(25) == 0 ? found[random.Next(found.Count)].Value : word.Value);
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static int? Setting(string variable) =>
        Environment.GetEnvironmentVariable(variable) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;
}

namespace RuleCompiler.Language.Text;

internal static class Spelling
{
    // The distance takes time and memory in the square of the length.
    private const int LongestWord = 100;

    /// <summary>The known word that was most likely meant, if any is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> known, int mostSlips = 4)
    {
        var typed = string.Concat(word.Take(LongestWord + 1).Select(Narrow)).ToUpperInvariant();
        var allowed = Math.Clamp(typed.Length / 3, 1, mostSlips);
        return (typed.Length > LongestWord ? [] : known)
            .Where(candidate => Math.Abs(candidate.Length - typed.Length) <= allowed)
            .Select(candidate => (Word: candidate, Distance: Distance(typed, candidate.ToUpperInvariant())))
            .Where(candidate => candidate.Distance <= allowed)
            .OrderBy(candidate => candidate.Distance)
            .Select(candidate => candidate.Word)
            .FirstOrDefault();
    }

    /// <summary>The plain letter or sign for the full-width one of an East Asian keyboard.</summary>
    private static char Narrow(char character) => character is >= '！' and <= '～' ? (char)(character - '！' + '!') : character;

    /// <summary>Edit distance in which two swapped letters count once, as they are the commonest slip.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var byAddingOrDropping = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var byReplacing = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(byAddingOrDropping, byReplacing);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}

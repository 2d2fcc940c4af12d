namespace RuleCompiler.Unicode;

/// <summary>Korean syllables, which Unicode numbers by their letters: a lead, a vowel and perhaps a tail.</summary>
internal static class Hangul
{
    private const int FirstSyllable = 0xAC00;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int NoTail = 0x11A7;
    private const int Leads = 19;
    private const int Vowels = 21;
    private const int Tails = 28;

    /// <summary>Null unless it is a syllable. One with a tail gives the syllable without it, and the tail.</summary>
    public static int[]? PartsOf(int code)
    {
        if (!IsSyllable(code))
        {
            return null;
        }

        var (open, tail) = Math.DivRem(code - FirstSyllable, Tails);
        return tail > 0 ? [code - tail, NoTail + tail] : [FirstLead + (open / Vowels), FirstVowel + (open % Vowels)];
    }

    public static int? Compose(int first, int second)
    {
        if (first is >= FirstLead and < FirstLead + Leads && second is >= FirstVowel and < FirstVowel + Vowels)
        {
            return FirstSyllable + ((((first - FirstLead) * Vowels) + second - FirstVowel) * Tails);
        }

        var lacksTail = IsSyllable(first) && (first - FirstSyllable) % Tails == 0;
        return lacksTail && second is > NoTail and < NoTail + Tails ? first + second - NoTail : null;
    }

    private static bool IsSyllable(int code) => code is >= FirstSyllable and < FirstSyllable + (Leads * Vowels * Tails);
}

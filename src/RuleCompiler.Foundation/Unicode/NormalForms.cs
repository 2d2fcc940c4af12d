using System.Text;

namespace RuleCompiler.Unicode;

/// <summary>
/// Two of Unicode's normal forms, the same on every machine. <see cref="string.Normalize()"/> leaves the work to the system's
/// ICU, and silently does nothing where there is none. Half a surrogate pair becomes U+FFFD.
/// </summary>
internal static class NormalForms
{
    private const char FirstMark = '\u0300';
    private const char LastAscii = '\u007F';

    /// <summary>Form C: each letter is joined with its accents, where Unicode has a character for that.</summary>
    public static string Composed(string text) => text.AsSpan().ContainsAnyInRange(FirstMark, char.MaxValue)
        ? Text(Compose(Decompose(text, alsoCompatible: false)))
        : text;

    /// <summary>Form KD: accents follow their letters, and ligatures and other variants are spelt out.</summary>
    public static string SpeltOut(string text) => Text(Decompose(text, alsoCompatible: true));

    private static int OrderOf(int code) => code < FirstMark ? 0 : FormTables.Instance.OrderOf(code);

    private static List<int> Decompose(string text, bool alsoCompatible)
    {
        var codes = new List<int>(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            AddParts(rune.Value);
        }

        OrderMarks(codes);
        return codes;

        void AddParts(int code)
        {
            if (code > LastAscii && (Hangul.PartsOf(code) ?? FormTables.Instance.PartsOf(code, alsoCompatible)) is { } parts)
            {
                Array.ForEach(parts, AddParts);
            }
            else
            {
                codes.Add(code);
            }
        }
    }

    private static void OrderMarks(List<int> codes)
    {
        for (var start = 0; start < codes.Count; start++)
        {
            var end = start;
            while (end < codes.Count && OrderOf(codes[end]) > 0)
            {
                end++;
            }

            if (end - start > 1)
            {
                // Marks of the same order must keep their places, which List.Sort does not promise.
                foreach (var (index, mark) in codes[start..end].OrderBy(OrderOf).Index())
                {
                    codes[start + index] = mark;
                }
            }

            start = end;
        }
    }

    private static List<int> Compose(List<int> codes)
    {
        var composed = new List<int>(codes.Count);
        var letter = -1;
        foreach (var code in codes)
        {
            var order = OrderOf(code);
            var reachesLetter = letter >= 0 && (letter == composed.Count - 1 || OrderOf(composed[^1]) < order);
            if (reachesLetter && Join(composed[letter], code) is { } joined)
            {
                composed[letter] = joined;
                continue;
            }

            letter = order == 0 ? composed.Count : letter;
            composed.Add(code);
        }

        return composed;
    }

    private static int? Join(int letter, int next) =>
        next < FirstMark ? null : Hangul.Compose(letter, next) ?? FormTables.Instance.Compose(letter, next);

    private static string Text(List<int> codes)
    {
        var text = new StringBuilder(codes.Count);
        Span<char> units = stackalloc char[2];
        foreach (var code in codes)
        {
            text.Append(units[..new Rune(code).EncodeToUtf16(units)]);
        }

        return text.ToString();
    }
}

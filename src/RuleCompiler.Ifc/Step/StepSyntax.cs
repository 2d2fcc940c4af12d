using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RuleCompiler.Ifc.Step;

/// <summary>The lexical rules of ISO 10303-21 that indexing and decoding must agree on.</summary>
internal static class StepSyntax
{
    public const int MaxIdDigits = 18;

    /// <summary>The next position that is neither white space nor in a comment; the length if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipBlanks(ReadOnlySpan<byte> text, int position)
    {
        while (position < text.Length && (text[position] <= ' ' || StartsComment(text, position)))
        {
            position = text[position] == '/' ? SkipComment(text, position) : position + 1;
        }

        return position;
    }

    /// <summary>Reads the digits of a STEP id, as many as fit a long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadId(ReadOnlySpan<byte> text, int position, out long id)
    {
        id = 0;
        var start = position;
        while (position < text.Length && char.IsAsciiDigit((char)text[position]) && position - start < MaxIdDigits)
        {
            id = (id * 10) + text[position++] - '0';
        }

        return position;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int SkipKeyword(ReadOnlySpan<byte> text, int position)
    {
        while (position < text.Length
            && (char.IsAsciiLetterOrDigit((char)text[position]) || (char)text[position] is '_' or '-' or '!'))
        {
            position++;
        }

        return position;
    }

    /// <summary>Where an item of a list ends, and where the comma or bracket after it stands: the length if nowhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int End, int Next) SkipValue(ReadOnlySpan<byte> text, int position)
    {
        var end = position;
        for (var depth = 0; position < text.Length; position = SkipBlanks(text, end))
        {
            var sign = (char)text[position];
            if (depth == 0 && sign is ',' or ')')
            {
                break;
            }

            depth += sign switch { '(' => 1, ')' => -1, _ => 0 };
            end = sign == '\'' ? SkipString(text, position) : SkipWord(text, position + 1);
        }

        return (end, position);
    }

    /// <summary>Passes the rest of a number, id or keyword. Every sign that can end one sorts before the digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipWord(ReadOnlySpan<byte> text, int position)
    {
        while (position < text.Length && text[position] >= '0')
        {
            position++;
        }

        return position;
    }

    /// <summary>
    /// The position of the next <c>;</c> or <c>=</c> outside strings and comments; the length if there is none.
    /// An <c>=</c> means that the statement has run into the next instance.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int FindStatementEnd(ReadOnlySpan<byte> text, int position)
    {
        while ((position = FindSign(text, position)) < text.Length)
        {
            if (text[position] is (byte)';' or (byte)'=')
            {
                return position;
            }

            position = text[position] switch
            {
                (byte)'\'' => SkipString(text, position),
                _ when StartsComment(text, position) => SkipComment(text, position),
                _ => position + 1,
            };
        }

        return text.Length;
    }

    /// <summary>
    /// The position after the string that opens at <paramref name="position"/>; the length if it never closes.
    /// Exporters forget to double quotes, so one closes the string only where a value can end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int SkipString(ReadOnlySpan<byte> text, int position)
    {
        var start = ++position;
        while (text[position..].IndexOf((byte)'\'') is >= 0 and var distance)
        {
            position += distance + 1;
            if (text[position - 2] == '\\' && IsShiftedQuote(text[start..(position - 1)], text[position..]))
            {
                position += text[position..].StartsWith("'"u8) && !CanEndValue(text, position + 1) ? 1 : 0;
            }
            else if (position < text.Length && text[position] == '\'')
            {
                position++;
            }
            else if (CanEndValue(text, position))
            {
                return position;
            }
        }

        return text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsComment(ReadOnlySpan<byte> text, int position) =>
        text[position] == '/' && position + 1 < text.Length && text[position + 1] == '*';

    // SearchValues does this too, but it starts as unoptimised code and a check is over before the runtime replaces it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FindSign(ReadOnlySpan<byte> text, int position)
    {
        for (; position <= text.Length - Vector128<byte>.Count; position += Vector128<byte>.Count)
        {
            var bytes = Vector128.Create(text[position..]);
            var signs = Vector128.Equals(bytes, Vector128.Create((byte)';'))
                | Vector128.Equals(bytes, Vector128.Create((byte)'='))
                | Vector128.Equals(bytes, Vector128.Create((byte)'\''))
                | Vector128.Equals(bytes, Vector128.Create((byte)'/'));
            if (signs.ExtractMostSignificantBits() is not 0 and var found)
            {
                return position + BitOperations.TrailingZeroCount(found);
            }
        }

        return text[position..].IndexOfAny(";='/"u8) is >= 0 and var distance ? position + distance : text.Length;
    }

    private static int SkipComment(ReadOnlySpan<byte> text, int position) =>
        text[(position + 2)..].IndexOf("*/"u8) is >= 0 and var length ? position + length + 4 : text.Length;

    private static bool CanEndValue(ReadOnlySpan<byte> text, int position) =>
        text[SkipBlanks(text, position)..] is [] or [(byte)',' or (byte)')', ..];

    /// <summary>Tells <c>\S\'</c>, which is a section sign, from the end of a path such as <c>'C:\S\'</c>.</summary>
    private static bool IsShiftedQuote(ReadOnlySpan<byte> before, ReadOnlySpan<byte> after) =>
        before.EndsWith(@"\S\"u8)
        && !(after.StartsWith(",$"u8) || after.StartsWith(",#"u8) || after.StartsWith("),$"u8) || after.StartsWith(");"u8));
}

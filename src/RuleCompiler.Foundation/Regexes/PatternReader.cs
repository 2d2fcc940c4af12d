using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RuleCompiler.Regexes;

internal enum PatternDialect
{
    /// <summary>That of IDS: it has no anchors, and <c>\w</c> holds symbols but not the underscore.</summary>
    XmlSchema,

    /// <summary>That of SNL and the executor: .NET's, with XPath's <c>\s</c> and dot.</summary>
    DotNet,
}

/// <summary>A class with its written form, or else a character or an operator as every engine spells it.</summary>
internal sealed record PatternPart(string Text, CharacterClass? Class = null);

/// <summary>Finds the characters and classes of a regular expression. It does not check how its operators nest.</summary>
internal sealed partial class PatternReader
{
    /// <summary>A subtracted class is read by recursion, here and in .NET.</summary>
    public const int MostSubtractions = 256;

    private const string Operators = @"\|.?*+(){}[]^$";

    private readonly string _pattern;
    private readonly bool _isSchema;
    private int _position;

    private PatternReader(string pattern, PatternDialect dialect)
    {
        _pattern = pattern;
        _isSchema = dialect == PatternDialect.XmlSchema;
    }

    private ReadOnlySpan<char> Rest => _pattern.AsSpan(_position);

    /// <summary>Null if the pattern has something that the dialect lacks, or a class that cannot be read.</summary>
    public static List<PatternPart>? Read(string pattern, PatternDialect dialect)
    {
        var reader = new PatternReader(pattern, dialect);
        try
        {
            return pattern.AsSpan().Count("-[") > MostSubtractions ? null : reader.ReadParts();
        }
        catch (FormatException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"\G\{[0-9]+(,[0-9]*)?\}")]
    private static partial Regex Count();

    [GeneratedRegex(@"\G\{([A-Za-z0-9-]+)\}")]
    private static partial Regex PropertyName();

    private List<PatternPart> ReadParts()
    {
        List<PatternPart> parts = [];
        while (!Rest.IsEmpty)
        {
            var start = _position;
            parts.Add(ReadAnyClass() is { } found ? new(_pattern[start.._position], found) : new(ReadOperatorOrCharacter()));
        }

        return parts;
    }

    private CharacterClass? ReadAnyClass()
    {
        if (Skip("."))
        {
            return CharacterClass.Of("\n\r").Negated();
        }

        return Skip("[") ? ReadBrackets() : ReadClassEscape();
    }

    private string ReadOperatorOrCharacter() => Rest switch
    {
        // "(?:" is not XML Schema's either, but it is common and can only mean a group.
        ['(', '?', not ':', ..] when _isSchema => throw new FormatException(),
        ['(' or ')' or '|' or '?' or '*' or '+', ..] => Take(1),
        ['{', ..] when Count().Match(_pattern, _position) is { Success: true } count => Take(count.Length),
        ['^' or '$', ..] when !_isSchema => Take(1),
        ['\\', var next, ..] when !_isSchema && IsDotNetOperator(next) => Take(2),
        _ => CharacterClass.Spell(ReadCharacter(), Operators),
    };

    // Anchors, references and rare control characters; and what must stay escaped where (?x) is on.
    private static bool IsDotNetOperator(char escaped) =>
        escaped is ' ' or '#' || (char.IsAsciiLetterOrDigit(escaped) && escaped is not ('u' or 'x'));

    private CharacterClass ReadBrackets()
    {
        var isNegated = Skip("^");
        List<CharacterClass> members = [];
        do
        {
            members.Add(ReadClassEscape() ?? ReadRange());
        }
        while (Rest is not ([']', ..] or ['-', '[', ..]));

        var whole = CharacterClass.Union(members) with { IsNegated = isNegated };
        var left = Skip("-[") ? whole.Except(ReadBrackets()) : whole;
        return Skip("]") ? left : throw new FormatException();
    }

    private CharacterClass ReadRange()
    {
        var first = ReadCharacter();
        var last = Rest is ['-', not ('[' or ']'), ..] && Skip("-") ? ReadCharacter() : first;
        return first <= last ? new(new CodePointSet((first, last)), []) : throw new FormatException();
    }

    private CharacterClass? ReadClassEscape()
    {
        if (Rest is not ['\\', var letter, ..] || !(_isSchema ? "sdwpicSDWPIC" : "sdwpSDWP").Contains(letter))
        {
            return null;
        }

        _position += 2;
        var named = char.ToLowerInvariant(letter) switch
        {
            's' => CharacterClass.Of(" \t\n\r"),
            'd' => CharacterClass.Of("", "Nd"),
            'w' when _isSchema => CharacterClass.Of("", "L", "M", "N", "S"),
            'w' => CharacterClass.Of("", "L", "Mn", "Nd", "Pc"),
            'i' => CharacterClass.Of("_:", "L"),
            'c' => CharacterClass.Of("._:-·", "L", "M", "Nd"),
            _ => ReadProperty(),
        };
        return char.IsUpper(letter) ? named.Negated() : named;
    }

    private CharacterClass ReadProperty()
    {
        var written = PropertyName().Match(_pattern, _position);
        _position += written.Success ? written.Length : throw new FormatException();
        var name = written.Groups[1].Value;
        return CodePointSet.CategoryNames.Any(category => category.StartsWith(name, StringComparison.Ordinal))
            ? CharacterClass.Of("", name)
            : new(CodePointSet.OfBlock(name) ?? throw new FormatException(), []);
    }

    private int ReadCharacter()
    {
        if (!Skip(@"\"))
        {
            return ReadCodePoint();
        }

        return ReadCodePoint() switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'x' when !_isSchema => ReadHexadecimal(2),
            'u' when !_isSchema => ReadHexadecimal(4),
            < 0x80 and var other when char.IsAsciiLetterOrDigit((char)other) => throw new FormatException(),
            var itself => itself,
        };
    }

    private int ReadCodePoint()
    {
        if (Rest.IsEmpty || !Rune.TryGetRuneAt(_pattern, _position, out var rune))
        {
            throw new FormatException();
        }

        _position += rune.Utf16SequenceLength;
        return rune.Value;
    }

    private int ReadHexadecimal(int digits)
    {
        var code = int.Parse(Take(digits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        return Rune.IsValid(code) ? code : throw new FormatException();
    }

    private string Take(int length)
    {
        var taken = Rest.Length >= length ? Rest[..length].ToString() : throw new FormatException();
        _position += length;
        return taken;
    }

    private bool Skip(string text)
    {
        var isThere = Rest.StartsWith(text, StringComparison.Ordinal);
        _position += isThere ? text.Length : 0;
        return isThere;
    }
}

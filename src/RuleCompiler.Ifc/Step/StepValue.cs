using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using static RuleCompiler.Ifc.Step.StepSyntax;

namespace RuleCompiler.Ifc.Step;

internal enum StepKind
{
    /// <summary><c>$</c>, or no value at all.</summary>
    Unset,

    /// <summary><c>*</c>.</summary>
    Derived,
    Reference,
    String,
    Enumeration,
    Binary,
    Number,
    List,

    /// <summary>A value that names its type, such as <c>IFCLABEL('A')</c>.</summary>
    Typed,
}

/// <summary>
/// One value of an instance, still as text in the file. Each <c>As</c> method gives null for an unset value,
/// and null with a warning for one that is damaged or of another kind.
/// </summary>
internal readonly struct StepValue(StepInstance owner, long offset, int length)
{
    public StepInstance Owner => owner;

    public ReadOnlySpan<byte> Raw => length == 0 ? default : owner.File.Text.Slice(offset, length);

    public StepKind Kind => (length == 0 ? '$' : (char)Raw[0]) switch
    {
        '$' => StepKind.Unset,
        '*' => StepKind.Derived,
        '#' => StepKind.Reference,
        '\'' => StepKind.String,
        '"' => StepKind.Binary,
        '(' => StepKind.List,
        '.' when Raw[^1] == '.' => StepKind.Enumeration,
        var first when char.IsAsciiLetter(first) && Raw[^1] == ')' => StepKind.Typed,
        _ => StepKind.Number,
    };

    /// <summary>The keyword of a <see cref="StepKind.Typed"/> value.</summary>
    public ReadOnlySpan<byte> TypeName => Raw[..SkipKeyword(Raw, 0)];

    /// <summary>What a typed value wraps, and any other value as it is.</summary>
    public StepValue Untyped => Kind == StepKind.Typed ? Slice(SkipBlanks(Raw, TypeName.Length), length)[0] : this;

    /// <summary>An item of a list; unset past its end.</summary>
    public StepValue this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            foreach (var item in this)
            {
                if (index-- == 0)
                {
                    return item;
                }
            }

            return UnsetIn(owner);
        }
    }

    /// <summary>Unlike the default value, it has an owner for an error to name.</summary>
    public static StepValue UnsetIn(StepInstance owner) => new(owner, 0, 0);

    /// <summary>The text of a string, or the name of an enumeration's item.</summary>
    public string? AsText()
    {
        switch (Kind)
        {
            case StepKind.String when Raw is [_, .. var inside, (byte)'\'']:
                var text = StepStrings.Decode(inside, out var fault);
                if (fault is not null)
                {
                    owner.Warn(fault);
                }

                return text;
            case StepKind.Enumeration when Raw is [_, .. var name, _]:
                return Encoding.UTF8.GetString(name);
            default:
                WarnIfSet();
                return null;
        }
    }

    public double? AsNumber()
    {
        if (double.TryParse(Raw, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number))
        {
            return number;
        }

        WarnIfSet();
        return null;
    }

    /// <summary>Null, without a warning, for the logical value unknown.</summary>
    public bool? AsBoolean()
    {
        var isTrue = Is(".T."u8) || Is(".TRUE."u8);
        var isFalse = Is(".F."u8) || Is(".FALSE."u8);
        if (!isTrue && !isFalse && !Is(".U."u8) && !Is(".UNKNOWN."u8))
        {
            WarnIfSet();
        }

        return isTrue || isFalse ? isTrue : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StepInstance? AsInstance()
    {
        if (Raw is not [(byte)'#', _, ..] || ReadId(Raw, 1, out var id) != length)
        {
            WarnIfSet();
            return null;
        }

        var instance = owner.File.Find(id);
        if (instance is null)
        {
            owner.Warn(Faults.DanglingReference);
        }

        return instance;
    }

    /// <summary>The instances in a list, or the one that a reference names.</summary>
    public IReadOnlyList<StepInstance> AsInstances() => Kind == StepKind.Unset ? Array.Empty<StepInstance>() : AddInstancesTo([]);

    /// <summary>Does what <see cref="AsInstances"/> does, into a list that a loop can use again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<StepInstance> AddInstancesTo(List<StepInstance> instances)
    {
        foreach (var item in Untyped)
        {
            if (item.AsInstance() is { } instance)
            {
                instances.Add(instance);
            }
        }

        return instances;
    }

    public void WarnIfSet()
    {
        if (Kind != StepKind.Unset)
        {
            owner.Warn(Faults.InvalidValue);
        }
    }

    /// <summary>Walks the items of a list. Any other value that is set counts as a list of one.</summary>
    public Enumerator GetEnumerator() => new(this);

    private bool Is(ReadOnlySpan<byte> spelling) => Ascii.EqualsIgnoreCase(Raw, spelling);

    private StepValue Slice(int start, int end) => new(owner, offset + start, end - start);

    // It holds positions, not the item, because storing a reference in a struct costs a write barrier.
    internal struct Enumerator(StepValue list)
    {
        private const int Ended = -1;

        private int _position;
        private int _start;
        private int _end;

        public readonly StepValue Current => list.Slice(_start, _end);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool MoveNext()
        {
            var text = list.Raw;
            if (_position == Ended || text.IsEmpty)
            {
                return false;
            }

            if (text[0] != '(')
            {
                _end = text.Length;
                _position = Ended;
                return text[0] != '$';
            }

            _start = SkipBlanks(text, _position + 1);
            var isEmpty = _position == 0 && text[_start..] is [(byte)')', ..];
            (_end, var next) = SkipValue(text, _start);
            if (next == text.Length)
            {
                list.WarnIfSet();
            }

            _position = next < text.Length && text[next] == ',' ? next : Ended;
            return !isEmpty;
        }
    }
}

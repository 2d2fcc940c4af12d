using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Queries.State;

/// <summary>
/// A term while a query runs, in eight bytes: a number itself, or the id of any other term. Equal terms have equal bits.
/// The default is both "unbound" and "error", which SPARQL's expressions treat alike.
/// </summary>
/// <param name="Bits">An id, or the complement of a double's bits. Ids then fall on NaNs that are never stored.</param>
internal readonly record struct Value(long Bits)
{
    public static Value Error => default;

    public static Value False => new(TermTable.False);

    public static Value True => new(TermTable.True);

    public bool IsBound => Bits != 0;

    public bool IsNumber => (ulong)Bits > int.MaxValue;

    public int Id => (int)Bits;

    public double Number => BitConverter.Int64BitsToDouble(~Bits);

    public static Value Of(bool value) => value ? True : False;

    public static Value Of(double value)
    {
        var withoutNegativeZero = value == 0 ? 0 : value;
        return new(~BitConverter.DoubleToInt64Bits(double.IsNaN(value) ? double.NaN : withoutNegativeZero));
    }
}

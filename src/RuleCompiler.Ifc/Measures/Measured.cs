using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Measures;

/// <summary>What was measured of one element: a number in SI units, a flag or a text, or else why it is unknown.</summary>
internal sealed record Measured
{
    public Estimate? Number { get; private init; }

    public bool? Flag { get; private init; }

    public string? Text { get; private init; }

    /// <summary>What was measured and where, or why nothing was. A clause, such as "the 7th step rises 207 mm".</summary>
    public string? Note { get; private init; }

    public IReadOnlyList<Evidence> Evidence { get; private init; } = [];

    public static Measured Of(Estimate number, string? note = null, params IReadOnlyList<Evidence> evidence) =>
        new() { Number = number, Note = note, Evidence = evidence };

    public static Measured Of(double number, string? note = null, params IReadOnlyList<Evidence> evidence) =>
        Of(Estimate.Exactly(number), note, evidence);

    public static Measured Of(bool flag, string? note = null, params IReadOnlyList<Evidence> evidence) =>
        new() { Flag = flag, Note = note, Evidence = evidence };

    public static Measured OfText(string text, string? note = null) => new() { Text = text, Note = note };

    /// <param name="cause">A clause that reads on from "but", such as "its shape has no steps".</param>
    public static Measured Unknown(string cause) => new() { Note = cause };

    /// <summary>The range that holds this number and another, with the cause if they differ.</summary>
    public Measured Or(Measured other, string? cause)
    {
        var one = Number!.Value;
        var two = other.Number!.Value;
        return one.Least == two.Least && one.Most == two.Most
            ? this
            : Of(Estimate.Between(Math.Min(one.Least, two.Least), Math.Max(one.Most, two.Most)), cause ?? Note, Evidence);
    }
}

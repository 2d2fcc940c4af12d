using System.Globalization;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Runtime.Graphs;

internal enum TermKind : byte
{
    Unbound,
    Iri,
    Literal,
}

/// <summary>How a term is held. Elements, numbers and measures make their text only when it is asked for.</summary>
internal enum TermForm : byte
{
    Unbound,
    Iri,
    Element,
    Text,
    Boolean,
    Number,
    Measure,
    OtherLiteral,
}

/// <summary>
/// An IRI, a literal or, by default, no value. Terms are canonical: every XSD number is an <c>xsd:double</c>,
/// so <c>1</c> and <c>1.0</c> are one term.
/// </summary>
internal readonly record struct RdfTerm
{
    private readonly string? _text;
    private readonly long _bits;

    private RdfTerm(TermForm form, string? text, string? datatype = null, long bits = 0)
    {
        Form = form;
        _text = text;
        Datatype = datatype;
        _bits = bits;
    }

    public TermForm Form { get; }

    public TermKind Kind => Form switch
    {
        TermForm.Unbound => TermKind.Unbound,
        TermForm.Iri or TermForm.Element => TermKind.Iri,
        _ => TermKind.Literal,
    };

    public bool IsBound => Form != TermForm.Unbound;

    /// <summary>The IRI or the lexical form; empty if unbound.</summary>
    public string Text => Form switch
    {
        TermForm.Element => Iris.Element(_text!, _bits),
        TermForm.Number or TermForm.Measure => XsdNumbers.Format(BitConverter.Int64BitsToDouble(_bits)),
        _ => _text ?? "",
    };

    /// <summary>A literal's datatype, which is <c>xsd:string</c> for plain text.</summary>
    public string? Datatype { get; }

    /// <summary>The value of a number or a measure.</summary>
    public double? Number => Form is TermForm.Number or TermForm.Measure ? BitConverter.Int64BitsToDouble(_bits) : null;

    /// <summary>The bounds of a number that is known only within them.</summary>
    public ValueRange? Range =>
        Form == TermForm.OtherLiteral && ValueRange.DatatypeOfEnds(Datatype) is not null ? ValueRange.Parse(Text) : null;

    public static RdfTerm OfIri(string iri) =>
        Iris.TryParseElement(iri, out var model, out var stepId) && Iris.Element(model, stepId) == iri
            ? OfElement(model, stepId)
            : new(TermForm.Iri, iri);

    public static RdfTerm OfElement(string model, long stepId) => new(TermForm.Element, model, bits: stepId);

    public static RdfTerm OfText(string text) => new(TermForm.Text, text, Iris.XsdString);

    public static RdfTerm OfBoolean(bool value) => new(TermForm.Boolean, value ? "true" : "false", Iris.XsdBoolean);

    public static RdfTerm OfNumber(double value) => new(TermForm.Number, null, Iris.XsdDouble, BitsOf(value));

    public static RdfTerm OfMeasure(double value, string datatype) => new(TermForm.Measure, null, datatype, BitsOf(value));

    /// <summary>A range of plain numbers or of measures, by the datatype of its ends. If they meet, it is that value.</summary>
    public static RdfTerm OfRange(double least, double most, string datatype)
    {
        if (least == most)
        {
            return datatype == Iris.XsdDouble ? OfNumber(least) : OfMeasure(least, datatype);
        }

        var range = new ValueRange(Math.Min(least, most), Math.Max(least, most));
        return new(TermForm.OtherLiteral, range.Text, ValueRange.DatatypeFor(datatype));
    }

    public static RdfTerm OfLiteral(string text, string datatype) => datatype switch
    {
        Iris.XsdString => OfText(text),
        Iris.XsdBoolean when text is "true" or "false" or "1" or "0" => OfBoolean(text is "true" or "1"),
        _ when XsdNumbers.IsNumeric(datatype) && XsdNumbers.TryParse(text, out var number) => OfNumber(number),
        _ when datatype.StartsWith(Namespaces.Unit, StringComparison.Ordinal) && XsdNumbers.TryParse(text, out var measure) =>
            OfMeasure(measure, datatype),
        _ => new(TermForm.OtherLiteral, text, datatype),
    };

    public bool TryGetElement(out string model, out long stepId)
    {
        (model, stepId) = Form == TermForm.Element ? (_text!, _bits) : ("", 0);
        return Form == TermForm.Element;
    }

    public bool Equals(RdfTerm other) =>
        _bits == other._bits && Form == other.Form && _text == other._text && Datatype == other.Datatype;

    public override int GetHashCode() => Form switch
    {
        TermForm.Element => HashCode.Combine(_bits, _text!.Length),
        TermForm.Number or TermForm.Measure => HashCode.Combine((int)_bits, (int)(_bits >> 32)),
        _ => _text?.GetHashCode(StringComparison.Ordinal) ?? 0,
    };

    public override string ToString() => Form switch
    {
        TermForm.Unbound => "unbound",
        TermForm.Iri or TermForm.Element => $"<{Text}>",
        TermForm.Text => $"\"{Text}\"",
        TermForm.Number or TermForm.Boolean => Text,
        _ => string.Create(CultureInfo.InvariantCulture, $"\"{Text}\"^^<{Datatype}>"),
    };

    // Negative zero is folded into zero, so that equal numbers are one term.
    private static long BitsOf(double value) => value == 0 ? 0 : BitConverter.DoubleToInt64Bits(value);
}

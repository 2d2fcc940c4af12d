using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>Looks in the graph for what made a clause unknown.</summary>
internal sealed class CauseFinder(Graph graph)
{
    /// <summary>The cause, or null if this need is met and another must be to blame.</summary>
    public Doubt? Find(NeedReader reader, Row row)
    {
        var need = reader.Need;
        if (row.Node(need.Element) is not { IsBound: true } element)
        {
            return null;
        }

        if (graph.FirstText(element, Iris.Cause) is { } cause)
        {
            return need.IsRelation ? Undecided(need.Name, cause) : null;
        }

        if (need.Class is not null && !graph.Holds(element, Iris.Type, need.Class))
        {
            return null;
        }

        if (need.IsRelation)
        {
            return GapCause(element, need) is { } gap ? Undecided(need.Name, gap) : null;
        }

        if (need.IsDistance && FrameFault(element, row.Node(need.Partner ?? "")) is { } apart)
        {
            return new(apart, "the linked files could not be brought together");
        }

        if ((need.IsDistance ? ShapeFault(element) : ValueFault(element, reader)) is not { } fault)
        {
            return null;
        }

        var isReported = element == row[Columns.Element];
        var info = new ElementInfo(graph, element);
        if (need.IfMissing is { Length: > 0 } words && reader.Find(element) is null)
        {
            return new(isReported ? words : $"{info}: {words}", words, info.IfcClass);
        }

        var what = need.IsDistance ? "the shape" : need.Name;
        return new($"{what}{(isReported ? "" : $" of {info}")} {fault}", what + TopicOf(reader, element), info.IfcClass);
    }

    /// <summary>A cause that names no element and no number is one that other clauses can share.</summary>
    public static Doubt Undecided(string? clause, string cause) => new(
        $"cannot tell whether {clause}: {cause}",
        cause.Any(char.IsAsciiDigit)
            ? $"cannot tell whether {clause}"
            : cause.Replace(" of this class", "", StringComparison.Ordinal));

    private static string TopicOf(NeedReader reader, RdfTerm element) => reader switch
    {
        { Need.IsDistance: true } => " is not known",
        _ when reader.Find(element) is not null => " has a value that cannot be used",
        { TriesShape: true } => " could not be measured",
        _ => Phrase.IsMissing + reader.Places,
    };

    private string? FrameFault(RdfTerm element, RdfTerm partner) =>
        WhyNoShape(element) is null && graph.FirstText(element, Iris.Frame) is { } here
        && graph.FirstText(partner, Iris.Frame) is { } there && here != there
            ? $"the distance to {new ElementInfo(graph, partner)} is not known: "
                + $"{here} could not be brought together with {there}"
            : null;

    private string? ShapeFault(RdfTerm element) => WhyNoShape(element) is { } why ? $"is not known: {why}" : null;

    private string? WhyNoShape(RdfTerm element) => graph.FirstText(element, Iris.NoShape);

    private string? GapCause(RdfTerm element, Need need) => need.Predicates
        .SelectMany(predicate => graph.Objects(element, predicate))
        .Where(gap => graph.Holds(gap, Iris.Hides, need.Kind))
        .Concat(need.Predicates.SelectMany(predicate => graph.Objects(element, predicate + Iris.InverseEnding)))
        .SelectMany(gap => graph.Objects(gap, Iris.Cause))
        .Select(cause => cause.Text)
        .Min(StringComparer.Ordinal);

    private string? ValueFault(RdfTerm element, NeedReader reader)
    {
        var need = reader.Need;
        if (reader.Find(element) is not var (place, _, values, _))
        {
            if (reader.IsOnlyMeasured && !need.IsOptional)
            {
                return $"is not known: {reader.NoteOn(element) ?? WhyNoShape(element) ?? "it was not measured for this element"}";
            }

            var shapeless = reader.TriesShape && (reader.NoteOn(element) ?? WhyNoShape(element)) is { } why ? $", but {why}" : "";
            return need.IsOptional ? null : $"is missing: looked in {reader.Places}{shapeless}";
        }

        return FirstMisfit(values, need) switch
        {
            { IsBound: false } => null,
            { Datatype: Iris.Conflict } conflict => $"has different values in {place} ({conflict.Text})",
            { Datatype: Iris.XsdString } text when need.Texts is not null =>
                $"is \"{text.Text}\" in {place}, which is not among the map's values",
            var value => $"is {Describe(value)} in {place}, where {KindOf(need.Kind)} is needed",
        };
    }

    private static RdfTerm FirstMisfit(IReadOnlyList<RdfTerm> values, Need need)
    {
        RdfTerm first = default;
        for (var i = 0; i < values.Count; i++)
        {
            if (!Fits(values[i], need) && (!first.IsBound || string.CompareOrdinal(values[i].Text, first.Text) < 0))
            {
                first = values[i];
            }
        }

        return first;
    }

    private static bool Fits(RdfTerm value, Need need) => DatatypeOf(value) switch
    {
        Iris.XsdString when need.Texts is not null => need.Texts.Contains(value.Text.Trim(), StringComparer.OrdinalIgnoreCase),
        Iris.XsdDouble => need.Kind.StartsWith(Namespaces.Unit, StringComparison.Ordinal),
        var datatype => datatype == need.Kind,
    };

    private static string? DatatypeOf(RdfTerm value) => ValueRange.DatatypeOfEnds(value.Datatype) ?? value.Datatype;

    private static string Describe(RdfTerm value) => value switch
    {
        { Range: not null } when DatatypeOf(value) == Iris.XsdDouble => $"a number ({RangeText.Of(value, null)})",
        { Range: not null } => $"{KindOf(DatatypeOf(value)!)} ({RangeText.Of(value, null)})",
        { Datatype: Iris.XsdDouble, Number: { } number } => $"the number {Prose.Number(number)}",
        { Datatype: Iris.XsdBoolean } => value.Text,
        { Datatype: { } unit, Number: { } number } => $"{KindOf(unit)} ({Prose.Number(number)})",
        _ => $"the text \"{value.Text}\"",
    };

    private static string KindOf(string datatype) => datatype switch
    {
        Iris.XsdString => "text",
        Iris.XsdBoolean => "true or false",
        _ => Dimension.Describe(datatype[(datatype.LastIndexOf(':') + 1)..]),
    };
}

using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>Fills the phrases of a failure with the values of a row.</summary>
internal sealed class PhraseWriter(Graph graph, NeedReader[] needs, Provenance provenance)
{
    private readonly bool _readsRoutes = Array.Exists(needs, need => need.IsRoute);

    /// <summary>Gives the words.</summary>
    /// <param name="phrases">What to say.</param>
    /// <param name="row">The values.</param>
    /// <param name="partners">Gets the elements that distances were measured to.</param>
    /// <param name="told">Gets the notes that the words already hold.</param>
    /// <param name="units">Those of the model, to take the place of the rule's.</param>
    public string Write(
        IReadOnlyList<Phrase> phrases, Row row, List<string> partners, List<string> told, ShownUnits? units = null)
    {
        phrases = units is null ? phrases : In(units, phrases, row);
        var digits = DigitsFor(phrases, row);
        var pieces = new string[phrases.Count];
        for (var i = 0; i < pieces.Length; i++)
        {
            pieces[i] = Write(phrases[i], row, digits, partners, told);
        }

        return string.Concat(pieces);
    }

    private string Write(Phrase phrase, Row row, int digits, List<string> partners, List<string> told) => phrase switch
    {
        { Words: { } text } => text,
        { Listed: { } index } when needs.ElementAtOrDefault(index) is { } reader => Listed(reader, row),
        { Element: { } column } => Name(row.Node(column)),
        { Other: { } column } when row.Node(column) == row[Columns.Element] => "",
        { Other: { } column } => $"{phrase.Before}{Name(row.Node(column))}{phrase.After}",
        { To: { } target, Need: { } index } when needs.ElementAtOrDefault(index) is { } reader =>
            Route(phrase, target, reader.NoteOn(row.Node(reader.Need.Element)) ?? "", row, digits, told),
        _ when HasNoRoute(phrase, row) => "infinite",
        { Need: { } index } when needs.ElementAtOrDefault(index) is { } reader => reader.Need.IsDistance
            ? Distance(phrase, reader.Need, row, digits, partners)
            : WholeList(phrase, reader, row, digits) ?? Value(phrase, row, digits),
        _ => Value(phrase, row, digits),
    };

    /// <summary>The last number is the limit, which is the same in all the rule's findings and so gives them one unit.</summary>
    private IReadOnlyList<Phrase> In(ShownUnits units, IReadOnlyList<Phrase> phrases, Row row)
    {
        // The plain numbers of a list are in the rule's unit already.
        var holdsList = phrases.Any(phrase => phrase.Need is { } index && needs.ElementAtOrDefault(index) is { } reader
            && reader.Find(row.Node(reader.Need.Element))?.Values.Count > 1 && !reader.Need.IsDistance);
        var limit = phrases.Select(phrase => phrase.Value is null ? phrase.Number : row[phrase.Value].Number)
            .LastOrDefault(number => number is not null);
        return holdsList ? phrases : [.. phrases.Select(phrase => phrase with { Unit = units.For(phrase.Unit, limit ?? 0) })];
    }

    private static int DigitsFor(IReadOnlyList<Phrase> phrases, Row row)
    {
        var numbers = new double[2 * phrases.Count];
        var count = 0;
        for (var i = 0; i < phrases.Count; i++)
        {
            if (NumberOf(phrases[i], row) is { } number)
            {
                numbers[count++] = number;
            }

            if (RangeOf(phrases[i], row) is { } range)
            {
                numbers[count++] = InUnit(range.Most, phrases[i].Unit);
            }
        }

        return Prose.DigitsToTellApart(numbers.AsSpan(0, count));
    }

    private static string Listed(NeedReader reader, Row row)
    {
        const int MostListed = 6;
        var found = reader.Find(row.Node(reader.Need.Element))?.Values ?? [];
        var texts = found.Select(value => value.Text).Order(StringComparer.Ordinal).Take(MostListed).ToList();
        return found.Count switch
        {
            0 => "none",
            > MostListed => Prose.List([.. texts, $"{found.Count - MostListed} more"], "and"),
            _ => Prose.List(texts, "and"),
        };
    }

    private string Name(RdfTerm element) => element.IsBound ? new ElementInfo(graph, element).ToString() : "another";

    private string Distance(Phrase phrase, Need need, Row row, int digits, List<string> partners)
    {
        if (row[phrase.Value ?? ""].Number is not (< Infinity.Threshold and var metres))
        {
            return "too great, as none is near enough";
        }

        if (provenance.Pair(need, row, metres) is not { } pair)
        {
            return Value(phrase, row, digits);
        }

        partners.Add(pair.Other.Text);
        return $"{(pair.IsExact ? Value(phrase, row, digits) : pair.AsText(phrase.Unit, digits))}, to {Name(pair.Other)}";
    }

    private bool HasNoRoute(Phrase phrase, Row row) =>
        _readsRoutes && phrase.Value is { } column && row[column].Number > RangeText.OpenFrom;

    private string Route(Phrase phrase, string target, string note, Row row, int digits, List<string> told)
    {
        if (HasNoRoute(phrase, row))
        {
            told.Add(note);
            var cause = $"no route leads to any {target}";
            return $"infinite, as {(note.StartsWith(cause, StringComparison.Ordinal) ? note : cause)}";
        }

        var length = Value(phrase, row, digits);
        if (RangeOf(phrase, row) is null && RouteText.WithWay(length, target, note) is { } whole)
        {
            told.Add(note);
            return whole;
        }

        return $"{length} to {target}";
    }

    private static string Value(Phrase phrase, Row row, int digits)
    {
        if (RangeOf(phrase, row) is { } range)
        {
            return RangeText.InUnit(range, phrase.Unit, digits);
        }

        return NumberOf(phrase, row) is { } number
            ? Prose.Quantity(number, phrase.Unit?.Symbol, digits)
            : Prose.Text(phrase.Value is null ? null : row.Text(phrase.Value));
    }

    private static ValueRange? RangeOf(Phrase phrase, Row row) =>
        phrase is { Value: { } low, UpTo: { } high }
        && row[low].Number is { } least && row[high].Number is { } most && least < most
            ? new(least, most)
            : null;

    // A column holds one item of a list, and the reader needs all of them.
    private static string? WholeList(Phrase phrase, NeedReader reader, Row row, int digits) =>
        reader.Find(row.Node(reader.Need.Element)) is { Values: { Count: > 1 } items } ? List(items, phrase.Unit, digits) : null;

    private static string List(IReadOnlyList<RdfTerm> items, DisplayUnit? unit, int digits)
    {
        var inOrder = items.OrderBy(item => item.Number).ThenBy(item => item.Text, StringComparer.Ordinal);
        return Prose.List([.. inOrder.Select(Describe)], "and");

        string Describe(RdfTerm item) => item switch
        {
            { Number: { } plain, Datatype: Iris.XsdDouble } => Prose.Quantity(plain, unit?.Symbol, digits),
            { Number: { } measure } => Prose.Quantity(InUnit(measure, unit), unit?.Symbol, digits),
            _ => RangeText.Of(item, unit) ?? Prose.Text(item.Text),
        };
    }

    private static double? NumberOf(Phrase phrase, Row row)
    {
        var si = phrase.Value is null ? phrase.Number : row[phrase.Value].Number;
        return si is { } number ? InUnit(number, phrase.Unit) : null;
    }

    private static double InUnit(double si, DisplayUnit? unit) => unit is null ? si : (si - unit.Offset) / unit.Scale;
}

using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Language.Logic;

/// <summary>Whether one of an element's records passes all of some tests. It is never unknown.</summary>
internal sealed record HasRecord(Variable Variable, ValueSource Source, IReadOnlyList<FieldTest> Tests) : Atom("")
{
    protected override IEnumerable<Variable> Named => [Variable];

    public override Node Rewrite(IRewriter rewriter) => this with { Variable = rewriter.Replace(Variable) };
}

/// <summary>The records that a reason lists, and the words that follow them.</summary>
internal sealed record Evidence(ValueSource Source, string After);

internal enum Quantity
{
    SomeMatches,
    NoneMatches,
    SomeDiffers,
}

/// <summary>A test of the items in one field of a record. Without a restriction, any item matches.</summary>
internal sealed record FieldTest(string Field, Restriction? Restriction, Quantity Quantity = Quantity.SomeMatches);

/// <summary>A limit on a number or a length, with its operator as SPARQL writes it.</summary>
internal sealed record Threshold(string Operator, double Value);

/// <summary>The most digits that a number may have: in all, or after the decimal point.</summary>
internal sealed record DigitLimit(int Most, bool CountsWholePart);

/// <summary>
/// What XML Schema lets a value be. It must be one of the values, match one of the patterns, and keep all limits.
/// </summary>
/// <param name="Values">Each is a text, and also a number if it is spelt like one.</param>
/// <param name="Patterns">In SPARQL's syntax, and anchored.</param>
/// <param name="Bounds">Only a number can keep them.</param>
/// <param name="Lengths">Only a text can keep them.</param>
/// <param name="Wording">For people.</param>
internal sealed record Restriction(
    IReadOnlyList<string> Values,
    IReadOnlyList<string> Patterns,
    IReadOnlyList<Threshold> Bounds,
    IReadOnlyList<Threshold> Lengths,
    string Wording)
{
    /// <summary>Only a text that spells a date, a time or a duration can keep them.</summary>
    public IReadOnlyList<TimeLimit> Times { get; init; } = [];

    /// <summary>Only a number can keep them.</summary>
    public IReadOnlyList<DigitLimit> Digits { get; init; } = [];

    /// <summary>The one text that it allows, if it is that simple.</summary>
    public string? Only =>
        this is { Values: [{ Length: > 0 } only], Patterns: [], Bounds: [], Lengths: [], Times: [], Digits: [] } ? only : null;
}

using System.Text.Json.Serialization;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Bundles.Manifests;

/// <summary>
/// Turns a row of a rule's findings into words. It never decides a verdict: the query has done that.
/// </summary>
/// <param name="Condition">The parts of the condition that can be unknown.</param>
/// <param name="Requirement">What the rule asks.</param>
/// <param name="StandIns">The relations of the condition that can be unrecorded.</param>
/// <param name="Needs">The data that the clauses read, which they name by index.</param>
/// <param name="Links">The needs of the relations that bind the rule's variables.</param>
internal sealed record Explanation(
    ClauseNote Condition, ClauseNote Requirement, IReadOnlyList<StandInNote> StandIns, IReadOnlyList<Need> Needs,
    IReadOnlyList<int>? Links = null)
{
    /// <summary>The parameters that the rule reads and that have no value.</summary>
    public IReadOnlyList<string>? UnsetParameters { get; init; }

    /// <summary>The keys of the dictionaries by which the condition chooses the reported element, or null.</summary>
    public IReadOnlyList<string>? Dictionaries { get; init; }

    public ScopeNote? Scope { get; init; }
}

/// <summary>A clause, with its truth in a column, or a combination of clauses.</summary>
internal sealed record ClauseNote
{
    /// <summary>The clauses that this one combines, unless it has a <see cref="Column"/>.</summary>
    public IReadOnlyList<ClauseNote>? Parts { get; init; }

    /// <summary>One true part is enough.</summary>
    public bool Any { get; init; }

    public string? Column { get; init; }

    /// <summary>The rule asks for the opposite of what the column says.</summary>
    public bool Negated { get; init; }

    /// <summary>The clause as written.</summary>
    public string? Text { get; init; }

    /// <summary>What to say when it is false.</summary>
    public IReadOnlyList<Phrase>? Failure { get; init; }

    /// <summary>Where to look for the cause when it is unknown.</summary>
    public IReadOnlyList<int>? Needs { get; init; }

    /// <summary>What it reads only on one side of a condition.</summary>
    public IReadOnlyList<BranchNote>? Branches { get; init; }

    /// <summary>The columns that name the rows of tables from which its values came.</summary>
    public IReadOnlyList<string>? TableRows { get; init; }

    /// <summary>The parameters that it reads and that had no value when it was compiled.</summary>
    public IReadOnlyList<string>? Parameters { get; init; }

    /// <summary>What to say when it is unknown although it has all its values.</summary>
    public IReadOnlyList<Phrase>? Undecided { get; init; }

    /// <summary>The cause when it is unknown although every need is met, such as a division by zero.</summary>
    public string? OtherCause { get; init; }

    /// <summary>The title of its one table, if nothing else can be that cause. The table's row then tells more.</summary>
    public string? Table { get; init; }
}

/// <summary>The needs and parameters that play no part in a clause while a condition's column holds a certain truth.</summary>
internal sealed record BranchNote(string Column, string SkippedIf, IReadOnlyList<int> Needs, IReadOnlyList<string> Parameters);

/// <summary>A column that holds a gap's cause when the variable of a relation is a stand-in.</summary>
internal sealed record StandInNote(string Column, string Text);

/// <summary>A value, a relation or a shape that a clause needs of the element in a column.</summary>
/// <param name="Element">The column.</param>
/// <param name="Name">The rule's words for what is needed.</param>
/// <param name="Predicates">The sources of the value in order of precedence, or the gap predicates of the relation.</param>
/// <param name="Kind">The datatype that the value must have, or the class that the relation must reach.</param>
/// <param name="Class">If the column can hold several kinds of element: the class of those that are meant.</param>
/// <param name="IsOptional">An absent value has a default.</param>
/// <param name="Texts">The texts that the map translates into values.</param>
/// <param name="Partner">For a distance to one certain element: the column of that element.</param>
internal sealed record Need(
    string Element, string Name, IReadOnlyList<string> Predicates, string Kind,
    string? Class = null, bool IsOptional = false, IReadOnlyList<string>? Texts = null, string? Partner = null)
{
    /// <summary>For a value that can be a range: the unit in which the map has it.</summary>
    public DisplayUnit? Unit { get; init; }

    /// <summary>The whole reason when no source holds a value, if the map gives one.</summary>
    public string? IfMissing { get; init; }

    [JsonIgnore]
    public bool IsDistance => Predicates is [var first] && first.StartsWith(Namespaces.Near, StringComparison.Ordinal);

    [JsonIgnore]
    public bool IsRelation => !IsDistance && Kind.StartsWith(Namespaces.Class, StringComparison.Ordinal);

    /// <summary>A relation that tells how rooms are laid out, where others tell how a model is kept.</summary>
    [JsonIgnore]
    public bool IsAboutRooms => Catalog.Edges.Where(edge => edge.Edge == Edge.HasBoundaryElement || edge.Ends.Count > 0)
        .Any(edge => Predicates.Contains(edge.Edge.GapIri));
}

/// <summary>
/// A piece of a reason. One of <see cref="Words"/>, <see cref="Value"/>, <see cref="Number"/> and so on is set.
/// </summary>
internal sealed record Phrase
{
    /// <summary>Stands between the name of a value and the places that do not hold it.</summary>
    public const string IsMissing = " is missing: looked in ";

    public string? Words { get; init; }

    /// <summary>A column whose value is shown.</summary>
    public string? Value { get; init; }

    /// <summary>The column of the upper end, if <see cref="Value"/> can be a range.</summary>
    public string? UpTo { get; init; }

    /// <summary>A constant that is shown, in SI units.</summary>
    public double? Number { get; init; }

    /// <summary>A column whose element is named.</summary>
    public string? Element { get; init; }

    /// <summary>
    /// A column whose element is named, between <see cref="Before"/> and <see cref="After"/>, unless it is the reported
    /// one.
    /// </summary>
    public string? Other { get; init; }

    /// <summary>A need whose texts, which are words for people already, are listed.</summary>
    public int? Listed { get; init; }

    public string? Before { get; init; }

    public string? After { get; init; }

    public DisplayUnit? Unit { get; init; }

    /// <summary>If <see cref="Value"/> is the length of a route: the concept at which it ends.</summary>
    public string? To { get; init; }

    /// <summary>The need that <see cref="Value"/> came from, which tells the whole of a list.</summary>
    public int? Need { get; init; }
}

/// <summary>A unit in which to show an SI number: the number is <c>shown * Scale + Offset</c>.</summary>
internal sealed record DisplayUnit(string Symbol, double Scale, double Offset = 0);

/// <summary>The columns and truth values that all queries share.</summary>
internal static class Columns
{
    public const string Element = "element";
    public const string Verdict = "verdict";
    public const string Fail = "fail";
    public const string Pass = "pass";

    // In alphabetical order these are in Kleene's order too, so MAX is three-valued "or".
    public const string No = "no";
    public const string Unknown = "unknown";
    public const string Yes = "yes";
}

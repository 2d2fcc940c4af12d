using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Logic;

internal enum ValueKind
{
    Text,
    Number,
    Boolean,
}

/// <summary>Something that has a value, or is unknown. Numbers are in SI units.</summary>
internal abstract record Term(ValueKind Kind) : Node
{
    /// <summary>Whether the graph can hold a range for it.</summary>
    public static bool CanBeInexact(Node node) => node is Measurement or PropertyRead { Property.CanBeRange: true };

    /// <summary>The values that it reads itself, outside any aggregate.</summary>
    public IEnumerable<PropertyRead> Reads =>
        this is PropertyRead read ? [read] : Children.OfType<Term>().SelectMany(term => term.Reads);
}

internal abstract record Constant(ValueKind Kind) : Term(Kind)
{
    public override Node Rewrite(IRewriter rewriter) => this;
}

internal sealed record NumberConstant(double Value) : Constant(ValueKind.Number)
{
    /// <summary>The most that a rule can write. It stays finite in any unit.</summary>
    public const double Largest = Units.Unit.LargestNumber;
}

internal sealed record TextConstant(string Value) : Constant(ValueKind.Text)
{
    public static TextConstant Empty { get; } = new("");
}

internal sealed record BooleanConstant(bool Value) : Constant(ValueKind.Boolean);

internal sealed record PropertyRead(Variable Variable, Property Property) : Term(Property.Kind)
{
    protected override IEnumerable<Variable> Named => [Variable];

    public override Node Rewrite(IRewriter rewriter) => this with { Variable = rewriter.Replace(Variable) };
}

internal sealed record Arithmetic(Term Left, char Operator, Term Right) : Term(ValueKind.Number)
{
    public override IEnumerable<Node> Children => [Left, Right];

    public override Node Rewrite(IRewriter rewriter) =>
        new Arithmetic(rewriter.Replace(Left), Operator, rewriter.Replace(Right));
}

internal enum AggregateFunction
{
    /// <summary>A range, from the bindings that are certain to those that are possible.</summary>
    Count,
    Sum,
    Min,
    Max,
    Average,
}

internal sealed record Aggregate(AggregateFunction Function, Scope Scope) : Term(ValueKind.Number)
{
    public override IEnumerable<Node> Children => [Scope];

    public override Node Rewrite(IRewriter rewriter) => this with { Scope = rewriter.Replace(Scope) };
}

/// <summary>How a value is read from a model.</summary>
/// <param name="Name">The rule's word for it.</param>
/// <param name="Kind">What it must be. Anything else is unknown.</param>
/// <param name="Unit">Its dimension, and the unit of a plain number.</param>
/// <param name="Sources">The first of these that holds anything is taken.</param>
/// <param name="CanBeList">A source can hold several items.</param>
/// <param name="Default">Replaces an absent value.</param>
/// <param name="Table">Texts, compared as <c>equals</c> does, and the values that they stand for.</param>
internal sealed record Property(
    string Name, ValueKind Kind, Unit Unit, IReadOnlyList<ValueSource> Sources, bool CanBeList,
    Constant? Default, IReadOnlyList<(string Text, Constant Value)> Table)
{
    /// <summary>A text attribute: the schema rules out other kinds and conflicts, and unset is the empty text.</summary>
    public bool IsAlwaysKnown { get; init; }

    /// <summary>A yes-or-no value that follows "has", as a clear space does, where others follow "is".</summary>
    public bool FollowsHas { get; init; }

    /// <summary>The map's own words for the reason when no source holds a value.</summary>
    public string? IfMissing { get; init; }

    /// <summary>For the kinds that a dictionary gives: its words, and the texts that are looked up.</summary>
    public Recognition? Recognition { get; init; }

    /// <summary>For a measure of routes: where they end.</summary>
    public Destination? Destination { get; init; }

    /// <summary>A source can hold a number that is known only within bounds. No attribute or placement does.</summary>
    public bool CanBeRange =>
        Kind == ValueKind.Number
            && Sources.Any(source => Catalog.Find(source)?.CanBeRange ?? source.Kind != SourceKind.Attribute);

    /// <summary>There is a default, and it is more than the empty text.</summary>
    public bool HasDefault => Default is not null && !(Default is TextConstant text && string.IsNullOrWhiteSpace(text.Value));
}

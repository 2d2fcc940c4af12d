using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Units;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Logic;

/// <summary>A formula whose truth is read from the graph. It is unknown if one of its free variables is a stand-in.</summary>
internal abstract record Atom(string Clause) : Formula
{
    public override string Wording => Clause;
}

internal enum Operator
{
    Equal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Contains,
    StartsWith,
    EndsWith,
    Matches,

    /// <summary>The right side is a constant. See <see cref="Patterns.ForWord"/>.</summary>
    ContainsWord,

    /// <summary>At least the first of two right sides and at most the second, for one and the same item of a list.</summary>
    Between,
}

/// <summary>A side of a comparison, with what a reason calls it and the element that it belongs to.</summary>
internal sealed record Side(Term Term, string Wording, Variable? Owner = null)
{
    /// <summary>An angle that was written as a gradient, which a reason shows as well.</summary>
    public bool IsGradient { get; init; }

    public Side Rewrite(IRewriter rewriter) =>
        this with { Term = rewriter.Replace(Term), Owner = Owner is null ? null : rewriter.Replace(Owner) };
}

/// <summary>True if it holds against one of the right sides, for some item of each list that it reads.</summary>
internal sealed record Comparison(
    string Clause, Side Left, Operator Operator, IReadOnlyList<Side> Right, Unit Unit) : Atom(Clause)
{
    /// <summary>What makes one text less than another. The comparison is unknown for two that it does not connect.</summary>
    public RatingOrder? Order { get; init; }

    public override IEnumerable<Node> Children => Right.Select(side => side.Term).Prepend(Left.Term);

    /// <summary>The values that it reads itself, outside any aggregate.</summary>
    public IEnumerable<PropertyRead> Reads => Children.OfType<Term>().SelectMany(term => term.Reads).Distinct();

    public override Node Rewrite(IRewriter rewriter) =>
        this with { Left = Left.Rewrite(rewriter), Right = [.. Right.Select(side => side.Rewrite(rewriter))] };
}

/// <summary>Whether a source holds anything that is not blank.</summary>
internal sealed record HasValue(string Clause, PropertyRead Read) : Atom(Clause)
{
    public override IEnumerable<Node> Children => [Read];

    public override Node Rewrite(IRewriter rewriter) => this with { Read = rewriter.Replace(Read) };
}

internal sealed record InstanceOf(Variable Variable, IfcClass Class) : Atom($"{Variable.Name} is {Class.Name}")
{
    protected override IEnumerable<Variable> Named => [Variable];

    public override Node Rewrite(IRewriter rewriter) => new InstanceOf(rewriter.Replace(Variable), Class);
}

internal sealed record DifferentElements(Variable First, Variable Second) : Atom("")
{
    protected override IEnumerable<Variable> Named => [First, Second];

    public override Node Rewrite(IRewriter rewriter) => new DifferentElements(rewriter.Replace(First), rewriter.Replace(Second));
}

/// <summary>
/// A strict total order of elements, by which a rule reports a pair once: that of their GlobalIds, which last from one export
/// to the next, and for a repeated GlobalId that of their IRIs.
/// </summary>
internal sealed record Precedes(Variable First, Variable Second) : Atom("")
{
    public const string Verb = "precedes";

    public override string Wording => $"{First.Name} {Verb} {Second.Name}";

    protected override IEnumerable<Variable> Named => [First, Second];

    public override Node Rewrite(IRewriter rewriter) => new Precedes(rewriter.Replace(First), rewriter.Replace(Second));
}

/// <summary>True if the path is recorded; else unknown if a gap may hide it, unless only what is recorded counts.</summary>
internal sealed record Related(Variable Subject, string Verb, EdgePath Path, Variable Target, bool IsRecordedOnly = false)
    : Atom($"{Subject.Name} {Verb} {Target.Name}")
{
    public IReadOnlyList<GapRoute> GapRoutes =>
        IsRecordedOnly ? [] : [.. Path.GapRoutes(Subject.Class, Target.Class).Where(Matters).Distinct()];

    public override EdgePath FollowedPath => Path;

    protected override IEnumerable<Variable> Named => [Subject, Target];

    public override Node Rewrite(IRewriter rewriter) =>
        new Related(rewriter.Replace(Subject), Verb, Path, rewriter.Replace(Target), IsRecordedOnly);

    // A building holds its elements whichever of its rooms they are in.
    private bool Matters(GapRoute route) =>
        route is not { Edge: Edge.IsContaining, IsInverse: false } || Subject.Class.Name is not ("Site" or "Building");
}

/// <summary>The best truth of a scope's formula over its bindings. A binding with a stand-in is at best unknown.</summary>
internal sealed record Existential(Scope Scope) : Atom("")
{
    public override IEnumerable<Node> Children => [Scope];

    public override string Wording =>
        Formula.All([.. Scope.Domains.Select(domain => domain.Link).OfType<Formula>(), Scope.Where]).Wording;

    public override Node Rewrite(IRewriter rewriter) => new Existential(rewriter.Replace(Scope));
}

/// <summary>Whether another element has the same value. It is unknown if the subject's own value is unknown or blank.</summary>
/// <param name="Clause">The wording of the clause.</param>
/// <param name="Value">The subject's value.</param>
/// <param name="Others">The elements of the subject's concept, each with its value.</param>
/// <param name="Within">The containers, if only the elements of one are compared. A subject in none is unknown.</param>
internal sealed record SharedValue(string Clause, Side Value, Scope Others, Containers? Within) : Atom(Clause)
{
    public override IEnumerable<Node> Children => Within is null ? [Value.Term, Others] : [Value.Term, Others, Within.Scope];

    public override bool HasImpliedChildren => true;

    public override bool StatesChildrenTwice => true;

    public override EdgePath? FollowedPath => Within?.Path;

    public override Node Rewrite(IRewriter rewriter) =>
        this with { Value = Value.Rewrite(rewriter), Others = rewriter.Replace(Others), Within = Within?.Rewrite(rewriter) };
}

/// <summary>The elements of a concept, and the path from one of them to what it holds.</summary>
internal sealed record Containers(Scope Scope, EdgePath Path)
{
    public Variable Variable => Scope.Domains[0].Variable;

    public Related Holding(Variable member) => new(Variable, "has", Path, member);

    public Containers Rewrite(IRewriter rewriter) => new(rewriter.Replace(Scope), Path);
}

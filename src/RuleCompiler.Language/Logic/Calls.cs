using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Logic;

/// <summary>A term that a snapshot names instead of writing it out. No query of a bundle has a call.</summary>
/// <param name="Kind">Such as "concept".</param>
/// <param name="Name">The term's own.</param>
internal sealed record Callee(string Kind, string Name)
{
    /// <summary>The name without what would end it in a query or in a path.</summary>
    public string PlainName => string.Concat(Name.Select(c => char.IsLetterOrDigit(c) || c is '.' or '_' ? c : '-'));

    public string Function => $"{Kind}:{PlainName}";
}

/// <summary>The truth of a named condition, for an element or for some values.</summary>
internal sealed record ConditionCall(string Clause, Callee Callee, Variable? Subject) : Atom(Clause)
{
    public IReadOnlyList<Term> Arguments { get; init; } = [];

    public override IEnumerable<Node> Children => Arguments;

    protected override IEnumerable<Variable> Named => Subject is null ? [] : [Subject];

    public override Node Rewrite(IRewriter rewriter) => this with
    {
        Subject = Subject is null ? null : rewriter.Replace(Subject),
        Arguments = [.. Arguments.Select(rewriter.Replace)],
    };
}

/// <summary>A named value of an element or, without one, of the project.</summary>
internal sealed record ValueCall(Callee Callee, ValueKind Kind, Variable? Subject) : Term(Kind)
{
    public bool IsAlwaysKnown { get; init; }

    protected override IEnumerable<Variable> Named => Subject is null ? [] : [Subject];

    public override Node Rewrite(IRewriter rewriter) =>
        Subject is null ? this : this with { Subject = rewriter.Replace(Subject) };
}

/// <summary>The path of a named verb. Its gaps are part of what the name stands for.</summary>
internal sealed record PathCall(Callee Callee) : EdgePath
{
    public override EdgePath Inverse => throw new UnreachableException("Paths are inverted before they become calls.");

    public override IEnumerable<Edge> Edges => [];

    public override IEnumerable<GapRoute> GapRoutes(IfcClass? from, IfcClass? to) => [];
}

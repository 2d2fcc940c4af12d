namespace RuleCompiler.Runtime.Queries.Syntax;

internal abstract record QueryPath
{
    public abstract IEnumerable<string> Predicates { get; }

    /// <summary>The same path walked from its end.</summary>
    public abstract QueryPath Reverse();
}

internal sealed record PredicatePath(string Iri, bool Backward = false) : QueryPath
{
    public override IEnumerable<string> Predicates => [Iri];

    public override QueryPath Reverse() => new PredicatePath(Iri, !Backward);
}

internal sealed record SequencePath(QueryPath First, QueryPath Second) : QueryPath
{
    public override IEnumerable<string> Predicates => First.Predicates.Concat(Second.Predicates);

    public override QueryPath Reverse() => new SequencePath(Second.Reverse(), First.Reverse());
}

internal sealed record AlternativePath(QueryPath Left, QueryPath Right) : QueryPath
{
    public override IEnumerable<string> Predicates => Left.Predicates.Concat(Right.Predicates);

    public override QueryPath Reverse() => new AlternativePath(Left.Reverse(), Right.Reverse());
}

internal sealed record OneOrMorePath(QueryPath Step) : QueryPath
{
    public override IEnumerable<string> Predicates => Step.Predicates;

    public override QueryPath Reverse() => new OneOrMorePath(Step.Reverse());
}

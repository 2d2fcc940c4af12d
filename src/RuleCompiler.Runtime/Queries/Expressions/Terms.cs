using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Expressions;

/// <summary>The functions that ask what kind of term a value is.</summary>
internal static class Terms
{
    public static Evaluator Datatype(QueryRun run, Evaluator operand) => () =>
        run.TermOf(operand()).Datatype is { } datatype ? run.ValueOf(RdfTerm.OfIri(datatype)) : Value.Error;

    /// <summary><c>DATATYPE(x) = iri</c>, without looking up the datatype as a term.</summary>
    public static Evaluator HasDatatype(QueryRun run, Evaluator operand, string iri) => () =>
        run.TermOf(operand()).Datatype is { } datatype ? Value.Of(datatype == iri) : Value.Error;

    public static Evaluator IsNumeric(Evaluator operand) => () =>
        operand() is { IsBound: true } value ? Value.Of(value.IsNumber) : Value.Error;

    public static Evaluator Is(QueryRun run, Evaluator operand, TermKind kind) => () =>
        operand() is { IsBound: true } value ? Value.Of(run.TermOf(value).Kind == kind) : Value.Error;
}

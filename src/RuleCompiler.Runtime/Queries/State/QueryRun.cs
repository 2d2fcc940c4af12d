using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.State;

/// <summary>One execution of a query, on one thread: the terms that it makes, and its clock.</summary>
internal sealed class QueryRun(Graph graph, RegexCache regexes, QueryLimits limits, CancellationToken cancellation)
{
    private const int StepsBetweenChecks = 4096;

    private readonly TermTable _graphTerms = graph.Terms;
    private readonly TermTable _ownTerms = new();
    private readonly int _firstOwnId = graph.Terms.Count;
    private readonly long _deadline = Environment.TickCount64 + (long)limits.Query.TotalMilliseconds;

    public Graph Graph => graph;

    public Attempt Attempt { get; init; } = new();

    /// <summary>What has been sampled of the graph's paths, which the queries of one engine share.</summary>
    public ConcurrentDictionary<QueryPath, double> Reaches { get; init; } = new();

    public QueryLimits Limits => limits;

    public RegexCache Regexes => regexes;

    /// <summary>How many candidates have been tried so far.</summary>
    public long Steps { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step()
    {
        if (++Steps % StepsBetweenChecks == 0)
        {
            CheckClock();
        }
    }

    public void CheckClock()
    {
        cancellation.ThrowIfCancellationRequested();
        if (Environment.TickCount64 > _deadline)
        {
            throw limits.QueryTooSlow();
        }
    }

    public Value ValueOf(in RdfTerm term)
    {
        if (term.Form == TermForm.Number)
        {
            return Value.Of(term.Number.GetValueOrDefault());
        }

        var idInGraph = _graphTerms.Find(term);
        return new(idInGraph > 0 ? idInGraph : _firstOwnId + _ownTerms.Intern(term));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value ValueOfNode(int id) => _graphTerms[id].Form == TermForm.Number ? ValueOf(_graphTerms[id]) : new(id);

    /// <summary>A value's id in the graph or, if the graph lacks it, an id under which nothing is indexed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NodeOf(Value value) => value.IsNumber ? NodeOf(value.Number) : value.Id;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RdfTerm TermOf(Value value) => value.IsNumber ? RdfTerm.OfNumber(value.Number) : Stored(value.Id);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermForm FormOf(Value value) => value.IsNumber ? TermForm.Number : Stored(value.Id).Form;

    /// <summary>The text of a plain string, and null for any other value.</summary>
    public string? TextOf(Value value) => FormOf(value) == TermForm.Text ? Stored(value.Id).Text : null;

    private int NodeOf(double number) => _graphTerms.Find(RdfTerm.OfNumber(number));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref readonly RdfTerm Stored(int id) => ref id < _firstOwnId ? ref _graphTerms[id] : ref _ownTerms[id - _firstOwnId];
}

using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.Planning;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries;

/// <summary>Runs SELECT queries on a graph, from any number of threads. A query outside the subset goes to Leviathan.</summary>
internal sealed class QueryEngine
{
    private readonly Graph _graph;
    private readonly QueryLimits _limits;
    private readonly RegexCache _regexes;
    private readonly ConcurrentDictionary<QueryPath, double> _reaches = new();
    private LeviathanEngine? _fallback;

    public QueryEngine(Graph graph, QueryLimits? limits = null)
    {
        _graph = graph;
        _limits = limits ?? QueryLimits.Of(Limits.Default);
        _regexes = new(_limits.Regex);
    }

    /// <summary>Whether any query so far has gone to Leviathan.</summary>
    public bool HasFallenBack => _fallback is not null;

    public QueryResult Select(string sparql, CancellationToken cancellation = default) =>
        Select(ParsedQuery.Of(sparql), cancellation);

    public QueryResult Select(ParsedQuery query, CancellationToken cancellation = default) => _graph.Deferred is null
        ? Try(query, new(), cancellation)
        : throw new InvalidOperationException("A graph that is still growing can only be tried.");

    /// <summary>Selects on a graph that may still be growing.</summary>
    public QueryResult Try(ParsedQuery query, Attempt attempt, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return query.Syntax is { } syntax ? Execute(syntax, attempt, cancellation) : FallBack(query, attempt, cancellation);
        }
        catch (OutsideSubsetException)
        {
            return FallBack(query, attempt, cancellation);
        }
        catch (InsufficientExecutionStackException e)
        {
            throw QueryLimits.TooDeep(e);
        }
    }

    private QueryResult Execute(SelectQuery query, Attempt attempt, CancellationToken cancellation)
    {
        var run = new QueryRun(_graph, _regexes, _limits, cancellation) { Attempt = attempt, Reaches = _reaches };
        var selection = SelectPlanner.Plan(run, query);
        selection.AppendRows();
        return new([.. query.Columns.Select(column => column.Name)], selection.Rows, run);
    }

    // Inlining this would load dotNetRDF for every query.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private QueryResult FallBack(ParsedQuery query, Attempt attempt, CancellationToken cancellation)
    {
        // Leviathan does not say what it reads.
        foreach (var work in _graph.Deferred?.SelectMany(each => each) ?? [])
        {
            attempt.MustBeRepeated |= work.AskForAll();
        }

        return LazyInitializer.EnsureInitialized(ref _fallback, () => new(_graph, _limits)).Select(query.Text, cancellation);
    }
}

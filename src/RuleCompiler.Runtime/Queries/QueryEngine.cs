using System.Runtime.CompilerServices;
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

    public QueryResult Select(ParsedQuery query, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return query.Syntax is { } syntax ? Execute(syntax, cancellation) : FallBack(query, cancellation);
        }
        catch (OutsideSubsetException)
        {
            return FallBack(query, cancellation);
        }
        catch (InsufficientExecutionStackException e)
        {
            throw QueryLimits.TooDeep(e);
        }
    }

    private QueryResult Execute(SelectQuery query, CancellationToken cancellation)
    {
        var run = new QueryRun(_graph, _regexes, _limits, cancellation);
        var selection = SelectPlanner.Plan(run, query);
        selection.AppendRows();
        return new([.. query.Columns.Select(column => column.Name)], selection.Rows, run);
    }

    // Inlining this would load dotNetRDF for every query.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private QueryResult FallBack(ParsedQuery query, CancellationToken cancellation) =>
        LazyInitializer.EnsureInitialized(ref _fallback, () => new(_graph, _limits)).Select(query.Text, cancellation);
}

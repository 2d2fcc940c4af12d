using System.Diagnostics;

namespace RuleCompiler.Runtime.Graphs;

/// <summary>One try at something that reads a graph.</summary>
internal sealed class Attempt
{
    /// <summary>It met a fact that has yet to be written, so its result is void.</summary>
    public bool MustBeRepeated { get; set; }
}

/// <summary>
/// A graph that gains its costly facts as queries ask for them. A query that meets one leaves that solution out, and is
/// run again once it is there. The run that counts has met none, so it gives what it would on the whole graph.
/// </summary>
/// <param name="builder">Has the other facts, and takes these.</param>
/// <param name="origins">Says what went into the graph so far.</param>
internal sealed class GrowingGraph(GraphBuilder builder, Func<IReadOnlyList<GraphOrigin>> origins)
{
    private readonly List<(string Predicate, DeferredWork Work)> _deferred = [];
    private readonly Stopwatch _writing = new();

    /// <summary>It holds until <see cref="Settle"/> is next called.</summary>
    public Graph Current => builder.Peek(origins(), _deferred.Where(each => !each.Work.IsDone)
        .ToLookup(each => each.Predicate, each => each.Work));

    public bool IsComplete => _deferred.TrueForAll(each => each.Work.IsDone);

    public TimeSpan TimeSpentWriting => _writing.Elapsed;

    public void Defer(IEnumerable<string> predicates, DeferredWork work) =>
        _deferred.AddRange(predicates.Select(predicate => (predicate, work)));

    /// <summary>Tries each item, on all cores, until none has to be repeated.</summary>
    /// <param name="items">What is to be done.</param>
    /// <param name="readerOf">Gives the way to try an item on one state of the graph.</param>
    /// <param name="cancellation">Stops the work.</param>
    public void Settle<T>(IEnumerable<T> items, Func<Graph, Action<T, Attempt>> readerOf, CancellationToken cancellation)
    {
        var options =
            new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        List<T> open = [.. items];
        while (open.Count > 0)
        {
            var read = readerOf(Current);
            var attempts = open.ConvertAll(item => (Item: item, Attempt: new Attempt()));
            Parallel.For(0, attempts.Count, options, index => read(attempts[index].Item, attempts[index].Attempt));
            open = [.. attempts.Where(each => each.Attempt.MustBeRepeated).Select(each => each.Item)];
            WriteWhatWasAsked();
        }
    }

    private void WriteWhatWasAsked()
    {
        var isNested = _writing.IsRunning;
        _writing.Start();
        foreach (var (_, work) in _deferred)
        {
            work.WriteWhatWasAsked();
        }

        if (!isNested)
        {
            _writing.Stop();
        }
    }
}

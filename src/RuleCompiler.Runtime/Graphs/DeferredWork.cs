namespace RuleCompiler.Runtime.Graphs;

/// <summary>Writes some costly facts, for each subject only once a query has asked for one of them.</summary>
/// <param name="subjects">The nodes that would get the facts.</param>
/// <param name="write">Adds the facts of some of those to the graph.</param>
internal sealed class DeferredWork(IEnumerable<int> subjects, Action<IReadOnlySet<int>> write)
{
    private readonly HashSet<int> _waiting = [.. subjects];
    private readonly Lock _asking = new();
    private HashSet<int> _asked = [];

    public bool IsDone => _waiting.Count == 0;

    /// <summary>Whether a subject still lacks its facts, which it will then get. Safe on any thread.</summary>
    public bool AskFor(int subject)
    {
        if (!_waiting.Contains(subject))
        {
            return false;
        }

        lock (_asking)
        {
            _asked.Add(subject);
        }

        return true;
    }

    /// <summary>As <see cref="AskFor"/>, for every subject.</summary>
    public bool AskForAll()
    {
        lock (_asking)
        {
            if (_asked.Count < _waiting.Count)
            {
                _asked.UnionWith(_waiting);
            }
        }

        return !IsDone;
    }

    /// <summary>Only while no query runs.</summary>
    public void WriteWhatWasAsked()
    {
        var asked = _asked;
        if (asked.Count > 0)
        {
            _asked = [];
            _waiting.ExceptWith(asked);
            write(asked);
        }
    }
}

using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace RuleCompiler.Runtime.Graphs;

/// <summary>The triples of one predicate. Each direction is indexed when it is first used.</summary>
internal sealed class PredicateIndex
{
    private readonly List<int> _subjects = [];
    private readonly List<int> _objects = [];
    private readonly Dictionary<int, NodeSet> _subjectSets = [];
    private Lazy<Adjacency> _bySubject;
    private Lazy<Adjacency> _byObject;

    public PredicateIndex() => ForgetIndices();

    public static PredicateIndex Empty { get; } = new();

    public Adjacency BySubject => _bySubject.Value;

    public Adjacency ByObject => _byObject.Value;

    /// <summary>The number of triples, counting repeats; known without building an index.</summary>
    public int EstimatedCount => _subjects.Count;

    /// <summary>The subjects that have one object, such as the members of a class.</summary>
    public NodeSet SubjectsWith(int @object)
    {
        var members = ByObject[@object];
        if (members.IsEmpty)
        {
            return NodeSet.Empty;
        }

        lock (_subjectSets)
        {
            return _subjectSets.TryGetValue(@object, out var known) ? known : _subjectSets[@object] = new(members);
        }
    }

    public PredicateIndex Copy()
    {
        var copy = new PredicateIndex();
        copy._subjects.AddRange(_subjects);
        copy._objects.AddRange(_objects);
        return copy;
    }

    /// <summary>For <see cref="GraphBuilder"/> alone, before the graph is built.</summary>
    public void Add(int subject, int @object)
    {
        if (_bySubject.IsValueCreated || _byObject.IsValueCreated)
        {
            ForgetIndices();
        }

        _subjects.Add(subject);
        _objects.Add(@object);
    }

    [MemberNotNull(nameof(_bySubject), nameof(_byObject))]
    private void ForgetIndices()
    {
        _bySubject = new(() => new(CollectionsMarshal.AsSpan(_subjects), CollectionsMarshal.AsSpan(_objects)));
        _byObject = new(() => new(CollectionsMarshal.AsSpan(_objects), CollectionsMarshal.AsSpan(_subjects)));
        _subjectSets.Clear();
    }
}

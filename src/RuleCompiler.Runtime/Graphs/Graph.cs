using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime;

/// <summary>The facts of one or more building models, on which rules run. Immutable, and safe to share between threads.</summary>
public sealed partial class Graph
{
    private readonly Dictionary<int, PredicateIndex> _predicates;
    private readonly Dictionary<string, PredicateIndex> _predicatesByIri = [];

    internal Graph(TermTable terms, Dictionary<int, PredicateIndex> predicates, IReadOnlyList<GraphOrigin> origins)
    {
        Terms = terms;
        _predicates = predicates;
        Origins = origins;
        foreach (var (id, index) in predicates)
        {
            _predicatesByIri[terms[id].Text] = index;
        }
    }

    /// <summary>What the reader had to overlook in the models.</summary>
    public IReadOnlyList<ModelWarning> Warnings => [.. Origins.SelectMany(origin => origin.Warnings)];

    internal IReadOnlyList<GraphOrigin> Origins { get; }

    /// <summary>By predicate, the work that a <see cref="GrowingGraph"/> has left; null if there is none.</summary>
    internal ILookup<string, DeferredWork>? Deferred { get; init; }

    internal IEnumerable<(RdfTerm Term, PredicateIndex Index)> Predicates =>
        _predicates.Keys.Order().Select(id => (Terms[id], _predicates[id]));

    internal TermTable Terms { get; }

    internal int TripleCount => _predicates.Values.Sum(index => index.BySubject.PairCount);

    /// <summary>Every triple once, by predicate, subject and object, each in the order in which it was interned.</summary>
    internal IEnumerable<(RdfTerm Subject, RdfTerm Predicate, RdfTerm Object)> Triples =>
        from predicate in Predicates
        let index = predicate.Index.BySubject
        from subject in index.Keys
        from @object in TermsOf(index[subject])
        select (Terms[subject], predicate.Term, @object);

    internal IReadOnlyList<RdfTerm> Objects(string subjectIri, string predicateIri) =>
        Objects(RdfTerm.OfIri(subjectIri), predicateIri);

    internal IReadOnlyList<RdfTerm> Objects(RdfTerm subject, string predicateIri) =>
        TermsOf(Predicate(predicateIri).BySubject[Terms.Find(subject)]);

    internal IReadOnlyList<RdfTerm> Subjects(string predicateIri, RdfTerm @object) =>
        TermsOf(Predicate(predicateIri).ByObject[Terms.Find(@object)]);

    /// <summary>Refuses a bundle that needs what the graph lacks.</summary>
    internal void EnsureServes(Bundle bundle)
    {
        foreach (var origin in Origins)
        {
            origin.EnsureServes(bundle);
            origin.EnsureExactEnough(
                bundle, () => _predicatesByIri.ContainsKey(Iris.Least) || _predicatesByIri.ContainsKey(Iris.Frame));
        }

        if (Origins.Count > 1 && bundle.Plan.NeedsModelsTogether)
        {
            throw new RuleCompilerException(
                $"{bundle.Name} measures between elements, so its models must be extracted together.");
        }
    }

    internal PredicateIndex Predicate(string iri) =>
        _predicatesByIri.TryGetValue(iri, out var index) ? index : PredicateIndex.Empty;

    private RdfTerm[] TermsOf(ReadOnlySpan<int> ids)
    {
        var terms = ids.IsEmpty ? [] : new RdfTerm[ids.Length];
        for (var i = 0; i < ids.Length; i++)
        {
            terms[i] = Terms[ids[i]];
        }

        return terms;
    }
}

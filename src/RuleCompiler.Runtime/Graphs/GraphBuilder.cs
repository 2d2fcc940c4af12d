using System.Runtime.InteropServices;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Runtime.Graphs;

/// <summary>Collects triples of interned terms, on one thread, and builds one graph. A term's id is never 0.</summary>
internal sealed class GraphBuilder
{
    private readonly TermTable _terms;
    private readonly Dictionary<int, PredicateIndex> _predicates = [];
    private readonly Dictionary<Dimension, string> _datatypes = [];
    private bool _built;

    public GraphBuilder() => _terms = new();

    /// <summary>Starts with the triples of a graph, which stays as it is.</summary>
    public GraphBuilder(Graph basis)
    {
        _terms = new(basis.Terms);
        foreach (var (predicate, index) in basis.Predicates)
        {
            _predicates[_terms.Find(predicate)] = index.Copy();
        }
    }

    public int Iri(string iri) => Term(RdfTerm.OfIri(iri));

    public int Element(string model, long stepId) => Term(RdfTerm.OfElement(model, stepId));

    public int Text(string text) => Term(RdfTerm.OfText(text));

    public int Number(double value) => Term(RdfTerm.OfNumber(value));

    public int Measure(double value, Dimension dimension) => Term(RdfTerm.OfMeasure(value, DatatypeOf(dimension)));

    /// <summary>
    /// A measure that is known only within bounds, in SI units. Add it wherever a <see cref="Measure"/> could stand, as the
    /// one object. Either end may be infinite, and ends that meet give the plain measure. Reasons show both ends, so there is
    /// no estimate; for a shape, say why with <see cref="Iris.Approximation"/> on the element.
    /// </summary>
    public int Range(double least, double most, Dimension dimension) => Term(RdfTerm.OfRange(least, most, DatatypeOf(dimension)));

    /// <summary>Says that a pair's distance is known only within bounds, unless they meet. The most may be infinite.</summary>
    public void AddBounds(int pair, double least, double most)
    {
        if (least < most)
        {
            Add(pair, Iri(Iris.Least), Number(least));
            Add(pair, Iri(Iris.Most), Number(Math.Min(most, Infinity.Value)));
        }
    }

    public int Boolean(bool value) => Term(RdfTerm.OfBoolean(value));

    public int Literal(string text, string datatypeIri) => Term(RdfTerm.OfLiteral(text, datatypeIri));

    public int Term(in RdfTerm term)
    {
        ObjectDisposedException.ThrowIf(_built, this);
        return _terms.Intern(term);
    }

    /// <summary>Adds a triple. Adding it again changes nothing.</summary>
    public void Add(int subject, int predicate, int @object)
    {
        ObjectDisposedException.ThrowIf(_built, this);
        (CollectionsMarshal.GetValueRefOrAddDefault(_predicates, predicate, out _) ??= new()).Add(subject, @object);
    }

    /// <summary>The triples so far, which are not copied. It and its results hold only until something is added.</summary>
    public Graph Peek() => new(_terms, _predicates, []);

    /// <summary>As <see cref="Peek()"/>, with the work that has yet to write each predicate.</summary>
    public Graph Peek(IReadOnlyList<GraphOrigin> origins, ILookup<string, DeferredWork> deferred) =>
        new(_terms, _predicates, origins) { Deferred = deferred.Count > 0 ? deferred : null };

    /// <summary>Hands the triples over to a graph, after which nothing can be added.</summary>
    public Graph Build(params IReadOnlyList<GraphOrigin> origins)
    {
        _built = true;
        return new(_terms, _predicates, origins);
    }

    private string DatatypeOf(Dimension dimension) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_datatypes, dimension, out _) ??= dimension.Datatype;
}

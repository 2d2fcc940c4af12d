using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Dictionaries;

/// <summary>Adds to a graph the kinds that a plan's dictionaries give to the texts in it.</summary>
internal sealed class KindWriter(GraphBuilder graph, Recognition recognition)
{
    private readonly Graph _texts = graph.Peek();
    private readonly Dictionary<int, List<Recognised>> _byText = [];

    private NameMatcher Matcher => field ??= new(recognition.Entries);

    /// <summary>For a graph that is being extracted, once it has its values.</summary>
    public static void Write(GraphBuilder graph, ExtractionPlan plan)
    {
        foreach (var recognition in plan.Recognitions.Values.OrderBy(each => each.Key, StringComparer.Ordinal))
        {
            new KindWriter(graph, recognition).Write(plan);
        }
    }

    /// <summary>A graph with the kinds, which one that was stored by an older release or for other words lacks.</summary>
    public static Graph Complete(Graph graph, ExtractionPlan plan)
    {
        var isComplete = graph.Origins.Count > 0 && graph.Origins.All(origin => origin.HoldsKindsOf(plan));
        if (isComplete || plan.Recognitions.Count == 0)
        {
            return graph;
        }

        var completed = new GraphBuilder(graph);
        Write(completed, plan);
        return completed.Build([.. graph.Origins.Select(origin => origin with { CompletedFor = plan })]);
    }

    private void Write(ExtractionPlan plan)
    {
        var fact = recognition.Fact;
        var elements = plan.Classes.Where(entry => entry.Value.Contains(fact))
            .SelectMany(entry => _texts.Subjects(Iris.Type, RdfTerm.OfIri(Iris.Class(entry.Key))))
            .Select(element => _texts.Terms.Find(element)).Distinct().Order().ToList();
        var sources = recognition.Sources.Select(source => _texts.Predicate(source.Iri).BySubject).ToList();
        var kindPredicate = graph.Iri(fact.Iri);
        var notePredicate = graph.Iri(fact.NoteIri);
        foreach (var element in elements)
        {
            foreach (var recognised in Recognise(element, sources))
            {
                graph.Add(element, notePredicate, graph.Text(recognised.Note));
                if (recognised.Kind.Length > 0)
                {
                    graph.Add(element, kindPredicate, graph.Text(recognised.Kind));
                }
            }
        }
    }

    private List<Recognised> Recognise(int element, List<Adjacency> sources)
    {
        List<Recognised> found = [];
        for (var index = 0; index < sources.Count && found.Count == 0; index++)
        {
            foreach (var text in sources[index][element])
            {
                found.AddRange(_byText.TryGetValue(text, out var known) ? known : _byText[text] = Read(_texts.Terms[text]));
            }
        }

        return found;
    }

    // A value that was given twice, differently, is no text.
    private List<Recognised> Read(RdfTerm value) => value.Form != TermForm.Text ? [] :
    [
        .. from entry in Matcher.Match(value.Text)
           from kind in entry.Kinds.DefaultIfEmpty("")
           select new Recognised(kind, entry.Word, value.Text),
    ];
}

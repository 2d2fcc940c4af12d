using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>What the first of a need's sources that has anything holds.</summary>
/// <param name="Place">That source, in a modeller's words.</param>
/// <param name="IsFromShape">Whether it was measured, and not stated.</param>
/// <param name="Values">At least one.</param>
/// <param name="Note">What was measured and where, if extraction said.</param>
internal sealed record FoundValue(string Place, bool IsFromShape, IReadOnlyList<RdfTerm> Values, string? Note);

/// <summary>Reads one need's values from the graph. What is the same for every finding of the rule is worked out once.</summary>
internal sealed class NeedReader(Graph graph, Need need)
{
    public Need Need => need;

    /// <summary>All the sources, in a modeller's words.</summary>
    public string Places => field ??= Prose.List(Array.ConvertAll(Sources, source => source.Place), "and");

    public bool TriesShape => Array.Exists(Sources, source => source.IsFromShape);

    public bool IsRoute => OnlySource is { IsRoute: true };

    /// <summary>No model states it, so there is no place in which it could be missing.</summary>
    public bool IsOnlyMeasured => OnlySource is { IsRoute: true } or { IsClearSpace: true };

    private ValueSource? OnlySource => field ??= need.Predicates is [var only] ? ValueSource.FromIri(only) : null;

    private Source[] Sources => field ??= [.. need.Predicates.Select(Source.Of)];

    /// <summary>What extraction noted when it measured an element, or tried to.</summary>
    public string? NoteOn(RdfTerm element) =>
        Sources.Where(source => source.IsFromShape).Select(source => graph.FirstText(element, source.NotePredicate))
            .FirstOrDefault(note => note is not null);

    public FoundValue? Find(RdfTerm element)
    {
        foreach (var source in Sources)
        {
            if (graph.Objects(element, source.Predicate) is [_, ..] values)
            {
                var note = source.IsFromShape ? graph.FirstText(element, source.NotePredicate) : null;
                return new(source.Place, source.IsFromShape, values, note);
            }
        }

        return null;
    }

    public bool HasEvidence() =>
        Array.Exists(Sources, source => source.IsFromShape && graph.Predicate(source.EvidencePredicate).BySubject.Keys is not []);

    /// <summary>The evidence of the value that counts, which a stated one lacks; without a value, that of the attempt.</summary>
    public IEnumerable<RdfTerm> EvidenceOn(RdfTerm element)
    {
        var counting = Array.Find(Sources, source => graph.Objects(element, source.Predicate).Count > 0);
        return (counting is null ? Sources : [counting])
            .Where(source => source.IsFromShape)
            .SelectMany(source => graph.Objects(element, source.EvidencePredicate));
    }

    private sealed record Source(string Predicate, string Place, bool IsFromShape)
    {
        public string NotePredicate => ValueSource.FromIri(Predicate)!.NoteIri;

        public string EvidencePredicate => ValueSource.FromIri(Predicate)!.EvidenceIri;

        public static Source Of(string predicate) => ValueSource.FromIri(predicate) is { } known
            ? new(predicate, known.ToString(), known.IsFromShape)
            : new(predicate, predicate, IsFromShape: false);
    }
}

using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Derivations;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Writes the facts that are measured on the building, each with its note and its evidence.</summary>
internal sealed class MeasureWriter(GraphBuilder graph, ElementShapes shapes, Surroundings surroundings)
{
    /// <summary>Plane figures are exact to 0.01 mm, so further digits are noise.</summary>
    private const int LengthDecimals = 4;

    private const int OtherDecimals = 7;

    private readonly Lazy<ILookup<string, FactAlgorithm>> _algorithms =
        new(() => Algorithms.All(surroundings).ToLookup(algorithm => algorithm.Name));

    public void Write(IEnumerable<WrittenElement> elements, Schedule schedule)
    {
        var wanted =
            from element in elements
            where element.Wanted.Has(FactBasis.Building)
            from source in SourcesFor(element)
            group element by source;
        foreach (var subjects in wanted)
        {
            schedule.Add([subjects.Key.Iri], [.. subjects], some => Write(some, subjects.Key));
        }
    }

    public void Write(WrittenElement element, ValueSource source, Measured measured)
    {
        if (TermOf(measured, Catalog.Find(source)!.Dimension) is { } value)
        {
            graph.Add(element.Node, graph.Iri(source.Iri), value);
        }

        if (measured.Note is { } note)
        {
            graph.Add(element.Node, graph.Iri(source.NoteIri), graph.Text(note));
        }

        foreach (var evidence in measured.Evidence)
        {
            var text = EvidenceText.Write(evidence.Kind, evidence.Points.Select(point => (point.X, point.Y, point.Z)));
            graph.Add(element.Node, graph.Iri(source.EvidenceIri), graph.Text(text));
        }
    }

    /// <summary>A map that reads a stated value first never looks at the measure where there is one.</summary>
    private static bool IsNeeded(ValueSource source, WrittenElement element) =>
        !source.IsFallback || !element.Stated.Contains(Catalog.Find(source)!.StatedAs);

    private static IEnumerable<ValueSource> SourcesFor(WrittenElement element) =>
        element.Wanted.BuildingFacts.Where(source => IsNeeded(source, element)).Select(source => source.Unconditional).Distinct();

    private void Write(List<WrittenElement> elements, ValueSource source)
    {
        List<Job> jobs = [.. elements.Select(element => JobFor(element, source)).OfType<Job>()];
        var shaped = shapes.Require([.. jobs.Where(job => job.Algorithm.NeedsOwnShape).Select(job => job.Element)]).ToHashSet();
        jobs.RemoveAll(job => job.Algorithm.NeedsOwnShape && !shaped.Contains(job.Element));
        var results = shapes.InParallel(
            jobs, job => job.Algorithm.Measure(surroundings.ElementOf(job.Element.Model, job.Element.Instance), source.Lengths));
        foreach (var (job, measured) in jobs.Zip(results))
        {
            Write(job.Element, source, measured);
        }
    }

    private Job? JobFor(WrittenElement element, ValueSource source)
    {
        if (!_algorithms.Value.Contains(source.Name))
        {
            throw new UnreachableException($"{source.Name} has no algorithm.");
        }

        var algorithm = _algorithms.Value[source.Name].FirstOrDefault(each => each.Classes.Any(element.IsA));
        return algorithm is null ? null : new(element, algorithm);
    }

    private int? TermOf(Measured measured, Dimension dimension) => measured switch
    {
        { Flag: { } flag } => graph.Boolean(flag),
        { Text: { } text } => graph.Text(text),
        { Number: { } number } when number.Least <= number.Most => TermOf(number, dimension),
        _ => null,
    };

    private int TermOf(Estimate number, Dimension dimension)
    {
        var decimals = dimension == new Dimension(Length: 1) ? LengthDecimals : OtherDecimals;
        double Written(double end) => Math.Min(Math.Round(end, decimals), ValueRange.Open);

        return graph.Range(Written(number.Least), Written(number.Most), dimension);
    }

    private sealed record Job(WrittenElement Element, FactAlgorithm Algorithm);
}

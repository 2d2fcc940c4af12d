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

    public void Write(IEnumerable<WrittenElement> elements)
    {
        List<Job> jobs = [.. elements.Where(element => element.Wanted.Has(FactBasis.Building)).SelectMany(JobsFor)];
        var needShapes = jobs.Where(job => job.Algorithm.NeedsOwnShape).Select(job => job.Element).Distinct();
        var shaped = shapes.Require([.. needShapes]).ToHashSet();
        jobs.RemoveAll(job => job.Algorithm.NeedsOwnShape && !shaped.Contains(job.Element));
        foreach (var (job, measured) in jobs.Zip(shapes.InParallel(jobs, Run)))
        {
            Write(job.Element, job.Source, measured);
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

    private IEnumerable<Job> JobsFor(WrittenElement element)
    {
        var needed = element.Wanted.BuildingFacts.Where(source => IsNeeded(source, element));
        foreach (var source in needed.Select(source => source.Unconditional).Distinct())
        {
            if (!_algorithms.Value.Contains(source.Name))
            {
                throw new UnreachableException($"{source.Name} has no algorithm.");
            }

            if (_algorithms.Value[source.Name].FirstOrDefault(each => each.Classes.Any(element.IsA)) is { } algorithm)
            {
                yield return new(element, source, algorithm);
            }
        }
    }

    private Measured Run(Job job) =>
        job.Algorithm.Measure(surroundings.ElementOf(job.Element.Model, job.Element.Instance), job.Source.Lengths);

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

    private sealed record Job(WrittenElement Element, ValueSource Source, FactAlgorithm Algorithm);
}

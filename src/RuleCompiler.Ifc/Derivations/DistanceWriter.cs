using System.Diagnostics;
using System.Globalization;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>Writes the distances that a plan names, between the elements of all linked models.</summary>
/// <param name="graph">Takes the triples.</param>
/// <param name="shapes">The elements' shapes.</param>
/// <param name="isForOlderQueries">They know no frames or bounds, and say unknown only for an element without a shape.</param>
internal sealed class DistanceWriter(GraphBuilder graph, ElementShapes shapes, bool isForOlderQueries)
{
    /// <summary>Queries count numbers within a millionth of each other as equal, so pairs just past a limit matter.</summary>
    private const double Margin = 1e-5;

    /// <summary>Metres by which coarse facets may misjudge a distance, at most.</summary>
    private const double Slack = 0.02;

    private const int Decimals = 7;

    private readonly HashSet<(ProximityKind Kind, int From, int To)> _written = [];

    public void Write(Pairing pairing, ProximityKind kind, double limit, Schedule schedule)
    {
        if (pairing.From.Count == 0)
        {
            return;
        }

        var index = new Lazy<BodyIndex>(() => new(shapes.Require(pairing.To), shapes));
        void WritePairsOf(List<WrittenElement> subjects) => WritePairs(shapes.Require(subjects), index.Value, kind, limit);

        if (isForOlderQueries)
        {
            // A pair can then mark its other end as shapeless, which no query would ask for.
            WritePairsOf(pairing.From);
        }
        else
        {
            schedule.Add([Iris.NoShape], [.. pairing.From.Union(pairing.To)], some => shapes.Require(some));
            schedule.Add([Proximity.IriOf(kind)], pairing.From, WritePairsOf);
        }

        WriteFrames([.. pairing.From, .. pairing.To]);
    }

    private static Metric MetricOf(ProximityKind kind) => kind switch
    {
        ProximityKind.Distance => Distances.Direct,
        ProximityKind.Horizontal => Distances.Horizontal,
        ProximityKind.Vertical => Distances.Vertical,
        _ => throw new UnreachableException(),
    };

    private void WritePairs(List<WrittenElement> subjects, BodyIndex index, ProximityKind kind, double limit)
    {
        var metric = MetricOf(kind);
        var found = shapes.InParallel(subjects, subject => Neighbours(subject, index, metric, limit + (Margin * (1 + limit))));
        foreach (var (subject, neighbours) in subjects.Zip(found))
        {
            neighbours.ForEach(neighbour => WritePair(kind, subject, neighbour));
        }
    }

    /// <summary>All that may be within the limit, and all that may be the nearest.</summary>
    private List<Neighbour> Neighbours(WrittenElement subject, BodyIndex index, Metric metric, double limit)
    {
        List<(WrittenElement Other, double Metres)> rough = [];
        var nearest = double.PositiveInfinity;
        var body = shapes.BodyOf(subject);
        foreach (var (other, gap) in index.ByGap(subject, metric))
        {
            if (gap >= Math.Max(limit, nearest) + Slack)
            {
                break;
            }

            var otherBody = shapes.BodyOf(other);
            var isExact = body.Deviation == Deviation.None && otherBody.Deviation == Deviation.None;
            var cutoff = Math.Max(limit, nearest) + (isExact ? 0 : Slack);
            if (gap < cutoff && metric.OfBodies(body, otherBody, cutoff) is var metres && metres < cutoff)
            {
                rough.Add((other, metres));
                nearest = Math.Min(nearest, metres);
            }
        }

        var all = rough.Where(pair => pair.Metres < Math.Max(limit, nearest) + Slack)
            .Select(pair => Refined(subject, pair.Other, metric, pair.Metres)).ToList();
        return all.MinBy(each => each.Most) is { } surest
            ? all.FindAll(each => each.Least < limit || each.Least < surest.Most || each == surest)
            : [];
    }

    /// <summary>If much finer facets give the same distance, facets play no part in it.</summary>
    private Neighbour Refined(WrittenElement subject, WrittenElement other, Metric metric, double rough)
    {
        var coarse = shapes.BodyOf(subject).Deviation + shapes.BodyOf(other).Deviation;
        if (coarse == Deviation.None || metric.IsTrue(shapes.BodyOf(subject), shapes.BodyOf(other), rough))
        {
            return new(other, rough, rough, rough);
        }

        var own = shapes.FineBodyOf(subject);
        var theirs = shapes.FineBodyOf(other);
        var fine = own.Deviation + theirs.Deviation;
        var metres = (rough > 0 ? metric.OfSurfaces : metric.OfBodies)(own, theirs, double.PositiveInfinity);
        if (!double.IsFinite(metres))
        {
            // Only the coarse facets overlap in plan.
            return new(other, rough, Math.Max(0, rough - coarse.Shortfall), double.PositiveInfinity);
        }

        var isMuchFiner = fine.Excess + fine.Shortfall < 0.5 * (coarse.Excess + coarse.Shortfall);
        return isMuchFiner && Math.Round(metres - rough, Decimals) == 0
            ? new(other, metres, metres, metres)
            : new(other, metres, Math.Max(0, metres - fine.Shortfall), metres + fine.Excess);
    }

    private void WritePair(ProximityKind kind, WrittenElement subject, Neighbour neighbour)
    {
        if (!_written.Add((kind, subject.Node, neighbour.Other.Node)))
        {
            return;
        }

        var pair = graph.Iri(Namespaces.Pair + _written.Count.ToString(CultureInfo.InvariantCulture));
        graph.Add(subject.Node, graph.Iri(Proximity.IriOf(kind)), pair);
        graph.Add(pair, graph.Iri(Iris.Other), neighbour.Other.Node);
        graph.Add(pair, graph.Iri(Iris.Metres), graph.Number(Math.Round(neighbour.Metres, Decimals)));
        graph.AddBounds(pair, Math.Round(neighbour.Least, Decimals), Math.Round(neighbour.Most, Decimals));
        if (neighbour.Least < neighbour.Most)
        {
            WriteApproximation(subject);
            WriteApproximation(neighbour.Other);
        }

        var rough = ((WrittenElement[])[subject, neighbour.Other])
            .Where(element => isForOlderQueries && double.IsInfinity(shapes.BodyOf(element).Deviation.Excess));
        foreach (var element in rough)
        {
            graph.Add(element.Node, graph.Iri(Iris.NoShape), graph.Text(shapes.ApproximationOf(element)!));
        }
    }

    /// <summary>A flat wall with a round opening is approximate too.</summary>
    private void WriteApproximation(WrittenElement element)
    {
        if (shapes.ApproximationOf(element) is { } approximation)
        {
            graph.Add(element.Node, graph.Iri(Iris.Approximation), graph.Text(approximation));
        }
    }

    private void WriteFrames(List<WrittenElement> elements)
    {
        if (!elements.DistinctBy(element => element.Model.Group).Skip(1).Any())
        {
            return;
        }

        foreach (var element in elements)
        {
            graph.Add(element.Node, graph.Iri(Iris.Frame), graph.Text(element.Model.Group));
            if (isForOlderQueries && shapes.HasShape(element))
            {
                graph.Add(element.Node, graph.Iri(Iris.NoShape), graph.Text("the linked files cannot be brought together"));
            }
        }
    }

    private sealed record Neighbour(WrittenElement Other, double Metres, double Least, double Most);
}

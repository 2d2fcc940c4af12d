using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>Writes which elements pass through or duplicate each other, and gaps where their shapes cannot tell.</summary>
internal sealed class OverlapWriter(GraphBuilder graph, ElementShapes shapes, GapWriter gaps, Whereabouts whereabouts)
{
    /// <summary>Metres by which a curved shape may reach past the box around its facets.</summary>
    private const double Bulge = 0.02;

    private const string Shapeless = "an element of this class that may be near has no shape";

    private readonly HashSet<(EdgeKey, int, int)> _undecided = [];

    public void Write(Pairing pairing, EdgeKey edge)
    {
        if (pairing.From.Count == 0 || pairing.To.Count == 0)
        {
            return;
        }

        var possible = new PossiblePairs(edge, gaps, whereabouts, (a, b) => Boxes.Meet(a, b, 0));
        var subjects = shapes.Require(pairing.From);
        var others = shapes.Require(pairing.To);
        var index = new BodyIndex(others, shapes);
        var onBothSides = subjects.Intersect(others).ToHashSet();
        foreach (var (subject, found) in subjects.Zip(shapes.InParallel(subjects, each => Find(each, index, edge, onBothSides))))
        {
            found.ForEach(overlap => Write(edge, subject, overlap));
        }

        gaps.NoteOverlapsWithoutShape(edge, pairing.From.Except(subjects).Concat(pairing.To.Except(others)));
        possible.NoteShapelessTargets(subjects, pairing.To.Except(others).Where(each => CouldMeet(edge, each)), Shapeless);
        possible.NoteShapelessTargets(others, pairing.From.Except(subjects).Where(each => CouldMeet(edge, each)), Shapeless);
        possible.NoteFilesApart(subjects, pairing.To);
        possible.NoteFilesApart(others, pairing.From);
    }

    private static bool IsPartOf(WrittenElement part, WrittenElement whole) =>
        part.Instance == whole.Instance || (part.Model.Parts.Inverse.First(part.Instance) is not null
            && Links.Reach([part.Instance], instance => part.Model.Parts.Inverse[instance]).Contains(whole.Instance));

    private static bool? Judge(EdgeKey edge, Body a, Body b)
    {
        if (edge.Edge == Edge.IsDuplicateOf)
        {
            return Duplicates.OfTrueShapes(a, b);
        }

        var overlaps = Overlaps.OfTrueShapes(a, b);
        return edge.Depth <= Body.Tolerance || overlaps == false ? overlaps : overlaps & Penetration.Exceeds(a, b, edge.Depth);
    }

    /// <summary>What was never given a body can be in the way of something, but is no copy of one that was.</summary>
    private bool CouldMeet(EdgeKey edge, WrittenElement shapeless) => edge.Edge != Edge.IsDuplicateOf
        || shapes.Store.ResultOf(shapeless.Model, shapeless.Instance).Failure != ShapeReader.NoBody;

    private List<Overlap> Find(WrittenElement subject, BodyIndex index, EdgeKey edge, HashSet<WrittenElement> onBothSides)
    {
        List<Overlap> found = [];
        foreach (var other in index.Near(subject, shapes.GrossBodyOf(subject).Bounds, Bulge))
        {
            var isFoundByOther = other.Node <= subject.Node && onBothSides.Contains(subject) && onBothSides.Contains(other);
            if (isFoundByOther || IsPartOf(subject, other) || IsPartOf(other, subject))
            {
                continue;
            }

            var overlaps = Judge(edge, shapes.BodyOf(subject), shapes.BodyOf(other))
                ?? Judge(edge, shapes.FineBodyOf(subject), shapes.FineBodyOf(other));
            if (overlaps != false)
            {
                found.Add(new(other, IsCertain: overlaps == true));
            }
        }

        return found;
    }

    private void Write(EdgeKey edge, WrittenElement subject, Overlap overlap)
    {
        var other = overlap.Other;
        if (overlap.IsCertain)
        {
            graph.Add(subject.Node, graph.Iri(edge.Iri), other.Node);
            graph.Add(other.Node, graph.Iri(edge.Iri), subject.Node);
        }
        else if (_undecided.Add((edge, Math.Min(subject.Node, other.Node), Math.Max(subject.Node, other.Node))))
        {
            gaps.NotePossible(edge, [subject], [other], Undecided(subject, other));
            gaps.NotePossible(edge, [other], [subject], Undecided(other, subject));
        }
    }

    private string Undecided(WrittenElement subject, WrittenElement other)
    {
        string?[] approximations = [shapes.ApproximationOf(subject), shapes.ApproximationOf(other)];
        var how = string.Join(" and ", approximations.OfType<string>().Distinct());
        var partner = $"{other.Instance.Entity.Name} #{other.Instance.Id}";
        return $"its overlap with {partner} lies within the error of their shapes, as {how}";
    }

    private sealed record Overlap(WrittenElement Other, bool IsCertain);
}

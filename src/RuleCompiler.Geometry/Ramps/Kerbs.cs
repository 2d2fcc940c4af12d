using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Ramps;

/// <summary>The upright faces of a ramp's own bodies: kerbs, posts and parapets, which narrow its surface.</summary>
internal sealed class Kerbs
{
    private static readonly Vector3D Ankle = new(0, 0, 0.03);

    private readonly Facet[] _faces;
    private readonly BoxTree _tree;

    public Kerbs(IEnumerable<Facet> facets)
    {
        _faces = [.. facets.Where(facet => facet.Normal is { } normal && Math.Abs(normal.Z) < 0.75)];
        _tree = new(Array.ConvertAll(_faces, face => face.Bounds));
    }

    /// <summary>A point of the deck for each face that stands on it.</summary>
    public IEnumerable<Vector3D> FeetOn(Deck deck) =>
        from face in _faces
        let centre = (face.A + face.B + face.C) * (1.0 / 3)
        from pane in deck.Over(centre).Take(1)
        let foot = pane.Onto(centre)
        where face.Bounds.Min.Z < foot.Z + Ankle.Z && face.Bounds.Max.Z > foot.Z + Ankle.Z
        select foot;

    /// <summary>The longest part of a line on the deck that none of them crosses.</summary>
    public Stretch FreePartOf(Stretch line)
    {
        var from = line.From + Ankle;
        var to = line.To + Ankle;
        var near = _faces.Length == 0 ? [] : _tree.Near(Boxes.Around(from, to), 0);
        var hits = near.Select(i => _faces[i]).Where(face => face.IsHitBy(from, to)).Select(face => face.Crossing(from, to));
        List<double> stops = [0, .. hits.Order(), 1];
        return stops.Zip(stops.Skip(1), (start, end) => new Stretch(line.At(start), line.At(end))).MaxBy(part => part.Length);
    }
}

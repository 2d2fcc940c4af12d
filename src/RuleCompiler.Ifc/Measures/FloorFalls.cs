using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>How steeply the floor of a room falls towards its drains.</summary>
internal sealed class FloorFalls(Surroundings surroundings)
{
    /// <summary>Metres from the underside of a space within which its floor's finish lies.</summary>
    private const double Finish = 0.3;

    /// <summary>Metres that a floor may go on falling past the middle of a drain.</summary>
    private const double PastDrain = 0.3;

    private const double Steepest = 0.3;

    /// <summary>Metres along the walls, and square metres anywhere, that do not count.</summary>
    private const double Rim = 0.02, Scrap = 0.02;

    public FactAlgorithm Algorithm => new("shape.fallToDrain", ["Space"], Measure);

    private static double FallOf(Pane pane, Figure part, List<Vector3D> drains)
    {
        var fall = pane.Gradient.Length();
        var lowest = part.Loops.SelectMany(loop => loop).Min(corner => pane.Onto(corner).Z);
        return drains.Exists(drain => pane.Onto(drain).Z <= lowest + (fall * PastDrain)) ? fall : 0;
    }

    private Measured Measure(ModelElement space)
    {
        if (RoomFloors.In(surroundings).Of(space) is not { Floor: var floor })
        {
            return Measured.Unknown("its shape covers no floor");
        }

        var band = Boxes.Grown(floor.Bounds, Finish);
        if (surroundings.ShapelessNear(space.Model, band, "WasteTerminal").FirstOrDefault() is { } shapeless)
        {
            return Measured.Unknown($"{shapeless.Label} has no shape");
        }

        var drains = surroundings.Near(space.Model, band, "WasteTerminal")
            .Select(drain => Boxes.Middle(surroundings.WhereIs(drain))).Where(floor.Figure.Grown(Rim).Contains).ToList();
        if (drains.Count == 0)
        {
            return Measured.Of(0, "its floor has no drain");
        }

        var facets = surroundings.Near(space.Model, band, "Slab", "Covering")
            .SelectMany(each => surroundings.GrossBodyOf(each).FacetsNear(band, 0));
        var deck = new Deck(Pane.Among(facets, Steepest));
        var inside = floor.Figure.Grown(-Rim);
        var tops = (
            from pane in deck.Panes
            let part = Figure.Of([pane.Facet]).Intersect(inside)
            where part.Area > Scrap
            let point = pane.Onto(part.InnerPoint())
            where deck.Over(point).All(other => other.Onto(point).Z <= point.Z + 1e-5)
            select (Fall: FallOf(pane, part, drains), Point: point, pane.Gradient)).ToList();
        if (tops.Count == 0)
        {
            return Measured.Unknown("no slab or flooring is modelled in it");
        }

        var (least, at, gradient) = tops.MinBy(top => top.Fall);
        var note = least == 0 ? "a part of its floor does not fall to a drain" : "where its floor is flattest";
        return Measured.Of(least, note, new Evidence("slope", [at, at - ((gradient.Normalized ?? default) * PastDrain)]));
    }
}

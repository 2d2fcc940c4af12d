using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Ramps;
using RuleCompiler.Ifc.Elements;
using static System.FormattableString;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The least free height over a ramp's walking surface.</summary>
internal sealed class RampHeadroom(Surroundings surroundings)
{
    /// <summary>Metres up to which something is a finish, or the floor that the ramp runs into.</summary>
    private const double Underfoot = 0.15;

    /// <summary>Metres up to which the ramp's own body is a kerb or a rail, and not a higher turn.</summary>
    private const double OwnRail = 1.3;

    private readonly Ramps _ramps = Ramps.In(surroundings);

    public FactAlgorithm Algorithm => new("shape.headroom", Ramps.Classes, Measure);

    private Measured Measure(ModelElement element)
    {
        var found = _ramps.Of(element);
        if (found.Ramp is not { } ramp)
        {
            return Measured.Unknown(found.Failure!);
        }

        var bounds = ramp.Panes.Select(pane => pane.Facet.Bounds).Aggregate((a, b) => Boxes.Around(a, b));
        var ceilings = surroundings.Near(element.Model, Clearance.Above(bounds), Overheads.Classes)
            .Select(other => CeilingOf(other, element, ramp)).OfType<Ceiling>().ToList();
        if ((ceilings.MinBy(ceiling => ceiling.Gap.Rise) ?? TopOfRoom(element, ramp)) is not { } lowest)
        {
            return Doubted(element, bounds, Estimate.Between(Overheads.Sky, double.PositiveInfinity), "nothing is above it");
        }

        var height = lowest.Gap.Rise;
        var stray = _ramps.StrayOf(element);
        var least = ceilings.Append(lowest).Min(ceiling => ceiling.Gap.Rise - ceiling.Deviation.Shortfall) - stray;
        var free = new Estimate(height, Math.Max(0, least), height + lowest.Deviation.Excess + stray);
        var note = Invariant($"{lowest.Element.Label} leaves {height * 1000:0} mm above it");
        return Doubted(element, bounds, free, note, new Evidence("height", [lowest.Gap.From, lowest.Gap.To]));
    }

    /// <summary>Something without a shape could hang lower.</summary>
    private Measured Doubted(ModelElement element, Box bounds, Estimate free, string note, params Evidence[] evidence)
    {
        var below = bounds with { Max = bounds.Max with { Z = bounds.Max.Z + free.Least } };
        return surroundings.ShapelessNear(element.Model, below, Overheads.Classes).FirstOrDefault() is { } shapeless
            ? Measured.Of(free with { Least = 0 }, $"{note}, and {shapeless.Label} has no shape", evidence)
            : Measured.Of(free, note, evidence);
    }

    private Ceiling? CeilingOf(ModelElement other, ModelElement element, Ramp ramp)
    {
        var wholes = element.Model.WithWholes(element.Instance);
        var isOwn = other.Model == element.Model && other.Model.WithWholes(other.Instance).Intersect(wholes).Any();
        return CeilingOf(other, ramp, isOwn ? OwnRail : Underfoot);
    }

    private Ceiling? CeilingOf(ModelElement other, Ramp ramp, double above)
    {
        var body = surroundings.BodyOf(other);
        var least = Clearance.Least(ramp.Panes, box => body.FacetsNear(box, 0), above);
        return least is { } gap ? new(other, gap, body.Deviation) : null;
    }

    private Ceiling? TopOfRoom(ModelElement element, Ramp ramp)
    {
        var top = ramp.Flights[^1];
        var head = new Stretch(top.Top, top.CentreLine[^2]).At(0.01) + new Vector3D(0, 0, 1);
        var room = surroundings.Near(element.Model, new(head, head), "Space")
            .FirstOrDefault(each => !surroundings.ShapeOf(each)!.HasGuessedHeight && surroundings.BodyOf(each).Contains(head));
        return room is null ? null : CeilingOf(room, ramp, OwnRail - Underfoot);
    }

    private sealed record Ceiling(ModelElement Element, Stretch Gap, Deviation Deviation);
}

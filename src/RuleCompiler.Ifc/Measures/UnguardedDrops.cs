using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Railings;
using RuleCompiler.Ifc.Elements;
using static System.FormattableString;

namespace RuleCompiler.Ifc.Measures;

/// <summary>How far one could fall from a stair or a ramp where nothing guards its edge.</summary>
internal sealed class UnguardedDrops(Surroundings surroundings)
{
    /// <summary>Metres below a walkway in which a floor is looked for.</summary>
    private const double Search = 30;

    /// <summary>Metres over a walkway's foot up to which it is taken to stand on the ground, if none is modelled.</summary>
    private const double Foot = 0.35;

    private const double GuardsWithin = 1.5;

    /// <summary>Rise per metre up to which a face may be a tread.</summary>
    private const double Level = 0.05;

    private static readonly string[] Floors = ["Slab", "Roof", "Site", "GeographicElement"];

    private readonly Walkways _walkways = new(surroundings);

    public static string[] Guards { get; } = ["Railing", "Wall", "CurtainWall", "Plate", "Member", "Column", "Window", "Door"];

    public FactAlgorithm Algorithm => new("shape.unguardedDrop", Walkways.Classes, Measure);

    private Measured Measure(ModelElement element)
    {
        var walkway = _walkways.Of(element);
        if (walkway.Pitch.Count == 0)
        {
            return Measured.Unknown(walkway.Failure ?? "it has no flight");
        }

        var body = surroundings.BodyOf(element);
        var around = Boxes.Grown(body.Bounds, GuardsWithin);
        var guards = surroundings.Near(element.Model, around, Guards).Select(surroundings.BodyOf).Append(body).ToList();
        var ground = GroundBelow(surroundings, element, around);

        // The pitch leaves out the last tread of a flight, so its edge there is none of the stair's.
        var own = new Deck(Pane.Among(body.Facets, Level));
        bool GoesOn(Brink brink) => brink.LandingOn(own) is { } tread && Math.Abs(tread.Z - brink.At.Z) <= Deck.Joint;

        var open = Brink.Around(new(Pane.Among(walkway.Pitch, double.MaxValue)))
            .Where(brink => !guards.Exists(brink.IsGuardedBy) && !GoesOn(brink)).ToList();

        var foot = body.Bounds.Min.Z;
        var landings = open.ConvertAll(brink =>
            brink.LandingOn(ground) ?? (brink.At.Z <= foot + Foot ? brink.At with { Z = foot } : null));
        var worst = open.Zip(landings).Where(fall => fall.Second is not null)
            .Select(fall => new Stretch(fall.Second!.Value, fall.First.At)).OrderByDescending(fall => fall.Rise).FirstOrDefault();
        var drop = Math.Max(worst.Rise, 0);
        Evidence[] evidence = drop > 0 ? [new("height", [worst.From, worst.From with { Z = worst.To.Z }])] : [];

        var most = landings.Contains(null) ? double.PositiveInfinity : drop;
        var shapeless = surroundings.ShapelessNear(element.Model, around, "Railing", "Wall", "Slab").FirstOrDefault();
        if (most > 0 && shapeless is not null)
        {
            return Measured.Of(Estimate.Between(0, most), $"{shapeless.Label} has no shape", evidence);
        }

        return landings.Contains(null)
            ? Measured.Of(Estimate.Between(drop, most), "no floor or terrain is modelled below one of its open edges", evidence)
            : Measured.Of(drop, Invariant($"its highest open edge is {drop * 1000:0} mm above what lies beside it"), evidence);
    }

    public static Deck GroundBelow(Surroundings surroundings, ModelElement element, Box around)
    {
        var below = around with { Min = around.Min with { Z = around.Min.Z - Search } };
        var floors = surroundings.Near(element.Model, below, Floors)
            .SelectMany(each => surroundings.BodyOf(each).FacetsNear(below, 0));
        var walkways = new Walkways(surroundings);
        var pitches = surroundings.Near(element.Model, below, Walkways.Classes).SelectMany(each => walkways.Of(each).Pitch);
        return new(Pane.Among(floors.Concat(pitches), double.MaxValue));
    }
}

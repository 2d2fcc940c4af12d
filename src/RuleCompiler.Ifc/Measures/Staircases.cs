using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Stairs;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Ifc.Values;

namespace RuleCompiler.Ifc.Measures;

/// <summary>A stair as it is walked, or why it is not understood, as a clause such as "its shape has no steps".</summary>
internal sealed record StairResult(Staircase? Staircase, string? Failure = null);

/// <summary>The steps of stairs and flights, each found once. Safe on any thread.</summary>
internal sealed class Staircases(Surroundings surroundings)
{
    private const string NoSteps = "its shape has no treads that follow each other";

    /// <summary>Metres from corner to corner. Plane geometry is not robust at any size.</summary>
    private const double Largest = 1000;

    private readonly ConcurrentDictionary<ModelElement, Lazy<StairResult>> _known = new();

    private StairSurroundings Around => field ??= new(surroundings, this);

    public static Staircases In(Surroundings surroundings) => surroundings.Shared(shared => new Staircases(shared));

    /// <summary>For a stair, or a flight. A flight has its share of the steps of its stair, with their numbers there.</summary>
    public StairResult Of(ModelElement element) => _known.GetOrAdd(element, _ => new(() => Find(element))).Value;

    /// <summary>The stair that an element is a part of, or else the element itself.</summary>
    public ModelElement WholeOf(ModelElement element) => element.Model.WithWholes(element.Instance)
        .Select(whole => surroundings.ElementOf(element.Model, whole)).LastOrDefault(whole => whole.IsA("Stair")) ?? element;

    public List<ModelElement> FlightsOf(ModelElement stair) =>
    [
        .. Links.Reach([stair.Instance], whole => stair.Model.Parts[whole]).Skip(1)
            .Select(part => surroundings.ElementOf(stair.Model, part)).Where(part => part.IsA("StairFlight")),
    ];

    /// <summary>What an element that has a shape is built of: itself if it has a body, else its parts but for railings.</summary>
    public IEnumerable<ModelElement> PiecesOf(ModelElement element)
    {
        var model = element.Model;
        static bool IsItsParts(StepInstance whole) => Bodies.Of(whole).Count == 0 && !whole.IsA("IfcRailing");

        return Links.Reach([element.Instance], whole => IsItsParts(whole) ? model.Parts[whole] : [])
            .Where(part => Bodies.Of(part).Count > 0 || model.Parts.First(part) is null)
            .Select(part => surroundings.ElementOf(model, part)).Where(part => !part.IsA("Railing"));
    }

    /// <summary>The predefined type of a covering; null for anything else.</summary>
    public static string? KindOfCovering(ModelElement element) =>
        element.IsA("Covering") ? PredefinedTypes.Effective(element.Instance, element.Model.Types.First(element.Instance)) : null;

    private StairResult Find(ModelElement element)
    {
        if (surroundings.Store.ResultOf(element.Model, element.Instance) is { Shape: null } missing)
        {
            return new(null, missing.Failure);
        }

        var whole = WholeOf(element);
        var isShare = element.IsA("StairFlight") && whole != element;
        return isShare && Of(whole).Staircase is { } stair && ShareOf(element, stair, whole) is { } share
            ? new(share)
            : FindAlone(element);
    }

    private Staircase? ShareOf(ModelElement flight, Staircase stair, ModelElement whole)
    {
        var flights = FlightsOf(whole).Where(HasShape).Select(surroundings.BodyOf).ToList();
        var isAllOfIt = flights.Count == 1 && stair.Bodies.SequenceEqual(flights);
        return isAllOfIt ? stair : stair.PartOn(surroundings.BodyOf(flight), flights);
    }

    private StairResult FindAlone(ModelElement element)
    {
        var pieces = PiecesOf(element).ToList();
        if (pieces.Find(piece => !HasShape(piece) && (piece.IsA("StairFlight") || piece.IsA("Slab"))) is { } shapeless)
        {
            return new(null, $"its part {shapeless.Label} has no shape");
        }

        pieces.RemoveAll(piece => !HasShape(piece));
        var bodies = pieces.ConvertAll(surroundings.BodyOf);
        if (bodies.Exists(body => double.IsInfinity(body.Deviation.Excess)))
        {
            return new(null, "its shape is known only roughly, as something is left uncut");
        }

        if (!bodies.TrueForAll(body => body.Bounds.Min.DistanceTo(body.Bounds.Max) < Largest))
        {
            return new(null, "its shape is too large for a stair");
        }

        if (Walk(element, pieces) is not { } stair)
        {
            return new(null, NoSteps);
        }

        // A flight of one rise may have no tread of its own.
        bool IsStepless(Body flight) => flight.Bounds.Max.Z - flight.Bounds.Min.Z > 2 * Runs.GreatestRise
            && stair.PartOn(flight, [flight]) is not { Steps.Count: > 1 };

        return pieces.Find(piece => piece.IsA("StairFlight") && IsStepless(surroundings.BodyOf(piece))) is { } stepless
            ? new(null, $"its part {stepless.Label} has no steps")
            : new(WithLooseLandings(stair, element, pieces));
    }

    private Staircase? Walk(ModelElement element, List<ModelElement> pieces)
    {
        var floors = Around.FloorsOf(element, pieces);
        return StepFinder.Find(pieces.ConvertAll(surroundings.BodyOf), floors) is { } stair
            ? stair with { Walls = Around.WallsOf(element), WhyOneMoreRise = Around.WhyOneMoreRise(element, stair, floors) }
            : null;
    }

    private Staircase WithLooseLandings(Staircase stair, ModelElement element, List<ModelElement> pieces) =>
        Around.LooseLandingsOf(element, stair).Except(pieces).ToList() is [_, ..] loose
        && Walk(element, [.. pieces, .. loose]) is { } whole && whole.Ascent.Count == stair.Ascent.Count
            ? whole
            : stair;

    private bool HasShape(ModelElement element) => surroundings.ShapeOf(element) is not null;
}

using System.Collections.Concurrent;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Stairs;
using RuleCompiler.Ifc.Derivations;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;

namespace RuleCompiler.Ifc.Measures;

/// <summary>A stair or a ramp as a way between floors.</summary>
/// <param name="Element">The whole of it.</param>
/// <param name="Line">Where one walks, from the bottom up. Empty if its shape is not understood.</param>
/// <param name="Bounds">Where it is, or could be.</param>
/// <param name="Uncertainty">Why it may not lead where it seems to; null if it does.</param>
internal sealed record Climb(ModelElement Element, IReadOnlyList<Vector3D> Line, Box Bounds, string? Uncertainty = null)
{
    public bool HasSteps => Element.IsA("Stair") || Element.IsA("StairFlight");
}

/// <summary>Where one steps from a climb onto a floor.</summary>
/// <param name="Corner">The index of a point of its line; -1 if it has no line.</param>
/// <param name="Floor">The floor.</param>
/// <param name="At">On the floor.</param>
internal sealed record ClimbEnd(int Corner, Floor Floor, Vector3D At);

/// <summary>Finds stairs and ramps as ways between floors. Safe on any thread.</summary>
internal sealed class Climbs(Surroundings surroundings)
{
    /// <summary>Metres from the end of a stair to a floor, across the margin of a void that is in no room.</summary>
    public const double Reach = 1.5;

    /// <summary>Metres by which the next floor may be farther than the nearest, and still be stepped onto.</summary>
    private const double AsNear = 0.05;

    private static readonly string[] Classes = ["Stair", "StairFlight", "Ramp", "RampFlight"];

    private readonly ConcurrentDictionary<ModelElement, Climb> _climbs = new();

    public static Climbs In(Surroundings surroundings) => surroundings.Shared(all => new Climbs(all));

    public IEnumerable<Climb> All(IfcModel model) => Within(model, Whereabouts.Anywhere);

    public IEnumerable<Climb> Near(Floor floor) => Within(floor.Model, Boxes.Grown(floor.Bounds, Reach));

    /// <summary>The floors that it starts from, ends at, or passes at a landing.</summary>
    public IEnumerable<ClimbEnd> EndsOf(Climb climb, IReadOnlyList<Floor> floors)
    {
        if (climb.Line.Count == 0)
        {
            var reach = Boxes.Grown(climb.Bounds, Passages.HighestStep);
            return floors.Where(floor => Boxes.Meet(floor.Bounds, reach, 0))
                .Select(floor => new ClimbEnd(-1, floor, floor.Lift(floor.Figure.NearestTo(Boxes.Middle(climb.Bounds)))));
        }

        bool IsLevel(int i, int next) => Math.Abs(climb.Line[i].Z - climb.Line[next].Z) < 0.01;
        var stops = Enumerable.Range(0, climb.Line.Count)
            .Where(i => i == 0 || i == climb.Line.Count - 1 || IsLevel(i, i - 1) || IsLevel(i, i + 1));
        return stops.SelectMany(corner => EndsAt(climb, corner, floors));
    }

    private static List<Vector3D>? LineOf(Staircase? stair)
    {
        if (stair is null)
        {
            return null;
        }

        // The pitch line meets the floor one going before the first nosing.
        var going = Staircase.Typical(stair.Steps.Select(step => step.Going)) ?? 0;
        List<Vector3D> line = [stair.Foot - (stair.Steps[0].Nosing.Forward * going), .. stair.PitchLine, stair.Head];
        return line.WithoutRepeats(0.001);
    }

    private IEnumerable<ClimbEnd> EndsAt(Climb climb, int corner, IReadOnlyList<Floor> floors)
    {
        var point = climb.Line[corner];
        var overhead = new Vector3D(0, 0, 1.3);
        double Gap(ClimbEnd end) => ((end.At - point) with { Z = 0 }).Length();

        var ends = floors.Where(floor => Boxes.Meet(floor.Bounds, new(point, point), Reach))
            .Select(floor => new ClimbEnd(corner, floor, floor.Lift(floor.Figure.NearestTo(point))))
            .Where(end => Gap(end) <= Reach && Math.Abs(end.At.Z - point.Z) <= Passages.HighestStep)
            .Where(end => Passages.In(surroundings).IsClear(end.Floor.Model, point + overhead, end.At + overhead)).ToList();

        // A room is worth a longer step than the scrap of slab before it.
        return ends.GroupBy(end => end.Floor.IsRoom).SelectMany(kind => kind.Where(end => Gap(end) <= kind.Min(Gap) + AsNear));
    }

    private IEnumerable<Climb> Within(IfcModel model, Box box)
    {
        var shaped = surroundings.Near(model, box, Classes).Where(IsWhole).Select(element => _climbs.GetOrAdd(element, Read));
        var shapeless = surroundings.ShapelessNear(model, box, Classes).Where(IsWhole)
            .Select(element => new Climb(element, [], surroundings.WhereIs(element), $"{element.Label} has no shape"));
        return shaped.Concat(shapeless);
    }

    private bool IsWhole(ModelElement element) => !element.Model.WithWholes(element.Instance).Skip(1)
        .Any(whole => Classes.Any(surroundings.ElementOf(element.Model, whole).IsA));

    private Climb Read(ModelElement element)
    {
        var climb = new Climb(element, [], surroundings.ShapeOf(element)!.Bounds);
        var line = climb.HasSteps
            ? LineOf(Staircases.In(surroundings).Of(element).Staircase)
            : Ramps.In(surroundings).Of(element).Ramp?.CentreLine;
        return line is null
            ? climb with { Uncertainty = $"the shape of {element.Label} is not understood" }
            : climb with { Line = line };
    }
}

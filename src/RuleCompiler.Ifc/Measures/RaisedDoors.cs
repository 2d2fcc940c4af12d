using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Routes;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Finds the door that looks like a room's way out in plan, but is drawn too high to step through.</summary>
internal sealed class RaisedDoors(Surroundings surroundings, RouteNetwork network)
{
    /// <summary>Metres in plan between a floor and the middle of its doors.</summary>
    private const double InWall = 0.3;

    private const double HighestSill = 1.2;

    /// <summary>Among more floors that are joined to each other, one door tells little.</summary>
    private const int MostFloors = 8;

    /// <summary>A clause about such a door of a room, or of the few that it leads to; null if there is none.</summary>
    public string? Around(ModelElement subject)
    {
        if (!subject.IsA("Space") || network.CellOf(subject) is not { } start)
        {
            return null;
        }

        List<Cell> joined = [start];
        for (var i = 0; i < joined.Count && joined.Count <= MostFloors; i++)
        {
            var beyond = network.Network.WaypointsOf(joined[i]).SelectMany(point => point.Links).Select(link => link.To.Cell);
            joined = [.. joined.Union(beyond.OfType<Cell>()).Take(MostFloors + 1)];
        }

        return joined.Count > MostFloors ? null : joined.SelectMany(cell => At(network.FloorOf(cell).Floor)).FirstOrDefault();
    }

    private IEnumerable<string> At(Floor floor) =>
        from door in surroundings.Near(floor.Model, Boxes.Grown(floor.Bounds, HighestSill), "Door")
        let bounds = surroundings.WhereIs(door)
        let middle = Boxes.Middle(bounds) with { Z = 0 }
        let nearest = floor.Figure.NearestTo(middle)
        let sill = bounds.Min.Z - floor.Lift(nearest).Z
        where (nearest - middle).Length() <= InWall && sill is > Passages.HighestStep and < HighestSill
        select $"{door.Label} starts {StepMeasures.Millimetres(sill)} above its floor";
}

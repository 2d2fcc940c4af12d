using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Stairs;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The least free height over the pitch of a stair or flight.</summary>
internal sealed class StairHeadroom(Surroundings surroundings)
{
    private readonly Staircases _stairs = Staircases.In(surroundings);

    public Measured Of(ModelElement element, Staircase stair)
    {
        var pitch = Headroom.PitchOf(stair, Headroom.SideMargin);
        if (pitch.Count == 0)
        {
            return Measured.Unknown("it has no tread");
        }

        var bounds = pitch.Select(facet => facet.Bounds).Aggregate((a, b) => Boxes.Around(a, b));
        Box UpTo(double height) => bounds with { Max = bounds.Max with { Z = bounds.Max.Z + height } };

        var clearances = Under(ObstaclesIn(element, UpTo(Overheads.Sky)), pitch);
        if (clearances.Count == 0)
        {
            clearances = Under(TopsOfRoomsReachedBy(element, stair), pitch);
        }

        clearances.AddRange(Under(CrossingsIn(element, UpTo(Overheads.Sky)), pitch).Where(each => IsInTheOpen(each, element)));
        var lowest = clearances.MinBy(clearance => clearance.Height.OnMesh);
        var unlimited = Estimate.Between(Overheads.Sky, double.PositiveInfinity);
        var height = clearances.Select(clearance => clearance.Height).Aggregate(unlimited, Estimate.Min);
        var note = lowest is null ? "nothing is above it" : Describe(lowest, element, stair);
        var shapeless = surroundings.ShapelessNear(element.Model, UpTo(height.Least), Overheads.Classes)
            .Where(other => !IsFloorFinish(other) && _stairs.WholeOf(other) != _stairs.WholeOf(element));
        if (shapeless.FirstOrDefault() is { } unseen)
        {
            height = height with { Least = 0 };
            note += $", and {unseen.Label} has no shape";
        }

        return Measured.Of(height, note, lowest is null ? [] : [StepMeasures.Line("height", lowest.From, lowest.To)]);
    }

    private static List<Clearance> Under(IEnumerable<Obstacle> obstacles, List<Facet> pitch) =>
    [
        .. from obstacle in obstacles
           let line = Headroom.Least(pitch, obstacle.Facets)
           where line is not null
           select new Clearance(obstacle, line.Value.From, line.Value.To),
    ];

    /// <summary>Not those of the rooms below, which a stair rises through.</summary>
    private IEnumerable<Obstacle> TopsOfRoomsReachedBy(ModelElement element, Staircase stair)
    {
        var whole = _stairs.Of(_stairs.WholeOf(element)).Staircase ?? stair;
        var last = whole.Ascent[^1].Nosing;
        var head = last.Middle + new Vector3D(0, 0, 0.5) - (last.Forward * 0.01);
        return
            from room in surroundings.Near(element.Model, new(head, head), "Space")
            let body = surroundings.BodyOf(room)
            where !surroundings.ShapeOf(room)!.HasGuessedHeight && body.Contains(head)
            select new Obstacle(room, [.. body.Facets.Where(facet => facet.Bounds.Max.Z > head.Z)], body.Deviation);
    }

    private string Describe(Clearance lowest, ModelElement element, Staircase stair)
    {
        var step = stair.Steps.MinBy(each => Math.Abs(each.Nosing.Middle.Z - lowest.From.Z))!;
        var obstacle = lowest.Obstacle.Element switch
        {
            var own when own == _stairs.WholeOf(element) => "the stair itself",
            var room when room.IsA("Space") => $"the top of {room.Label}",
            var other => other.Label,
        };
        return $"{obstacle} is {StepMeasures.Millimetres(lowest.Height.OnMesh)} above {StepMeasures.Name(step, "step")}";
    }

    private Obstacle PartOf(ModelElement element, Box box)
    {
        var body = surroundings.BodyOf(element);
        return new(element, body.FacetsNear(box, 0), body.Deviation);
    }

    /// <summary>A bulkhead or a pipe may cross a stair.</summary>
    private IEnumerable<Obstacle> CrossingsIn(ModelElement element, Box box) =>
        surroundings.Near(element.Model, box, "Wall", "PipeSegment").Select(other => PartOf(other, box));

    /// <summary>Nobody stands on the part of a stair that is built into a wall, so that wall is over no head.</summary>
    private bool IsInTheOpen(Clearance clearance, ModelElement element)
    {
        const double Margin = 0.005;
        var middle = (clearance.From + clearance.To) * 0.5;
        var walls = surroundings.Near(element.Model, Boxes.Grown(new(middle, middle), Margin), "Wall");
        return !walls.Select(surroundings.GrossBodyOf).Any(wall => wall.Contains(middle) || wall.Touches(middle, Margin));
    }

    private IEnumerable<Obstacle> ObstaclesIn(ModelElement element, Box box)
    {
        Obstacle Solid(ModelElement other) => PartOf(other, box);

        Obstacle Stair(ModelElement other) => _stairs.Of(other).Staircase is { } stair
            ? new(other, Headroom.UndersideOf(stair), Deviation.None)
            : Solid(other);

        var near = surroundings.Near(element.Model, box, Overheads.Classes).Where(other => !IsFloorFinish(other))
            .ToLookup(other => other.IsA("Stair") || other.IsA("StairFlight"));
        var solids = near[false];
        var stairs = near[true].Select(_stairs.WholeOf).Distinct();

        // Where a stair is not understood as a whole, the flight that is being measured is no obstacle to itself.
        var parts = stairs.SelectMany(whole => _stairs.Of(whole).Staircase is null ? ShapedPieces(whole) : [whole]);
        return solids.Select(Solid).Concat(parts.Select(Stair));
    }

    private IEnumerable<ModelElement> ShapedPieces(ModelElement whole) =>
        (surroundings.ShapeOf(whole) is null ? _stairs.FlightsOf(whole) : _stairs.PiecesOf(whole))
        .Where(piece => surroundings.ShapeOf(piece) is not null && !piece.IsA("Member"));

    private static bool IsFloorFinish(ModelElement element) => Staircases.KindOfCovering(element) is "FLOORING";

    private sealed record Obstacle(ModelElement Element, List<Facet> Facets, Deviation Deviation);

    private sealed record Clearance(Obstacle Obstacle, Vector3D From, Vector3D To)
    {
        public Estimate Height
        {
            get
            {
                var height = To.Z - From.Z;
                return new(height, Math.Max(0, height - Obstacle.Deviation.Shortfall), height + Obstacle.Deviation.Excess);
            }
        }
    }
}

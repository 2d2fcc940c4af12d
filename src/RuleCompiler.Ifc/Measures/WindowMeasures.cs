using RuleCompiler.Geometry.Fillings;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Stairs;
using RuleCompiler.Ifc.Derivations;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>A window's sill, its glazed area, and what lies outside it.</summary>
internal sealed class WindowMeasures(Surroundings surroundings)
{
    /// <summary>Metres of finish that may lie on a storey's level.</summary>
    private const double ThickestFinish = 0.15;

    /// <summary>Metres from a window within which the floor of its room counts.</summary>
    private const double NearFloor = 0.8;

    /// <summary>Metres that a floor rises at most over one of <see cref="Strides"/>. What is steeper is a pitched roof.</summary>
    private const double SteepestStride = 0.004;

    private const string NoFloor = "it is in no room and on no storey";

    private static readonly Vector3D[] Strides = [new(0.02, 0, 0), new(0, 0.02, 0)];

    private readonly Doorways _doorways = surroundings.Shared(each => new Doorways(each.Store));

    public IEnumerable<FactAlgorithm> Algorithms =>
    [
        new("shape.sillAboveFloor", ["Window"], Sill),
        new("shape.floorOutside", ["Window"], FloorOutside),
        new("shape.glazedArea", ["Window"], window => GlazedAbove(window, Estimate.Exactly(double.NegativeInfinity))),
        new("shape.glazedAreaAbove", ["Window"], (window, lengths) =>
            FloorOf(window) is { } floor ? GlazedAbove(window, floor.Height + lengths[0]) : Measured.Unknown(NoFloor)),
    ];

    private static double FloorNear(Box window, Body room)
    {
        var below = window with { Min = window.Min with { Z = room.Bounds.Min.Z } };
        return room.FacetsNear(below, NearFloor).Where(facet => Math.Abs(facet.Normal?.Z ?? 0) > 0.9)
            .Select(facet => facet.Bounds.Min.Z).Where(height => height < window.Max.Z - (NearFloor / 2))
            .DefaultIfEmpty(room.Bounds.Min.Z).Min();
    }

    /// <summary>Near each end of an upright window, a step in front of it and a step behind.</summary>
    private static List<Vector3D> SpotsOnBothSides(Shape window)
    {
        if (Extents.NormalOf(window) is not { Z: > -0.1 and < 0.1 } normal)
        {
            return [];
        }

        var along = normal.Cross(Frame.Identity.Z);
        var (low, high) = Extents.Along(window, along);
        var toEnd = along * (0.4 * (high - low));
        Vector3D[] ends = [Boxes.Middle(window.Bounds) + toEnd, Boxes.Middle(window.Bounds) - toEnd];
        return [.. ends.SelectMany(end => (Vector3D[])[end + (normal * NearFloor), end - (normal * NearFloor)])];
    }

    private Measured Sill(ModelElement window)
    {
        if (FloorOf(window) is not { } floor)
        {
            return Measured.Unknown(NoFloor);
        }

        // A board or a trim may hang below the opening, and one opening may hold several windows.
        var bounds = surroundings.ShapeOf(window)!.Bounds;
        var opening = window.Model.Fillings.Inverse[window.Instance]
            .Min(each => surroundings.Store.ShapeOf(window.Model, each)?.Bounds.Min.Z);
        var sill = Boxes.Middle(bounds) with { Z = Math.Max(bounds.Min.Z, opening ?? bounds.Min.Z) };
        var line = new Evidence("height", [sill with { Z = floor.Height.Least }, sill]);
        return Measured.Of(-floor.Height + sill.Z, floor.Note, line);
    }

    private Measured FloorOutside(ModelElement window)
    {
        const double StepOrKerb = 0.5;
        if (FloorOf(window) is not { Height.Least: var level })
        {
            return Measured.Unknown(NoFloor);
        }

        var shape = surroundings.ShapeOf(window)!;
        var around = Boxes.Grown(shape.Bounds, NearFloor);
        around = around with { Min = around.Min with { Z = level - StepOrKerb } };
        var floors = new Floors([.. surroundings.Near(window.Model, around, "Slab", "Roof").Select(surroundings.BodyOf)], []);
        var walls = surroundings.Near(window.Model, around, "Wall").Select(surroundings.GrossBodyOf).ToList();
        double? TopAt(Vector3D spot) => floors.TopAt(spot, level - StepOrKerb, level + StepOrKerb);
        bool IsOverFloor(Vector3D spot) => TopAt(spot) is { } top && !walls.Exists(wall => wall.Contains(spot))
            && !Array.Exists(Strides, stride => TopAt(spot + stride) - top is > SteepestStride or < -SteepestStride);

        if (SpotsOnBothSides(shape) is [_, ..] spots && spots.TrueForAll(IsOverFloor))
        {
            return Measured.Of(true);
        }

        return surroundings.ShapelessNear(window.Model, around, "Slab").FirstOrDefault() is { } shapeless
            ? Measured.Unknown($"{shapeless.Label} has no shape")
            : Measured.Of(false);
    }

    private Measured GlazedAbove(ModelElement window, Estimate height)
    {
        var shape = surroundings.ShapeOf(window)!;
        if (!double.IsFinite(shape.Deviation.Excess))
        {
            return Measured.Unknown("a boolean of its shape is left uncut");
        }

        var glazing = Glazing.Of(shape);
        var loops = glazing.LoopsAbove(height.Least).ToList();
        var rim = loops.Sum(loop => loop.Select((corner, i) => corner.DistanceTo(loop[(i + 1) % loop.Length])).Sum());
        var stray = rim * Math.Max(shape.Deviation.Excess, shape.Deviation.Shortfall);
        var area = (glazing.AreaAbove(height) + Estimate.Between(-stray, stray)).AtLeast(0);
        var note = glazing.ShowsPanes ? null : "its shape does not tell the panes from the frame";
        return Measured.Of(area, note, loops.ConvertAll(loop => new Evidence("pane", [.. loop, loop[0]])));
    }

    private Floor? FloorOf(ModelElement window)
    {
        var bounds = surroundings.ShapeOf(window)!.Bounds;
        if (RoomsOf(window).ConvertAll(room => FloorOf(room, bounds)) is [_, ..] floors)
        {
            var height = Estimate.Between(floors.Min(), floors.Max());
            return new(height, height.IsExact ? null : "the floors of its rooms are at different heights");
        }

        return surroundings.Shared(each => new Levels(each)).HeightOfStoreyOf(window) is { } level
            ? new(Estimate.Between(level, level + ThickestFinish), "it is in no room, so its floor is known only by its storey")
            : null;
    }

    /// <summary>A finish may lie inside a space that starts at the bare slab.</summary>
    private double FloorOf(ModelElement space, Box window) => Math.Max(
        FloorNear(window, surroundings.GrossBodyOf(space)),
        RoomFloors.In(surroundings).Of(space)?.Levels[0].Height ?? double.NegativeInfinity);

    /// <summary>A terrace or a balcony counts only if there is no room indoors.</summary>
    private List<ModelElement> RoomsOf(ModelElement window)
    {
        if (_doorways.Of(window) is not { } doorway)
        {
            return [];
        }

        var areOutside = surroundings.Near(window.Model, doorway.Bounds, "Space")
            .Where(room => _doorways.OpensInto(doorway, window, surroundings.GrossBodyOf(room)))
            .ToLookup(IsOutside);
        return [.. areOutside[!areOutside.Contains(false)]];

        static bool IsOutside(ModelElement room) =>
            (room.Instance["InteriorOrExteriorSpace"].AsText() ?? room.Instance["PredefinedType"].AsText()) == "EXTERNAL";
    }

    private sealed record Floor(Estimate Height, string? Note);
}

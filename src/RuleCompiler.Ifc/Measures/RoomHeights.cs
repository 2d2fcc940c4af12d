using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Rooms;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The free heights of rooms.</summary>
internal sealed class RoomHeights(Surroundings surroundings)
{
    /// <summary>Metres over the top of a space in which its real ceiling is looked for.</summary>
    private const double Search = 2;

    /// <summary>What ends lower over the floor is a platform, or the balustrade of a stair from below.</summary>
    private const double LowestOverhead = 1.3;

    private const int TopOfSpace = -1;

    private const string NoFloor = "its shape covers no floor";
    private const string NothingOver = "it has only a footprint, and nothing is built over it";

    /// <summary>Those that can hang over half of a room.</summary>
    private static readonly string[] Ceilings = ["Slab", "Roof", "Covering"];

    private readonly ConcurrentDictionary<ModelElement, Cover?> _covers = new();

    public IEnumerable<FactAlgorithm> Algorithms =>
    [
        new("shape.headroom", ["Space"], space => Measure(space, free => free.Least(), "lowest under", Overheads.Classes)),
        new("shape.clearHeight", ["Space"], space => Measure(space, free => free.OfShare(0.5), "measured to", Ceilings)),
        new("shape.areaWithHeadroom", ["Space"], (space, lengths) => AreaWithHeadroom(space, lengths[0])),
    ];

    private Measured Measure(ModelElement space, Func<FreeHeights, FreeHeight?> measure, string wording, string[] decisive)
    {
        if (CoverOf(space) is not { } cover)
        {
            return Measured.Unknown(NoFloor);
        }

        if (measure(cover.WithTopOfSpace) is not { } found)
        {
            return Measured.Unknown(NothingOver);
        }

        var evidence = new Evidence("height", [found.End with { Z = found.End.Z - found.Metres }, found.End]);
        if (ShapelessOver(space, decisive) is { } shapeless)
        {
            return Measured.Of(
                Estimate.Between(0, found.Metres), $"{shapeless.Label} has no shape, and may hang lower", evidence);
        }

        if (found.Owner != TopOfSpace)
        {
            var element = cover.Elements[found.Owner];
            var (excess, shortfall) = DeviationAt(element, found.End);
            var most = Math.Min(found.Metres + excess, cover.SearchedHeight);
            return Measured.Of(Estimate.Between(found.Metres - shortfall, most), $"{wording} {element.Label}", evidence);
        }

        // A space that is drawn short of the slab may stand for a ceiling that nobody modelled, or be just a default.
        if (measure(cover.BuiltAlone) is { } toBuilt && toBuilt.Metres > found.Metres + Body.Tolerance)
        {
            var note = $"the space ends below {cover.Elements[toBuilt.Owner].Label}";
            return Measured.Of(Estimate.Between(found.Metres, toBuilt.Metres), note, evidence);
        }

        return Measured.Of(found.Metres, $"{wording} the top of the space", evidence);
    }

    private Measured AreaWithHeadroom(ModelElement space, double metres)
    {
        if (CoverOf(space) is not { } cover)
        {
            return Measured.Unknown(NoFloor);
        }

        var lower = cover.WithTopOfSpace;
        if (lower.Least() is null)
        {
            return Measured.Unknown(NothingOver);
        }

        var deviations = cover.Elements.Select(element => surroundings.ShapeOf(element)!.Deviation)
            .Append(Deviation.None).ToList();
        var built = cover.BuiltAlone;
        var higher = built.Least() is null ? lower : built;
        var most = higher.AreaFreeTo(metres - deviations.Max(deviation => deviation.Excess));
        if (ShapelessOver(space, Overheads.Classes) is { } shapeless)
        {
            return Measured.Of(Estimate.Between(0, most), $"{shapeless.Label} has no shape, and may hang lower");
        }

        var least = lower.AreaFreeTo(metres + deviations.Max(deviation => deviation.Shortfall)) - lower.UncoveredArea();
        return Measured.Of(Estimate.Between(Math.Clamp(least, 0, most), most), "measured up from the floor");
    }

    private Cover? CoverOf(ModelElement space) => _covers.GetOrAdd(space, FindCover);

    private Cover? FindCover(ModelElement space)
    {
        if (RoomFloors.In(surroundings).Of(space) is not { } room)
        {
            return null;
        }

        var shape = surroundings.ShapeOf(space)!;
        var column = shape.Bounds with { Max = shape.Bounds.Max + new Vector3D(0, 0, Search) };
        var elements = surroundings.Near(space.Model, column, Overheads.Classes)
            .Where(element => IsOverhead(element, room)).ToList();
        var built = elements.SelectMany((element, owner) =>
            surroundings.BodyOf(element).FacetsNear(column, 0).Select(facet => new Overhead(facet, owner)));
        var top = shape.HasGuessedHeight ? [] : room.Solid.Top.Select(facet => new Overhead(facet, TopOfSpace));
        var builtAlone = new FreeHeights(WithoutOwnStairs(room, elements), built);
        return new(elements, builtAlone, builtAlone.With(top), column.Max.Z - room.Floor.Height);
    }

    private ModelElement? ShapelessOver(ModelElement space, string[] classes) =>
        surroundings.ShapelessNear(space.Model, surroundings.ShapeOf(space)!.Bounds, classes).FirstOrDefault();

    /// <summary>
    /// A stair that starts in a room comes down to its floor, which says nothing of the room. It has its own headroom.
    /// </summary>
    private IReadOnlyList<FloorLevel> WithoutOwnStairs(Room room, List<ModelElement> elements)
    {
        var floor = room.Floor;
        var own = elements.Where(element => element.IsA("Stair") || element.IsA("StairFlight") || element.IsA("Ramp"))
            .Select(surroundings.GrossBodyOf)
            .Where(body =>
                Silhouettes.Between(body, floor.Height + 0.02, floor.Height + 0.4).Intersect(floor.Figure).Area > 0.05)
            .ToList();
        if (own.Count == 0)
        {
            return room.Levels;
        }

        var taken = Figure.Union(own.Select(body => Figure.Of(body.Facets))).Grown(0.02);
        List<FloorLevel> left = [.. room.Levels.Select(level => level with { Figure = level.Figure.Except(taken) })];
        return left.Exists(level => !level.Figure.Grown(-0.1).IsEmpty) ? left : room.Levels;
    }

    /// <summary>The flat underside of a slab is exact, whatever curves its edges have.</summary>
    private Deviation DeviationAt(ModelElement element, Vector3D point)
    {
        var shape = surroundings.ShapeOf(element)!;
        var isAtTrueBottom = Math.Abs(point.Z - shape.Bounds.Min.Z) < Estimate.Noise && shape.Reach(Frame.Identity.Z * -1).IsExact
            && Math.Abs(shape.Reach(Frame.Identity.Z * -1).Least + point.Z) < Estimate.Noise;
        return isAtTrueBottom && double.IsFinite(shape.Deviation.Excess) ? Deviation.None : shape.Deviation;
    }

    /// <summary>Not a floor, and not the cladding of a wall.</summary>
    private bool IsOverhead(ModelElement element, Room room)
    {
        var shape = surroundings.ShapeOf(element)!;
        return shape.Bounds.Max.Z > room.Floor.Height + LowestOverhead
            && (!element.IsA("Covering") || Math.Abs(Extents.NormalOf(shape)?.Z ?? 0) > 0.2);
    }

    /// <summary>A room's floor and what is over it. The owner of a built face is an index into the elements.</summary>
    private sealed record Cover(
        List<ModelElement> Elements, FreeHeights BuiltAlone, FreeHeights WithTopOfSpace, double SearchedHeight);
}

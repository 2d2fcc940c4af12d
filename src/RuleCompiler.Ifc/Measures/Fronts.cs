using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Finds the side of an element that faces away from its wall.</summary>
internal sealed class Fronts(Surroundings surroundings)
{
    /// <summary>Metres that an element may stand off from its wall.</summary>
    private const double WidestGap = 0.4;

    /// <summary>Two walls whose distances differ by fewer metres could each be its wall.</summary>
    private const double Tie = 0.03;

    /// <summary>Metres by which a counter may reach beyond a basin that is set into it.</summary>
    private const double WidestRim = 0.3;

    /// <summary>Metres of floor before a door that are too few to be a room.</summary>
    private const double WidestSliver = 0.2;

    /// <summary>The sides that could be the front: two in a corner, and all four away from any wall.</summary>
    public List<Front> Of(ModelElement element, Room room)
    {
        var shape = surroundings.ShapeOf(element)!;
        var axis = AxisOf(shape, room.Floor.Figure);
        var across = Frame.Identity.Z.Cross(axis);
        List<Front> sides = [SideOf(shape, axis), SideOf(shape, across), SideOf(shape, axis * -1), SideOf(shape, across * -1)];
        var gaps = sides.ConvertAll(side => GapToWall(element, side));
        if (gaps.Min() > WidestGap)
        {
            var outside = room.Floor.Figure.Grown(1).Except(room.Floor.Figure);
            gaps = sides.ConvertAll(side => outside.EnteredAt(side.Middle, side.Outward, WidestGap) ?? double.PositiveInfinity);
        }

        bool IsAtWall(int side) => gaps[side % sides.Count] <= Math.Min(gaps.Min() + Tie, WidestGap);

        var fronts = sides.Where((_, i) => IsAtWall(i + 2) && !IsAtWall(i)).ToList();
        return (fronts.Count > 0 ? fronts : sides).ConvertAll(front => BeyondCounter(front, element, room));
    }

    /// <summary>The faces of the wall around a door or a window, on each side that has a floor.</summary>
    public List<Front> OfFilling(ModelElement element, Figure floors)
    {
        var shape = surroundings.ShapeOf(element)!;
        var normal = Extents.LevelNormalOf(shape);
        return
        [
            .. from side in (Front[])[SideOf(shape, normal), SideOf(shape, normal * -1)]
               let reveal = RevealBefore(side, floors)
               where reveal is not null
               select side with { Middle = side.Middle + (side.Outward * reveal.Value) },
        ];
    }

    /// <summary>The room behind may be drawn past the door. That sliver is not the floor of this side.</summary>
    private static double? RevealBefore(Front side, Figure floors)
    {
        const double Hair = 1e-5;
        double? Entering(Figure figure, double from, double reach) =>
            from + figure.EnteredAt(side.Middle + (side.Outward * (from + Hair)), side.Outward, reach);

        var reveal = Entering(floors, 0, 2 * WidestGap);
        if (reveal is not < Hair)
        {
            return reveal;
        }

        var noFloor = side.Centred(side.Width, WidestGap).Figure.Except(floors);
        return Entering(noFloor, Body.Tolerance, WidestSliver) is { } end
            ? Entering(floors, end + Body.Tolerance, 2 * WidestGap) ?? reveal
            : reveal;
    }

    /// <summary>That of the nearest side of the room, unless the element is clearly turned.</summary>
    private static Vector3D AxisOf(Shape shape, Figure floor)
    {
        var middle = Boxes.Middle(shape.Bounds) with { Z = 0 };
        var nearest = floor.Edges.MinBy(edge => Segments.NearestOn(edge.From, edge.To, middle).DistanceTo(middle));
        var own = Extents.AxesOf(shape);
        Vector3D[] directions = [nearest.To - nearest.From, shape.Frame.X, own.X, own.Y];
        var frames = directions.Select(direction => (direction with { Z = 0 }).Normalized).OfType<Vector3D>()
            .Select(x => Frame.FromAxes(default, null, x));
        return Extents.Tightest(frames, frame => SideOf(shape, frame.X).Width * SideOf(shape, frame.Y).Width).X;
    }

    private static Front SideOf(Shape shape, Vector3D outward)
    {
        var along = Frame.Identity.Z.Cross(outward);
        var (low, high) = Extents.Along(shape, along);
        var reach = shape.Reach(outward);
        var onMesh = Extents.Along(shape, outward).High;
        var isBounded = double.IsFinite(reach.Most - reach.Least);
        var place = isBounded ? (reach.Least + reach.Most) / 2 : onMesh;
        return new((outward * place) + (along * ((low + high) / 2)), outward, high - low)
        {
            Play = isBounded ? (reach.Most - reach.Least) / 2 : WidestGap,
        };
    }

    private double GapToWall(ModelElement element, Front side)
    {
        var shape = surroundings.ShapeOf(element)!;
        var (back, front) = Extents.Along(shape, side.Outward);
        var inset = (front - back) / 2;
        var from = (side.Middle - (side.Outward * inset)) with { Z = Boxes.Middle(shape.Bounds).Z };
        var to = from + (side.Outward * (inset + WidestGap));
        var hit = surroundings.Near(element.Model, Boxes.Around(from, to), "Wall", "CurtainWall")
            .Where(wall => wall.Instance != element.Instance).Min(wall => surroundings.GrossBodyOf(wall).FirstHit(from, to));
        return hit is { } share ? Math.Max(0, (share * (inset + WidestGap)) - inset) : double.PositiveInfinity;
    }

    private Front BeyondCounter(Front front, ModelElement element, Room room)
    {
        var bounds = surroundings.ShapeOf(element)!.Bounds;
        var middle = Boxes.Middle(bounds) with { Z = 0 };
        var strip = front.Centred(front.Width, 2 * WidestRim).Figure;
        var rims =
            from counter in FreeFloors.In(surroundings).Of(room).Near(front.Middle, WidestRim)
            where counter.Element.IsA("FurnishingElement") && counter.Element.Instance != element.Instance
            where Figure.OfAll(counter.Plan.Most.Loops).Contains(middle)
            select counter.Plan.Most.Intersect(strip).Loops.SelectMany(loop => loop)
                .Select(corner => (corner - front.Middle).Dot(front.Outward)).DefaultIfEmpty().Max();
        var rim = rims.Where(each => each <= WidestRim).DefaultIfEmpty().Max();
        return front with { Middle = front.Middle + (front.Outward * rim) };
    }
}

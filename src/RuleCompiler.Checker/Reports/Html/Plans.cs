using Clipper2Lib;
using RuleCompiler.Checker.Models;
using RuleCompiler.Geometry.Meshing;

namespace RuleCompiler.Checker.Reports.Html;

/// <summary>Draws each level as an architect would: cut above the floor, looking down.</summary>
internal sealed class Plans
{
    private const double CutAboveFloor = 1.2;
    private const double Headroom = 2.1;

    private static readonly (string Layer, string[] Entities)[] Layers =
    [
        ("slabs", ["IfcSlab", "IfcRoof", "IfcFooting"]),
        ("rooms", ["IfcSpace"]),
        ("stairs", ["IfcStair", "IfcStairFlight", "IfcRamp", "IfcRampFlight"]),
        ("walls", ["IfcWall", "IfcColumn"]),
        ("openings", ["IfcOpeningElement"]),
        ("doors", ["IfcDoor"]),
        ("windows", ["IfcWindow", "IfcCurtainWall", "IfcPlate"]),
    ];

    private readonly ILookup<string, Figure> _figures;

    /// <param name="scene">The models.</param>
    /// <param name="levels">Their levels.</param>
    /// <param name="marked">The shapes that will be marked, which may be all that a model has.</param>
    public Plans(Scene scene, Levels levels, IEnumerable<Shape> marked)
    {
        var products = scene.Products([.. Layers.SelectMany(layer => layer.Entities)]);
        Sheet = new(products.Select(product => product.Shape).Concat(marked).FirstOrDefault()?.Bounds.Min ?? default);
        _figures = products.AsParallel().AsOrdered()
            .Select(product => new Figure(product, levels.Of(product), Sheet.Outline(product.Shape))).ToList()
            .ToLookup(figure => Layers.First(layer => layer.Entities.Any(figure.Product.Instance.IsA)).Layer);
    }

    public Sheet Sheet { get; }

    /// <summary>The heights of the levels that have rooms, or of all if none has, from the bottom up.</summary>
    public List<(Level Level, double Height)> WalkedFloors(Levels levels)
    {
        var withRooms = levels.All.Where(level => _figures["rooms"].Any(room => room.Level == level)).ToList();
        var floors =
            from level in withRooms.Count > 0 ? withRooms : levels.All
            let height = FloorOf(level)
            where height is not null
            orderby height
            select (level, height.Value);
        return [.. floors];
    }

    public PageStorey Draw(Level level, IEnumerable<Paths64> marks)
    {
        var rooms = Held("rooms");
        var floor = FloorOf(level);
        var cut = floor + CutAboveFloor;
        var walls = Between("walls", cut, cut) is { Count: > 0 } cutWalls ? cutWalls : Held("walls");
        var openings = Merged(Between("openings", cut, cut));
        var stairs = Between("stairs", floor - CutAboveFloor, cut);
        var layers = new Dictionary<string, List<Paths64>>
        {
            ["slabs"] = Outlines(Held("slabs")),
            ["rooms"] = Outlines(rooms),
            ["stairs"] = [.. stairs.SelectMany(stair => Sheet.Treads(stair.Product.Shape).Prepend(stair.Outline))],
            ["walls"] = [Clipper.Difference(Merged(walls), openings, FillRule.NonZero)],
            ["doors"] = Outlines(Between("doors", cut, cut)),
            ["windows"] = Outlines(Between("windows", cut, floor + Headroom)),
        };

        // Slabs often include the site's paving, which would leave the building small.
        var extent = layers.Where(layer => layer.Key != "slabs" || rooms.Count == 0).SelectMany(layer => layer.Value);
        Paths64 all = [.. extent.Concat(marks).SelectMany(outline => outline)];
        return new(
            level.Name,
            all.Count > 0 ? FrameFor(all, Merged(rooms)) : null,
            layers.ToDictionary(layer => layer.Key, layer => layer.Value.ConvertAll(Sheet.PathData)),
            rooms.ConvertAll(room => Label(room, Merged(stairs))))
        {
            Floor = floor is { } height ? Sheet.InSpace(new(0, 0, height))[2] : null,
        };

        List<Figure> Held(string layer) => [.. _figures[layer].Where(figure => figure.Level == level)];

        List<Figure> Between(string layer, double? low, double? high) =>
            low is null ? Held(layer) : [.. _figures[layer].Where(figure => figure.Bottom <= high && figure.Top >= low)];
    }

    // Some exporters leave every storey at zero, so the rooms know better where the floor is.
    private double? FloorOf(Level level)
    {
        var bottoms = _figures["rooms"].Where(room => room.Level == level).Select(room => room.Bottom).Order().ToList();
        return bottoms.Count > 0 ? bottoms[bottoms.Count / 2] : level.Height;
    }

    /// <summary>Garden walls and a marked site leave the building small too, unless only a corner of it has rooms.</summary>
    private static long[] FrameFor(Paths64 all, Paths64 rooms)
    {
        var whole = Sheet.BoxOf(all);
        var share = rooms.Count == 0 ? 1 : Clipper.Area(rooms) / whole[2] / whole[3];
        return Math.Abs(share) is > 0.05 and < 0.3 ? Sheet.BoxOf(rooms) : whole;
    }

    private static List<Paths64> Outlines(List<Figure> figures) => figures.ConvertAll(figure => figure.Outline);

    private static Paths64 Merged(List<Figure> figures) => [.. figures.SelectMany(figure => figure.Outline)];

    private static PageLabel Label(Figure room, Paths64 stairs)
    {
        string?[] lines = [room.Product.Instance["Name"].AsText(), room.Product.Instance["LongName"].AsText()];
        var clear = Clipper.Difference(room.Outline, stairs, FillRule.NonZero);
        var floor = Clipper.Area(clear) > Clipper.Area(room.Outline) / 4 ? clear : room.Outline;
        return new([.. lines.OfType<string>().Where(line => line.Length > 0).Distinct()], Sheet.PlaceForLabel(floor));
    }

    private sealed record Figure(Drawable Product, Level? Level, Paths64 Outline)
    {
        public double Bottom => Product.Shape.Bounds.Min.Z;

        public double Top => Product.Shape.Bounds.Max.Z;
    }
}

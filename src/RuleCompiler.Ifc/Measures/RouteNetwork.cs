using System.Collections.Concurrent;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Routes;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;

namespace RuleCompiler.Ifc.Measures;

/// <summary>What a route goes through from one floor to the next.</summary>
/// <param name="Element">The door, stair, ramp or lift; null for an open side.</param>
/// <param name="Uncertainty">Why it may not be a real way; null if it is.</param>
internal sealed record RouteWay(ModelElement? Element, string? Uncertainty) : Way
{
    public bool HasSteps { get; init; }

    public bool IsLift { get; init; }
}

/// <summary>Where one stands to reach an element, and how far that still is from it.</summary>
internal sealed record Approach(Waypoint At, double Metres);

/// <summary>The floors of the files that share coordinates, joined by their passages, stairs, ramps and lifts.</summary>
internal sealed class RouteNetwork
{
    /// <summary>Metres between the points at which a route may cross a threshold. It grows by millimetres for that.</summary>
    private const double Spacing = 0.15;

    private const int MostPoints = 60;

    /// <summary>Metres of a threshold that wheels take.</summary>
    private const double HighestSill = 0.05;

    /// <summary>Metres by which a threshold reaches into both of its floors. Any more would cut the corners of walls.</summary>
    private const double Overlap = 0.002;

    /// <summary>Metres by which an element may miss the floor or the ceiling of its room.</summary>
    private const double Lap = 0.05;

    /// <summary>Metres from a floor to an element that is reached from it, such as a door deep in its wall.</summary>
    private const double ArmsLength = 1;

    private readonly Surroundings _surroundings;
    private readonly Passages _passages;
    private readonly List<WalkableFloor> _floors;
    private readonly BoxTree _tree;
    private readonly Dictionary<Floor, Cell> _cells = [];
    private readonly Dictionary<Cell, WalkableFloor> _floorsOfCells = [];
    private readonly List<(Floor Floor, string Cause)> _unexplored = [];
    private readonly ConcurrentDictionary<ModelElement, List<Approach>> _approaches = new();

    public RouteNetwork(Surroundings surroundings, IfcModel model)
    {
        _surroundings = surroundings;
        _passages = Passages.In(surroundings);
        _floors = new WalkableFloors(surroundings).Of(model);
        _tree = new([.. _floors.Select(each => each.Floor.Bounds)]);

        var passages = FindPassages();
        AddCells(passages);
        passages.ForEach(AddPassage);
        AddClimbs(model);
        AddLifts(model);
        NoteWhatHasNoShape();
        IsCertain = _unexplored.Count == 0 && _floors.TrueForAll(floor => floor.Uncertainty is null)
            && passages.TrueForAll(passage => passage.Uncertainty is null);
    }

    public Network Network { get; } = new();

    /// <summary>No way in it is in doubt, and none may be missing, so a hopeful search finds what a cautious one does.</summary>
    public bool IsCertain { get; }

    /// <summary>The floors from which something without a usable shape may lead anywhere, and what that is.</summary>
    public IEnumerable<(Cell Cell, string Cause)> Unexplored => _unexplored.Select(each => (_cells[each.Floor], each.Cause));

    public WalkableFloor FloorOf(Cell cell) => _floorsOfCells[cell];

    /// <summary>Null for a space without a floor to walk on.</summary>
    public Cell? CellOf(ModelElement space) =>
        RoomFloors.In(_surroundings).Of(space) is { } room ? _cells.GetValueOrDefault(room.Floor) : null;

    /// <summary>Where an element is reached from. A door without a shape is where its opening is.</summary>
    public IReadOnlyList<Approach> ApproachesTo(ModelElement element) => _approaches.GetOrAdd(element, FindApproaches);

    private static IEnumerable<Vector3D> Along(IReadOnlyList<Vector3D> line)
    {
        var lengths = line.Zip(line.Skip(1), (from, to) => (to - from).Length()).ToList();
        var spacing = Math.Max(Spacing, lengths.Sum() / MostPoints);
        var walked = 0.0;
        yield return line[0];
        for (var i = 0; i < lengths.Count; i++)
        {
            for (var next = (Math.Floor(walked / spacing) + 1) * spacing; next < walked + lengths[i]; next += spacing)
            {
                yield return line[i] + ((line[i + 1] - line[i]) * ((next - walked) / lengths[i]));
            }

            walked += lengths[i];
        }

        yield return line[^1];
    }

    private List<Approach> FindApproaches(ModelElement element)
    {
        var opening = element.Model.Fillings.Inverse.First(element.Instance);
        var shape =
            _surroundings.ShapeOf(element) ?? (opening is { } cut ? _surroundings.Store.ShapeOf(element.Model, cut) : null);
        if (shape is null)
        {
            return [];
        }

        var bounds = shape.Bounds;
        var outline = Outline.Of(shape.Vertices);
        return [.. FloorsNear(Boxes.Grown(bounds, 4)).Where(floor => StandsOn(element, bounds, floor))
            .SelectMany(floor => Approaches(element, outline, bounds, floor))];
    }

    private bool StandsOn(ModelElement element, Box bounds, Floor floor)
    {
        var height = floor.Lift(Boxes.Middle(bounds)).Z;
        var top = floor.IsRoom ? _surroundings.WhereIs(floor.Owner).Max.Z : height + 2;
        return Boxes.GapInPlan(bounds, floor.Bounds) <= ArmsLength && (element.IsA("Door")
            ? Math.Abs(bounds.Min.Z - height) <= Passages.HighestStep + Lap
            : bounds.Max.Z > height - Lap && bounds.Min.Z < top + Lap);
    }

    private IEnumerable<Approach> Approaches(ModelElement element, List<Vector3D> outline, Box bounds, Floor floor)
    {
        var cell = _cells[floor];
        foreach (var point in Along([.. outline, outline[0]]).Concat(outline.Take(MostPoints)))
        {
            var at = cell.Lift(cell.Inner.NearestTo(point));
            var gap = ((at - point) with { Z = 0 }).Length();
            var height = Math.Clamp(bounds.Min.Z + Lap, at.Z + 1, at.Z + 2);
            if (gap <= ArmsLength && _passages.IsClear(floor.Model, at with { Z = height }, point with { Z = height }, element))
            {
                yield return new(new(at, cell), gap);
            }
        }
    }

    private List<Floor> FloorsNear(Box box) => _tree.Near(box, 0).Order().Select(i => _floors[i].Floor).ToList();

    /// <summary>Two rooms find their passages from both sides, and the side that finds more is kept.</summary>
    private List<Passage> FindPassages()
    {
        var order = _floors.Index().ToDictionary(each => each.Item.Floor, each => each.Index);
        var found = _surroundings.InParallel(_floors, each => _passages.From(
            each.Floor, FloorsNear(Passages.Around(each.Floor))
                .FindAll(other => each.Floor.IsRoom || order[other] > order[each.Floor])));
        return
        [
            .. found.SelectMany(passages => passages)
                .GroupBy(passage =>
                    (Math.Min(order[passage.From], order[passage.To]), Math.Max(order[passage.From], order[passage.To])))
                .SelectMany(pair => pair.GroupBy(passage => passage.From).MaxBy(side => side.Sum(each => each.Frontage.Width))!),
        ];
    }

    /// <summary>A threshold belongs to both of its floors, so that a route can cross it aslant.</summary>
    private void AddCells(List<Passage> passages)
    {
        var thresholds = passages.SelectMany(passage => (Floor[])[passage.From, passage.To], (passage, floor) => (passage, floor))
            .ToLookup(each => each.floor, each => each.passage.Frontage);
        var cells = _surroundings.InParallel(_floors, each =>
        {
            var joined = thresholds[each.Floor].Select(frontage => frontage.Threshold(Overlap))
                .Where(each.Free.Overlaps);
            var figure = Figure.Union([each.Free, .. joined]);
            return new Cell(figure.Simplified(2e-4), point => each.Floor.Lift(point).Z);
        });
        foreach (var (floor, cell) in _floors.Zip(cells))
        {
            _cells[floor.Floor] = cell;
            _floorsOfCells[cell] = floor;
            Network.Add(cell);
        }
    }

    private void AddPassage(Passage passage)
    {
        var way = new RouteWay(passage.Door, passage.Uncertainty) { HasSteps = passage.Step > HighestSill };
        foreach (var point in Along([.. passage.Frontage.Crossings.Select(crossing => crossing.Middle)]))
        {
            var here = Network.AddNearest(_cells[passage.From], point);
            var there = Network.AddNearest(_cells[passage.To], point);
            Network.Join(here, there, ((there.Position - here.Position) with { Z = 0 }).Length(), way);
        }
    }

    private void AddClimbs(IfcModel model)
    {
        var climbs = Climbs.In(_surroundings);
        foreach (var climb in climbs.All(model))
        {
            // A stair ends at the rim of its void, which a room's own figure may cover.
            var near = FloorsNear(Boxes.Grown(climb.Bounds, Climbs.Reach))
                .ToDictionary(floor => new Floor(floor.Owner, _cells[floor].Inner, point => floor.Lift(point).Z));
            var ends = climbs.EndsOf(climb, [.. near.Keys]).ToList();
            if (climb.Uncertainty is { } cause)
            {
                _unexplored.AddRange(ends.Select(end => (near[end.Floor], cause)));
                continue;
            }

            var way = new RouteWay(climb.Element, null) { HasSteps = climb.HasSteps };
            List<Waypoint> line = [.. climb.Line.Select(point => new Waypoint(point, null))];
            var landings = ends.Select(end => (line[end.Corner], Network.AddNearest(_cells[near[end.Floor]], end.At))).ToList();
            foreach (var (from, to) in line.Zip(line.Skip(1)).Concat(landings))
            {
                Network.Join(from, to, (to.Position - from.Position).Length(), way);
            }
        }
    }

    /// <summary>The ride itself is no way along a floor, and adds nothing.</summary>
    private void AddLifts(IfcModel model)
    {
        var lifts = new Lifts(_surroundings);
        foreach (var lift in lifts.Of(model))
        {
            var shaft = lifts.ShaftOf(lift);
            var outline = Outline.Of(_surroundings.ShapeOf(lift)!.Vertices);
            var car = new Waypoint(Boxes.Middle(shaft), null);
            var way = new RouteWay(lift, null) { IsLift = true };
            var stops = FloorsNear(Boxes.Grown(shaft, ArmsLength))
                .Where(floor => floor.Height > shaft.Min.Z - Passages.HighestStep && floor.Height < shaft.Max.Z - ArmsLength);
            foreach (var approach in stops.SelectMany(floor => Approaches(lift, outline, floor.Bounds, floor)))
            {
                Network.Join(car, Network.AddNearest(approach.At.Cell!, approach.At.Position), approach.Metres, way);
            }
        }
    }

    private void NoteWhatHasNoShape()
    {
        foreach (var floor in _floors.Select(each => each.Floor).Where(floor => floor.IsRoom))
        {
            var suspects = _surroundings.ShapelessNear(floor.Model, _surroundings.WhereIs(floor.Owner), "Space", "Door");
            if (suspects.FirstOrDefault(suspect => !_passages.IsShownByOpening(suspect)) is { } shapeless)
            {
                _unexplored.Add((floor, $"{shapeless.Label} has no shape"));
            }
        }
    }
}

namespace RuleCompiler.Ifc.Tests.Routes;

/// <summary>Three rows of three rooms, with doors, open sides, columns and two exits at random.</summary>
public class RandomPlanTests
{
    private const double Wall = 0.2;

    private readonly RouteScene _scene = new();
    private readonly List<Rectangle> _floors = [];
    private readonly List<Rectangle> _columns = [];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Travel_distances_agree_with_a_flood_fill(int seed)
    {
        var random = new Random(seed);
        var xs = Lines(random);
        var ys = Lines(random);
        List<Rectangle> rooms =
        [
            .. from i in Enumerable.Range(0, 3)
               from j in Enumerable.Range(0, 3)
               select new Rectangle(xs[i], ys[j], xs[i + 1] - xs[i] - Wall, ys[j + 1] - ys[j] - Wall),
        ];
        var spaces = rooms.ConvertAll(room => Furnish(room, random));
        List<Rectangle> exits = [.. random.GetItems([rooms[0], rooms[3], rooms[6]],
            2).Distinct().Select(room => new Rectangle(room.X + 0.3, 0, 0.9, Wall))];
        var facade = _scene.Add("Wall", new(0, 0, xs[^1], Wall));
        _floors.AddRange([.. rooms, .. exits]);

        var measured = _scene.Measure("travel", spaces, [.. exits.Select(exit => _scene.Door(facade, exit))]);

        var flood = new FloodFill(xs[^1], ys[^1], IsFree, exits);
        foreach (var (room, result) in rooms.Zip(measured))
        {
            var expected = flood.WorstIn(room);
            Assert.True(result.Number!.Value.Least == result.Number.Value.Most, result.Note);
            Assert.InRange(result.Number.Value.Most, (0.98 * expected) - 0.15, expected + 0.15);
        }
    }

    private static double[] Lines(Random random)
    {
        List<double> lines = [Wall];
        for (var i = 0; i < 3; i++)
        {
            lines.Add(lines[^1] + (random.Next(25, 45) / 10.0));
        }

        return [.. lines];
    }

    private bool IsFree(double x, double y) =>
        _floors.Exists(floor => floor.Contains(x, y)) && !_columns.Exists(column => column.Contains(x, y));

    private string Furnish(Rectangle room, Random random)
    {
        var east = new Rectangle(room.X + room.Width, room.Y, Wall, room.Depth);
        var north = new Rectangle(room.X, room.Y + room.Depth, room.Width, Wall);
        Part(east, east with { Y = east.Y + (random.Next(14) / 10.0), Depth = 0.9 }, random);
        Part(north, north with { X = north.X + (random.Next(14) / 10.0), Width = 0.9 }, random);
        _scene.Add("Column", new(east.X, north.Y, Wall, Wall));
        if (random.Next(2) == 0)
        {
            _columns.Add(new(room.X + 0.6, room.Y + 0.6, room.Width - 1.3, 0.3 + (random.Next(7) / 10.0)));
            _scene.Add("Column", _columns[^1]);
        }

        return _scene.Add("Space", room);
    }

    private void Part(Rectangle wall, Rectangle door, Random random)
    {
        var kind = random.Next(10);
        if (kind == 0)
        {
            _floors.Add(wall);
            return;
        }

        var built = _scene.Add("Wall", wall);
        if (kind < 7)
        {
            _scene.Door(built, door);
            _floors.Add(door);
        }
    }
}

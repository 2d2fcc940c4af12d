using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Tests.Measuring;

/// <summary>Compares the exact figures of random plans, turned and far away, with a grid that shares no code with them.</summary>
public class FittingTests
{
    private const double Cell = 0.02;
    private const double Length = 6;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 6)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Circles_are_as_large_as_a_flood_fill_finds(int seed)
    {
        var plan = new RandomPlan(seed);
        Vector3D[][] doors = [[plan.Place(0, 0.3), plan.Place(0, 1.2)], [plan.Place(Length, 0.3), plan.Place(Length, 1.2)]];

        Assert.Equal(2 * plan.Cells.Max(plan.ClearanceAt), Circles.Largest(plan.Floor, [])!.Diameter, 2 * Cell);
        Assert.Equal(plan.WidestFlood(), Circles.Largest(plan.Floor, doors)?.Diameter ?? 0, 3 * Cell);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_square_fits_inside_the_grids_largest_circle_but_not_around_it(int seed)
    {
        var plan = new RandomPlan(seed);
        var diameter = 2 * plan.Cells.Max(plan.ClearanceAt);
        var inside = diameter / Math.Sqrt(2);

        Assert.NotNull(RectangleSearch.Anywhere(plan.Floor, inside, inside).Found);
        Assert.Equal(new(null), RectangleSearch.Anywhere(plan.Floor, diameter + (2 * Cell), diameter + (2 * Cell)));
    }

    private sealed class RandomPlan
    {
        private readonly double _width;
        private readonly double _turn;
        private readonly List<(double X, double Y, double Long, double Wide)> _blocks = [];

        public RandomPlan(int seed)
        {
            var random = new Random(seed);
            double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());

            _width = Between(1.5, 3);
            _turn = Between(0, Math.Tau);
            for (var i = 0; i < 4; i++)
            {
                _blocks.Add((Between(0, Length), Between(-0.2, _width), Between(0.1, 1), Between(0.1, 1)));
            }
        }

        public Figure Floor =>
            Block(0, 0, Length, _width).Except(Figure.Union(_blocks.Select(each => Block(each.X, each.Y, each.Long, each.Wide))));

        public IEnumerable<(int X, int Y)> Cells =>
            from x in Enumerable.Range(0, (int)(Length / Cell)) from y in Enumerable.Range(0, (int)(_width / Cell)) select (x, y);

        public Vector3D Place(double x, double y) => new(
            500_000 + (x * Math.Cos(_turn)) - (y * Math.Sin(_turn)),
            5_000_000 + (x * Math.Sin(_turn)) + (y * Math.Cos(_turn)),
            0);

        public double ClearanceAt((int X, int Y) cell)
        {
            var x = cell.X * Cell;
            var y = cell.Y * Cell;
            var toSides = Math.Min(Math.Min(x, Length - x), Math.Min(y, _width - y));
            return Math.Min(toSides, _blocks.Min(each => double.Hypot(Gap(x, each.X, each.Long), Gap(y, each.Y, each.Wide))));
        }

        public double WidestFlood()
        {
            var clearances = Cells.ToDictionary(cell => cell, ClearanceAt);
            double fits = 0;
            for (var step = 1.0; step > Cell / 8; step /= 2)
            {
                fits += Floods(clearances, fits + step) ? step : 0;
            }

            return 2 * fits;
        }

        private static double Gap(double at, double start, double size) => Math.Max(0, Math.Max(start - at, at - start - size));

        private static bool Floods(Dictionary<(int X, int Y), double> clearances, double radius)
        {
            bool IsAtDoor((int X, int Y) cell, double x) =>
                double.Hypot((cell.X * Cell) - x, Gap(cell.Y * Cell, 0.3, 0.9)) <= radius + 0.5;

            var dry = clearances.Where(cell => cell.Value >= radius).Select(cell => cell.Key).ToHashSet();
            var wet = new Queue<(int X, int Y)>(dry.Where(cell => IsAtDoor(cell, 0)));
            while (wet.TryDequeue(out var cell))
            {
                if (IsAtDoor(cell, Length))
                {
                    return true;
                }

                (int, int)[] around = [(cell.X + 1, cell.Y), (cell.X - 1, cell.Y), (cell.X, cell.Y + 1), (cell.X, cell.Y - 1)];
                around.Where(dry.Remove).ToList().ForEach(wet.Enqueue);
            }

            return false;
        }

        private Figure Block(double x, double y, double length, double width) =>
            Figure.Of([Place(x, y), Place(x + length, y), Place(x + length, y + width), Place(x, y + width)]);
    }
}

namespace RuleCompiler.Ifc.Tests.Routes;

internal sealed record Rectangle(double X, double Y, double Width, double Depth)
{
    public bool Contains(double x, double y) => x > X && x < X + Width && y > Y && y < Y + Depth;
}

/// <summary>Walking distances on a fine grid, which shares no code with the product. They are up to 2% too long.</summary>
internal sealed class FloodFill
{
    private const double Size = 0.05;
    private const int Stride = 3;

    private readonly bool[,] _isFree;
    private readonly double[,] _metres;

    public FloodFill(double width, double depth, Func<double, double, bool> isFree, IEnumerable<Rectangle> goals)
    {
        _isFree = new bool[(int)(width / Size) + 1, (int)(depth / Size) + 1];
        _metres = new double[_isFree.GetLength(0), _isFree.GetLength(1)];
        PriorityQueue<(int X, int Y), double> open = new();
        foreach (var (x, y) in Squares())
        {
            _isFree[x, y] = isFree(Centre(x), Centre(y));
            _metres[x, y] = goals.Any(goal => goal.Contains(Centre(x), Centre(y))) ? 0 : double.PositiveInfinity;
            if (_metres[x, y] == 0)
            {
                open.Enqueue((x, y), 0);
            }
        }

        while (open.TryDequeue(out var square, out var metres))
        {
            if (metres == _metres[square.X, square.Y])
            {
                Spread(square.X, square.Y, open);
            }
        }
    }

    public double WorstIn(Rectangle room) =>
        Squares().Where(at => _isFree[at.X, at.Y] && room.Contains(Centre(at.X), Centre(at.Y))).Max(at => _metres[at.X, at.Y]);

    private static double Centre(int index) => (index + 0.5) * Size;

    private IEnumerable<(int X, int Y)> Squares() =>
        from x in Enumerable.Range(0, _isFree.GetLength(0)) from y in Enumerable.Range(0, _isFree.GetLength(1)) select (x, y);

    private bool IsFree(int x, int y) =>
        x >= 0 && y >= 0 && x < _isFree.GetLength(0) && y < _isFree.GetLength(1) && _isFree[x, y];

    private void Spread(int x, int y, PriorityQueue<(int X, int Y), double> open)
    {
        for (var right = -Stride; right <= Stride; right++)
        {
            for (var up = -Stride; up <= Stride; up++)
            {
                var metres = _metres[x, y] + (Size * Math.Sqrt((right * right) + (up * up)));
                if (IsFree(x + right, y + up) && metres < _metres[x + right, y + up] && IsFree(x + (right / 2), y + (up / 2)))
                {
                    _metres[x + right, y + up] = metres;
                    open.Enqueue((x + right, y + up), metres);
                }
            }
        }
    }
}

using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>A figure that is known within bounds. The two are the same object if it is exact.</summary>
internal sealed record Bounded(Figure Least, Figure Most)
{
    public bool IsExact => Least == Most;

    public static Bounded Around(Figure figure, Deviation deviation)
    {
        var least = deviation.Excess switch
        {
            0 => figure,
            double.PositiveInfinity => Figure.Empty,
            var excess => figure.Grown(-excess),
        };
        return new(least, deviation.Shortfall == 0 ? figure : figure.Grown(Math.Min(deviation.Shortfall, 1000)));
    }
}

/// <summary>What an element takes of a floor.</summary>
internal sealed record Obstacle(ModelElement Element, Bounded Plan)
{
    public Box Bounds { get; } = Plan.Most.Bounds;

    /// <summary>Why it may leave the floor free; null if it surely does not.</summary>
    public string? Doubt { get; init; }
}

/// <summary>A floor and what stands on it.</summary>
internal sealed record FreeFloor(Bounded Ground, IReadOnlyList<Obstacle> Obstacles)
{
    /// <summary>What is surely free, and what may be.</summary>
    public Bounded Left()
    {
        var most = Ground.Most.Except(Figure.Union(Obstacles.Select(obstacle => obstacle.Plan.Least)));
        return Ground.IsExact && Obstacles.All(obstacle => obstacle.Plan.IsExact)
            ? new(most, most)
            : new(Ground.Least.Except(Figure.Union(Obstacles.Select(obstacle => obstacle.Plan.Most))), most);
    }

    /// <summary>The obstacles within some metres of a point, the nearest first.</summary>
    public IEnumerable<Obstacle> Near(Vector3D point, double reach) =>
        from obstacle in Obstacles
        where Boxes.GapInPlan(obstacle.Bounds, new(point, point)) <= reach
        let distance = (obstacle.Plan.Most.NearestTo(point) - point).Length()
        where distance <= reach
        orderby distance
        select obstacle;
}

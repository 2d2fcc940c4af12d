namespace RuleCompiler.Geometry.Primitives;

/// <summary>A box along the axes.</summary>
internal record struct Box(Vector3D Min, Vector3D Max)
{
    // Fields, since the many calls of getters would use up what the JIT inlines into a search.
    public Vector3D Min = Min;
    public Vector3D Max = Max;

    public static Box Around(ReadOnlySpan<Vector3D> points)
    {
        var min = points[0];
        var max = points[0];
        foreach (var point in points)
        {
            min = Boxes.Least(min, point);
            max = Boxes.Most(max, point);
        }

        return new(min, max);
    }
}

using System.Runtime.CompilerServices;
using RuleCompiler.Geometry.Meshing;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>Tells the meshes that surely bound solids, on which some searches can be cut short.</summary>
internal static class Closure
{
    /// <summary>Metres of mean thickness below which a solid may be a sheet with a face on each side.</summary>
    private const double Thinnest = 1e-5;

    /// <summary>False also for a closed mesh whose faces share no vertices, or are wound at random.</summary>
    public static bool IsSolid(Shape shape) =>
        Array.TrueForAll(shape.Solids, solid => EdgesPairUp(shape.Triangles.AsSpan(solid)) && HasVolume(shape, solid));

    /// <summary>Each edge adds a scrambled number, which its way back takes away again.</summary>
    private static bool EdgesPairUp(ReadOnlySpan<int> triangles)
    {
        ulong balance = 0;
        for (var i = 0; i < triangles.Length; i++)
        {
            var next = triangles[i % 3 == 2 ? i - 2 : i + 1];
            balance += Scrambled(triangles[i], next) - Scrambled(next, triangles[i]);
        }

        return balance == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Scrambled(int from, int to)
    {
        const ulong Golden = 0x9E3779B97F4A7C15;
        var bits = (((ulong)from << 32) | (uint)to) * Golden;
        bits = (bits ^ (bits >> 29)) * Golden;
        return bits ^ (bits >> 32);
    }

    private static bool HasVolume(Shape shape, Range solid)
    {
        var apex = shape.Bounds.Min;
        double volume = 0, area = 0;
        for (var i = solid.Start.Value / 3; i < solid.End.Value / 3; i++)
        {
            var facet = shape.FacetAt(i);
            volume += facet.AreaVector.Dot(facet.A - apex) / 3;
            area += facet.AreaVector.Length();
        }

        return Math.Abs(volume) > Thinnest * area;
    }
}

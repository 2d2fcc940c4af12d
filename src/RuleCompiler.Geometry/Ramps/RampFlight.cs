using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Ramps;

/// <summary>A line on a ramp, and the rise per metre along it.</summary>
internal readonly record struct Incline(double Ratio, Stretch Where)
{
    /// <summary>How much of the ratio may come from the flat faces that stand for a curve.</summary>
    public double Faceting { get; init; }
}

/// <summary>A sloping part of a ramp, between floors or landings.</summary>
/// <param name="Surface">What one walks on.</param>
/// <param name="CentreLine">From bottom to top, with at least two points.</param>
/// <param name="Sections">Lines across it, from left to right as one goes up.</param>
/// <param name="Narrowest">Its least free width, across the direction of travel.</param>
/// <param name="Slope">The steepest in the direction of travel.</param>
/// <param name="CrossSlope">The steepest from the centre line to a side.</param>
internal sealed record RampFlight(
    Deck Surface, List<Vector3D> CentreLine, List<Stretch> Sections, Stretch Narrowest, Incline Slope, Incline CrossSlope)
{
    public Vector3D Bottom => CentreLine[0];

    public Vector3D Top => CentreLine[^1];

    public double Rise => Top.Z - Bottom.Z;
}

/// <summary>A level part of a ramp between two flights.</summary>
/// <param name="Surface">What one walks on.</param>
/// <param name="Length">The shorter of its free runs straight on from each of the flights.</param>
/// <param name="Width">The lesser of its free widths across the middle of those runs.</param>
/// <param name="Way">The turning points of the way over it, from the lower flight to the upper.</param>
internal sealed record RampLanding(Deck Surface, Stretch Length, Stretch Width, List<Vector3D> Way);

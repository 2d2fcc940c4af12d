using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>One rise of a stair, and what it leads onto.</summary>
/// <param name="Nosing">The edge at the top of the rise.</param>
/// <param name="Surface">The tread or landing; null where the rise leads onto a floor that is no part of the stair.</param>
internal sealed record Step(Nosing Nosing, Surface? Surface)
{
    /// <summary>From 1 at the bottom of the stair.</summary>
    public int Number { get; init; }

    /// <summary>Null if the floor below or above it is not in the model.</summary>
    public double? Rise { get; init; }

    /// <summary>The nosing of the step that follows; null at the top.</summary>
    public Nosing? Next { get; init; }

    public bool IsLanding { get; init; }

    /// <summary>From its nosing to the next along the walking line; null at the top and on a landing.</summary>
    public double? Going => Next is null || IsLanding ? null : Travel.DistanceTo(default);

    /// <summary>By how many degrees the next nosing is turned.</summary>
    public double Turn => double.RadiansToDegrees(Math.Acos(Math.Clamp(Nosing.Forward.Dot((Next ?? Nosing).Forward), -1, 1)));

    public bool IsWinder => Turn > 0.5;

    /// <summary>The way across it in plan, to the next nosing or else to its back.</summary>
    public Vector3D Travel
    {
        get
        {
            if (Next is null)
            {
                return Nosing.Forward * (Surface?.Reach(Nosing.Middle, Nosing.Forward) ?? 0);
            }

            // Where a flight widens to one side its middle shifts, but one walks straight on.
            var between = (Next.Middle - Nosing.Middle) with { Z = 0 };
            var changesWidth = !IsWinder && Math.Abs(Next.Length - Nosing.Length) > 0.001;
            return changesWidth ? Nosing.Forward * between.Dot(Nosing.Forward) : between;
        }
    }
}

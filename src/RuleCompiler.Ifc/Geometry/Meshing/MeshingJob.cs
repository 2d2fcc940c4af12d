using RuleCompiler.Ifc.Step;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Geometry;

[Flags]
internal enum Approximations
{
    None = 0,
    Faceted = 1,
    Uncut = 2,
    Unsloped = 4,
    SharpBends = 8,
}

/// <summary>
/// The meshing of one element or mapped shape: its units, what it has approximated, and how much it may still do.
/// </summary>
/// <param name="metresPerUnit">The file's unit of length.</param>
/// <param name="radiansPerUnit">Its unit of angle, if that is known.</param>
/// <param name="maxSteps">A step is a vertex, a triangle, or about as much other work.</param>
/// <param name="fineness">How closely facets follow curves.</param>
internal sealed class MeshingJob(double metresPerUnit, double? radiansPerUnit, long maxSteps, Fineness fineness)
{
    private const int MinCircleSides = 16;
    private const int MaxCircleSides = 1024;

    private static readonly (Approximations Kind, string Text)[] Clauses =
    [
        (Approximations.Uncut, "a boolean is left uncut"),
        (Approximations.Faceted, "curved faces are faceted"),
        (Approximations.Unsloped, "sloping flanges are made parallel"),
        (Approximations.SharpBends, "rounded bends are made sharp"),
    ];

    public long Steps { get; private set; }

    public Approximations Approximations { get; set; }

    /// <summary>How far a facet may be from its curve, in the file's unit.</summary>
    public double Deflection => fineness.Deflection / metresPerUnit;

    /// <summary>Points nearer than this are one: 0.01 mm, in the file's unit.</summary>
    public double Precision => 0.00001 / metresPerUnit;

    /// <summary>The approximations in words; null if there are none.</summary>
    public string? Approximation => Approximations == Approximations.None ? null
        : string.Join(" and ", Clauses.Where(clause => Approximations.HasFlag(clause.Kind)).Select(clause => clause.Text));

    public Deviation Deviation
    {
        get
        {
            var stray = Approximations == Approximations.None ? 0 : 2 * fineness.Deflection;
            return new(Approximations.HasFlag(Approximations.Uncut) ? double.PositiveInfinity : stray, stray);
        }
    }

    public static int Deeper(StepInstance item, int depth) =>
        Nesting.CanGoDeeper(depth, item.File.MaxNesting) ? depth + 1 : throw ShapeException.TooDeep(item, depth);

    public double Radians(double angle) => angle * (radiansPerUnit ?? throw new ShapeException("its unit of angle is unknown"));

    public void Spend(long steps)
    {
        Steps += steps;
        EnsureRoomFor(0);
    }

    /// <summary>Fails before work that is sure to pass the limit has taken any memory.</summary>
    public void EnsureRoomFor(long steps)
    {
        if (Steps + steps > maxSteps)
        {
            throw ShapeException.TooLarge();
        }
    }

    /// <summary>
    /// The number of chords for an arc. A circle gets a multiple of four, so that it keeps its width both ways.
    /// </summary>
    public int Chords(double radius, double angle)
    {
        Approximations |= Approximations.Faceted;
        var needed = Math.PI / Math.Acos(1 - Math.Min(1, Deflection / Math.Abs(radius)));
        var sides = 4 * Math.Ceiling(Math.Clamp(needed, MinCircleSides, MaxCircleSides) / 4);
        var chords = Math.Max(1, (int)Math.Ceiling((sides * Math.Min(1, Math.Abs(angle) / Math.Tau)) - 1e-6));
        Spend(chords);
        return chords;
    }
}

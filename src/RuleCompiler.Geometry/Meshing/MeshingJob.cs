namespace RuleCompiler.Geometry.Meshing;

[Flags]
internal enum Approximations
{
    None = 0,
    Faceted = 1,
    Uncut = 2,
    Unsloped = 4,
    GuessedHeight = 8,
    MissingCorners = 16,
}

/// <summary>
/// The meshing of one element or mapped shape: its units, what it has approximated, and how much it may still do.
/// </summary>
/// <param name="metresPerUnit">The file's unit of length, times what a map will enlarge the mesh by.</param>
/// <param name="radiansPerUnit">Its unit of angle, if that is known.</param>
/// <param name="maxSteps">A step is a vertex, a triangle, or about as much other work.</param>
/// <param name="fineness">How closely facets follow curves.</param>
/// <param name="limits">What a refusal names.</param>
internal sealed class MeshingJob(double metresPerUnit, double? radiansPerUnit, long maxSteps, Fineness fineness, Limits limits)
{
    private const int MinCircleSides = 16;
    private const int MaxChords = 2048;

    private static readonly (Approximations Kind, string Text)[] Clauses =
    [
        (Approximations.Uncut, "a boolean is left uncut"),
        (Approximations.Faceted, "curved faces are faceted"),
        (Approximations.Unsloped, "sloping flanges are made parallel"),
        (Approximations.GuessedHeight, "the height above its footprint is guessed"),
        (Approximations.MissingCorners, "triangles whose corners are missing are left out"),
    ];

    private long _maxSteps = maxSteps;
    private List<Bend>? _bends;

    public long Steps { get; private set; }

    public Approximations Approximations { get; set; }

    public double? RadiansPerUnit => radiansPerUnit;

    /// <summary>How far a facet may be from its curve, in the file's unit.</summary>
    public double Deflection => fineness.Deflection / metresPerUnit;

    /// <summary>The same for the edges of facets on the curved face of a brep.</summary>
    public double FaceDeflection => fineness.OnFaces / metresPerUnit;

    public int MaxHalvings => fineness.Halvings;

    /// <summary>Points nearer than this are one: 0.01 mm, in the file's unit.</summary>
    public double Precision => 0.00001 / metresPerUnit;

    /// <summary>The approximations in words; null if there are none.</summary>
    public string? Approximation => Approximations == Approximations.None ? null
        : string.Join(" and ", Clauses.Where(clause => Approximations.HasFlag(clause.Kind)).Select(clause => clause.Text));

    public double Radians(double angle) => angle * (radiansPerUnit ?? throw new ShapeException("its unit of angle is unknown"));

    public void Spend(long steps)
    {
        Steps += steps;
        EnsureRoomFor(0);
    }

    /// <summary>Draws something, and tells which curves were turned into chords for it.</summary>
    public (T Drawn, List<Bend> Bends) Trace<T>(Func<T> draw)
    {
        var outer = _bends;
        try
        {
            List<Bend> bends = _bends = [];
            return (draw(), bends);
        }
        finally
        {
            _bends = outer;
        }
    }

    public void Note(Bend bend)
    {
        Approximations |= Approximations.Faceted;
        _bends?.Add(bend);
    }

    /// <summary>Gives work that a shape can do without half of the steps that are left. Null if it fails.</summary>
    public Mesh? Attempt(Func<Mesh?> work)
    {
        var all = _maxSteps;
        try
        {
            _maxSteps -= (all - Steps) / 2;
            return work();
        }
        catch (ShapeException)
        {
            return null;
        }
        finally
        {
            _maxSteps = all;
        }
    }

    /// <summary>Fails before work that is sure to pass the limit has taken any memory.</summary>
    public void EnsureRoomFor(long steps)
    {
        if (Steps + steps > _maxSteps)
        {
            throw ShapeException.TooLarge(limits);
        }
    }

    /// <summary>
    /// The number of chords for an arc. A circle gets a multiple of four, so that it keeps its width both ways.
    /// </summary>
    public int Chords(double radius, double angle)
    {
        Approximations |= Approximations.Faceted;
        var needed = Math.PI / Math.Acos(1 - Math.Min(1, Deflection / Math.Abs(radius)));
        var sides = 4 * Math.Ceiling(Math.Clamp(needed, MinCircleSides, int.MaxValue) / 4);
        var chords = Math.Clamp((int)Math.Ceiling((sides * Math.Min(1, Math.Abs(angle) / Math.Tau)) - 1e-6), 1, MaxChords);
        Spend(chords);
        return chords;
    }
}

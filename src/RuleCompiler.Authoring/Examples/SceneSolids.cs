namespace RuleCompiler.Authoring.Examples;

/// <summary>A corner of an outline, in metres.</summary>
internal readonly record struct Corner(double X, double Y);

/// <summary>A place on the ground in an element's own coordinates, and a heading in radians.</summary>
internal readonly record struct Stance(double X, double Y, double Heading)
{
    public Stance Moved(double ahead, double left, double turn = 0) => new(
        X + (ahead * Math.Cos(Heading)) - (left * Math.Sin(Heading)),
        Y + (ahead * Math.Sin(Heading)) + (left * Math.Cos(Heading)),
        Heading + turn);
}

/// <summary>An outline that is swept into a solid.</summary>
/// <param name="At">Where the outline's origin is, and where its x axis points.</param>
/// <param name="Outline">Its corners, each once.</param>
/// <param name="Depth">How far it is swept.</param>
/// <param name="IsSideView">The outline stands upright and is swept to the left. Otherwise it lies flat and is swept up.</param>
internal sealed record SceneSolid(Stance At, IReadOnlyList<Corner> Outline, double Depth, bool IsSideView = false);

/// <summary>Lays out the flights and landings of a stair or a ramp. All are solid down to the element's origin.</summary>
/// <param name="Width">Of each flight.</param>
/// <param name="Landing">The length of each landing.</param>
/// <param name="Bend">One of <see cref="Bends"/>: where each flight goes after the one before.</param>
internal sealed record FlightLayout(double Width, double Landing, string Bend)
{
    /// <summary>Metres between flights that run side by side.</summary>
    private const double Well = 0.1;

    public static string[] Bends { get; } = ["straight", "left", "right", "back"];

    /// <param name="tops">The upper edge of each flight, seen from the side. It starts at x = 0; y is the height.</param>
    public List<SceneSolid> Solids(IReadOnlyList<List<Corner>> tops)
    {
        List<SceneSolid> solids = [];
        Stance at = default;
        for (var i = 0; i < tops.Count; i++)
        {
            var top = tops[i];
            var end = top[^1];
            if (end.X > 0)
            {
                solids.Add(new(at, SideView(top), Width, IsSideView: true));
            }

            at = at.Moved(end.X, 0);
            if (i + 1 < tops.Count)
            {
                var across = Bend == "back" ? (2 * Width) + Well : Width;
                solids.Add(new(at, [new(0, 0), new(Landing, 0), new(Landing, across), new(0, across)], tops[i + 1][0].Y));
                at = AfterLanding(at);
            }
        }

        return solids;
    }

    private static List<Corner> SideView(List<Corner> top)
    {
        // A flight of steps starts with a riser, whose foot is no corner of the solid.
        var upper = top[1].X == 0 ? top.Skip(1) : top;
        return [.. upper.Prepend(new(0, 0)).Append(new(top[^1].X, 0)).Distinct().Reverse()];
    }

    private Stance AfterLanding(Stance at) => Bend switch
    {
        "left" => at.Moved(Landing, Width, Math.PI / 2),
        "right" => at.Moved(Landing - Width, 0, -Math.PI / 2),
        "back" => at.Moved(0, (2 * Width) + Well, Math.PI),
        _ => at.Moved(Landing, 0),
    };
}

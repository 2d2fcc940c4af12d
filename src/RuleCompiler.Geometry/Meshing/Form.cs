using System.Runtime.InteropServices;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>What is known of a true shape besides its triangles, in the same coordinates.</summary>
internal sealed record Form
{
    /// <summary>That of a mesh which is the shape itself.</summary>
    public static Form Plain { get; } = new();

    public Deviation Deviation { get; init; }

    /// <summary>Null if the vertices tell it exactly.</summary>
    public Reach? Reach { get; init; }

    /// <summary>The sweeps that it is made of; none if any part of it is something else.</summary>
    public IReadOnlyList<Run> Runs { get; init; } = [];

    /// <summary>Whether solids were cut from it, which makes many triangles of a simple shape.</summary>
    public bool IsCarved { get; init; }

    /// <summary>Boxes around all of the mesh that is not the true surface; null if any of it may not be.</summary>
    public Func<IEnumerable<Box>>? Curves { get; init; }

    public static Form Around(Mesh mesh, Deviation deviation) =>
        deviation == Deviation.None ? Plain : new() { Deviation = deviation, Reach = Reaches.Within(mesh, deviation) };

    public static Form Join(IEnumerable<(Mesh Mesh, Frame Frame)> pieces)
    {
        var solid = pieces.Where(piece => piece.Mesh.Triangles.Count > 0).ToList();
        var forms = solid.ConvertAll(piece => piece.Mesh.Form.Placed(piece.Frame));
        if (forms is [var only])
        {
            return only;
        }

        var isExact = forms.TrueForAll(form => form.Reach is null);
        return new()
        {
            Deviation = forms.Aggregate(Deviation.None, (most, form) => Deviation.Max(most, form.Deviation)),
            Reach = isExact ? null : Reaches.OfAll(solid.ConvertAll(piece => piece.Mesh.Reach.Placed(piece.Frame))),
            Runs = forms.TrueForAll(form => form.Runs.Count > 0) ? [.. forms.SelectMany(form => form.Runs)] : [],
            IsCarved = forms.Exists(form => form.IsCarved),
            Curves = isExact ? null : () => solid.SelectMany(piece => Placed(CurvesOf(piece.Mesh), piece.Frame)),
        };
    }

    public Form Placed(Frame frame) => ReferenceEquals(this, Plain) || ReferenceEquals(frame, Frame.Identity) ? this : this with
    {
        Deviation = Deviation * frame.Stretch(),
        Reach = Reach?.Placed(frame),
        Runs = [.. Runs.Select(run => run with { Frame = frame.Place(run.Frame) })],
        Curves = Curves is { } curves ? () => Placed(curves(), frame) : null,
    };

    private static IEnumerable<Box> Placed(IEnumerable<Box> boxes, Frame frame) => boxes.Select(box => Boxes.Placed(box, frame));

    private static IEnumerable<Box> CurvesOf(Mesh mesh) => mesh.Form.Deviation == Deviation.None
        ? []
        : mesh.Form.Curves?.Invoke() ?? [Box.Around(CollectionsMarshal.AsSpan(mesh.Vertices))];
}

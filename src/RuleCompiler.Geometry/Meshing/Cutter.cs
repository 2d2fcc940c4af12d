using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>
/// Cuts a solid with closed tools of any shape. Each surface is split where another meets it, and a piece is kept if the
/// result is on just one side of it. So each solid stays one solid, with no faces inside.
/// </summary>
internal sealed class Cutter
{
    /// <summary>The cosine from which two faces that touch are taken to lie on each other.</summary>
    private const double Parallel = 0.9999;

    /// <summary>
    /// Times the job's precision. Faces that are just that far apart may be judged both ways, which leaves a gap, so others are
    /// tried. None is round, as the gaps in models are.
    /// </summary>
    private static readonly double[] Tolerances = [0.137, 1.73, 0.0031, 7.9];

    private readonly MeshingJob _job;

    /// <summary>The solid that is cut, and then the tools.</summary>
    private readonly List<Operand> _operands;
    private readonly BoxTree _tree;
    private readonly bool _keepsInside;
    private readonly double _tolerance;

    private Cutter(MeshingJob job, List<Operand> operands, bool keepsInside, double tolerance)
    {
        _job = job;
        _operands = operands;
        _tree = new([.. operands.Select(operand => operand.Bounds)]);
        _keepsInside = keepsInside;
        _tolerance = tolerance;
    }

    /// <summary>What is outside all the tools, or else inside any of them. Null if no closed solid comes of it.</summary>
    public static Mesh? Cut(Mesh mesh, List<Mesh> tools, bool keepsInside)
    {
        List<Operand> blades = [.. tools.SelectMany(tool => tool.Solids, (tool, solid) => new Operand(tool, solid))];
        var tree = new BoxTree([.. blades.Select(blade => blade.Bounds)]);
        var result = new Mesh(mesh.Job);
        foreach (var solid in mesh.Solids)
        {
            var subject = new Operand(mesh, solid);
            List<Operand> operands = [subject, .. tree.Near(subject.Bounds, 0).Order().Select(i => blades[i])];
            var rest = operands.Count == 1 && !keepsInside
                ? mesh.Part(solid)
                : Cut(mesh.Job, operands, keepsInside, mesh.IsClosed(solid));
            if (rest is null)
            {
                return null;
            }

            result.Append(rest, Frame.Identity);
        }

        return result;
    }

    private static Mesh? Cut(MeshingJob job, List<Operand> operands, bool keepsInside, bool isClosed)
    {
        foreach (var tolerance in Tolerances.Select(share => share * job.Precision))
        {
            var seams = new Seams(job, new Cutter(job, operands, keepsInside, tolerance).KeptPieces(), 2 * tolerance);
            if (!isClosed || seams.IsClosed)
            {
                return seams.ToMesh();
            }
        }

        return null;
    }

    private List<FacePiece> KeptPieces()
    {
        List<FacePiece> kept = [];
        for (var owner = 0; owner < _operands.Count; owner++)
        {
            for (var index = 0; index < _operands[owner].Facets.Length; index++)
            {
                AddKeptPieces(owner, index, kept);
            }
        }

        return kept;
    }

    private void AddKeptPieces(int owner, int index, List<FacePiece> kept)
    {
        var facet = _operands[owner].Facets[index];
        if (!Boxes.Meet(facet.Bounds, _operands[0].Bounds, _tolerance) || facet.Normal is not { } normal)
        {
            return;
        }

        var others = _tree.Near(facet.Bounds, _tolerance).Where(other => other != owner)
            .SelectMany(other => _operands[other].Near(facet.Bounds, _tolerance).Select(near => _operands[other].Facets[near]));
        var pieces = Splitting.Split(_job, facet, normal, others, _tolerance);
        var bounding = pieces.FindAll(piece => IsBoundary(owner, index, normal, Splitting.CentreOf(piece)));
        if (bounding.Count == 0)
        {
            return;
        }

        // The wall of a hole faces into the tool.
        var isTurned = owner > 0 && (_operands[owner].Outward(index).Dot(normal) > 0) != _keepsInside;
        var face = FaceKey.Of(owner, facet.A - _operands[owner].Bounds.Min, isTurned ? normal * -1 : normal, _tolerance);
        foreach (var corners in bounding.Count == pieces.Count ? [[facet.A, facet.B, facet.C]] : bounding)
        {
            kept.Add(new(face, isTurned ? corners.Backwards() : corners));
        }
    }

    /// <summary>Whether the result is on just one side of a point on a facet, and no earlier operand has a face there.</summary>
    private bool IsBoundary(int owner, int index, Vector3D normal, Vector3D point)
    {
        var subject = Sides.None;
        var tools = Sides.None;
        foreach (var other in _tree.Near(new(point, point), _tolerance))
        {
            var operand = _operands[other];
            var face = other == owner ? index : FacetAt(operand, point, normal);
            if (face is not null && other < owner)
            {
                return false;
            }

            var filled = face switch
            {
                { } facet => operand.Outward(facet).Dot(normal) > 0 ? Sides.Back : Sides.Front,
                null => operand.Contains(point) ? Sides.Both : Sides.None,
            };
            (other == 0 ? ref subject : ref tools) |= filled;
        }

        return (subject & (_keepsInside ? tools : ~tools)) is Sides.Front or Sides.Back;
    }

    private int? FacetAt(Operand operand, Vector3D point, Vector3D normal)
    {
        foreach (var index in operand.Near(new(point, point), _tolerance))
        {
            var facet = operand.Facets[index];
            if (facet.Normal is { } own && Math.Abs(own.Dot(normal)) > Parallel
                && Math.Abs((point - facet.A).Dot(own)) is var height && height <= _tolerance
                && facet.DistanceTo(point) <= height + (_tolerance / 100))
            {
                return index;
            }
        }

        return null;
    }

    [Flags]
    private enum Sides
    {
        None = 0,
        Front = 1,
        Back = 2,
        Both = Front | Back,
    }
}

using System.Collections.Concurrent;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Geometry;

/// <summary>Meshes the bodies of one file's products. Safe on any thread. It keeps mapped shapes, and no products.</summary>
internal sealed class ShapeReader(IfcModel model, Fineness? fineness = null)
{
    public const string NoBody = "it has no body";

    /// <summary>
    /// The limit is for references that fan out, by which a few lines describe a shape of any size. A shape that is written out
    /// in full takes more bytes than this for each step, so the file's size is allowed on top.
    /// </summary>
    private const int BytesPerStep = 4;

    private readonly long _maxSteps = Limits.ShapeSteps.Value + (model.File.Text.Length / BytesPerStep);
    private readonly double? _metres = model.Units.Assigned(Measure.Length)?.ToSI(1);
    private readonly double? _radians = model.Units.Assigned(Measure.PlaneAngle)?.ToSI(1);
    private readonly ConcurrentDictionary<int, MappedShape> _maps = new();

    private double MetresPerUnit => _metres ?? throw new ShapeException("its unit of length is unknown");

    public ShapeResult Of(StepInstance product)
    {
        try
        {
            return new(Build(product), null);
        }
        catch (ShapeException failure)
        {
            return new(null, failure.Message);
        }
    }

    /// <summary>A stair is its flights, but a site is not its buildings: that would mesh the model again at each level.</summary>
    private static bool IsItsParts(StepInstance whole) =>
        (whole.IsA("IfcElement") || whole.IsA("IfcSpace")) && Bodies.Of(whole).Count == 0;

    private static Mesh Join(MeshingJob job, List<Piece> pieces)
    {
        var mesh = new Mesh(job);
        pieces.ForEach(piece => mesh.Append(piece.Mesh, piece.Frame));
        return mesh;
    }

    private MeshingJob NewJob() => new(MetresPerUnit, _radians, _maxSteps, fineness ?? Fineness.Coarse);

    private Shape Build(StepInstance product)
    {
        var job = NewJob();
        List<Piece> pieces = [];
        Frame? firstFrame = null;
        foreach (var part in Links.Reach([product], whole => IsItsParts(whole) ? model.Parts[whole] : []))
        {
            foreach (var body in Bodies.Of(part))
            {
                var frame = model.Placements.Of(part) ?? throw new ShapeException("its placement cannot be resolved");
                firstFrame ??= frame;
                pieces.AddRange(PiecesOf(job, body, frame, depth: 0));
            }
        }

        if (firstFrame is null || pieces.TrueForAll(piece => piece.Mesh.Triangles.Count == 0))
        {
            throw new ShapeException(firstFrame is null ? NoBody : "its body is empty");
        }

        // Most bodies are one item, and thousands may be the same mapped one, whose triangles need no copy.
        var whole = pieces is [var only] && !Mesh.Mirrors(only.Frame) ? only : new(Join(job, pieces), Frame.Identity);
        var axes = model.Placements.Of(product) ?? firstFrame;
        var shape = whole.Mesh.Packed.ToShape(whole.Frame, axes, MetresPerUnit, job.Approximation);
        shape.Deviation = job.Deviation;
        shape.Prototype = whole.Levels > 0 ? new(whole.Mesh.Packed, whole.Frame, MetresPerUnit) : null;
        return shape;
    }

    private List<Piece> PiecesOf(MeshingJob job, StepInstance representation, Frame frame, int depth) =>
        representation["Items"].Each(reference => reference.Instance() is var item && item.IsA("IfcMappedItem")
            ? MappedPiece(job, item, frame, depth)
            : new(Solids.Of(job, item, depth: 0), frame));

    /// <summary>A map counts in full against both limits even if it is kept, so the order of meshing changes nothing.</summary>
    private Piece MappedPiece(MeshingJob job, StepInstance item, Frame frame, int depth)
    {
        var (mesh, levels) = Mapped(item.Instance("MappingSource"), MeshingJob.Deeper(item, depth));
        job.Approximations |= mesh.Job.Approximations;
        job.Spend(1 + mesh.Job.Steps);
        return new(mesh, frame.Place(item.Instance("MappingTarget").Transformation()), MeshingJob.Deeper(item, levels));
    }

    /// <summary>Threads that race for a map mesh it twice. Waiting for each other, they would hang on maps in a cycle.</summary>
    private MappedShape Mapped(StepInstance map, int depth)
    {
        if (_maps.TryGetValue(map.Ordinal, out var mapped))
        {
            return mapped;
        }

        var job = NewJob();
        var pieces = PiecesOf(job, map.Instance("MappedRepresentation"), map.Axes("MappingOrigin"), depth);
        return _maps[map.Ordinal] = new(Join(job, pieces), pieces.Select(piece => piece.Levels).DefaultIfEmpty().Max());
    }

    /// <summary>One item of a body, where it is, and how many levels of maps lead to its deepest solid.</summary>
    private sealed record Piece(Mesh Mesh, Frame Frame, int Levels = 0);

    private sealed record MappedShape(Mesh Mesh, int Levels);
}

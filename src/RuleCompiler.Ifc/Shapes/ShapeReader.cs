using System.Collections.Concurrent;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Meshes the bodies of one file's products. Safe on any thread. It keeps mapped shapes, and no products.</summary>
internal sealed class ShapeReader(IfcModel model, Fineness? fineness = null)
{
    public const string NoBody = "it has no body";

    /// <summary>
    /// The limit is for references that fan out, by which a few lines describe a shape of any size. A shape that is written out
    /// in full takes more bytes than this for each step, so the file's size is allowed on top.
    /// </summary>
    private const int BytesPerStep = 4;

    /// <summary>A map that is enlarged by less keeps the facets that it has at its own size.</summary>
    private const double SlightStretch = 1.1;

    private readonly Limits _limits = model.File.Limits;
    private readonly long _maxSteps = model.File.Limits.ShapeSteps.Value + (model.File.Text.Length / BytesPerStep);
    private readonly double? _metres = model.Units.Assigned(Measure.Length)?.ToSI(1);
    private readonly double? _radians = model.Units.Assigned(Measure.PlaneAngle)?.ToSI(1);
    private readonly ConcurrentDictionary<(int Map, double Enlargement), MappedShape> _maps = new();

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

    /// <summary>A product's Axis representation, in world coordinates and metres; null unless it is one line.</summary>
    public Spine? AxisOf(StepInstance product)
    {
        try
        {
            var job = NewJob();
            List<Spine> lines = [.. Bodies.Named(product, "Axis").Take(1).SelectMany(axis => Drawings.LinesOf(job, axis))];
            return Drawings.Joined(job, lines) is [{ Points.Count: >= 2 } line] && model.Placements.Of(product) is { } frame
                ? line.Placed(InMetres(frame))
                : null;
        }
        catch (ShapeException)
        {
            return null;
        }
    }

    /// <summary>The lines that stand for a product in a plan, in world coordinates and metres; none if one is damaged.</summary>
    public List<Spine> PlanOf(StepInstance product)
    {
        try
        {
            var job = NewJob();
            var frame = InMetres(PlacementOf(product));
            var plans = ((string[])["FootPrint", "Plan", "Annotation"]).SelectMany(name => Bodies.Named(product, name));
            return [.. plans.SelectMany(plan => Drawings.LinesOf(job, plan)).Select(line => line.Placed(frame))];
        }
        catch (ShapeException)
        {
            return [];
        }
    }

    /// <summary>A stair is its flights, but a site is not its buildings: that would mesh the model again at each level.</summary>
    private static bool IsItsParts(StepInstance whole) =>
        (whole.IsA("IfcElement") || whole.IsA("IfcSpace")) && Bodies.Of(whole).Count == 0;

    private static Mesh Join(MeshingJob job, List<Piece> pieces) =>
        Mesh.Join(job, pieces.ConvertAll(piece => (piece.Mesh, piece.Frame)));

    /// <summary>Whether the body is a sheet on the floor of a drawing, which is a symbol however it is made.</summary>
    private static bool IsSymbol(StepInstance product, Shape shape) => shape.Bounds.Max.Z - shape.Bounds.Min.Z < Estimate.Noise
        && Bodies.Of(product) is [var body, ..] && Bodies.IsInDrawing(body);

    private MeshingJob NewJob(double enlargement = 1) =>
        new(MetresPerUnit * enlargement, _radians, _maxSteps, fineness ?? Fineness.Coarse, _limits);

    private Frame InMetres(Frame frame) =>
        new(frame.Origin * MetresPerUnit, frame.X * MetresPerUnit, frame.Y * MetresPerUnit, frame.Z * MetresPerUnit);

    private Frame PlacementOf(StepInstance product) =>
        model.Placements.Of(product) ?? throw new ShapeException("its placement cannot be resolved");

    private Shape Build(StepInstance product)
    {
        var job = NewJob();
        var parts = Links.Reach([product], whole => IsItsParts(whole) ? model.Parts[whole] : []).ToList();
        var bodies = parts.SelectMany(Bodies.Of, (part, body) => (Part: part, Body: body)).ToList();
        var projections = parts.SelectMany(part => model.Projections[part]).SelectMany(Bodies.Of, (part, body) => (part, body));
        bodies.AddRange(bodies.Count > 0 ? projections : []);
        List<Piece> pieces =
            [.. bodies.SelectMany(own => PiecesOf(job, own.Body, PlacementOf(own.Part), depth: 0, enlargement: 1))];
        if (pieces.TrueForAll(piece => piece.Mesh.Triangles.Count == 0))
        {
            var failure = bodies.Count == 0 ? NoBody : "its body is empty";
            pieces = [RaisedFootprint(job, product) ?? throw new ShapeException(failure)];
        }

        // Most bodies are one item, and thousands may be the same mapped one, whose triangles need no copy.
        var whole = pieces is [var only] && !Mesh.Mirrors(only.Frame) ? only : new(Join(job, pieces), Frame.Identity);
        var axes = model.Placements.Of(product) ?? PlacementOf(bodies[0].Part);
        var shape = whole.Levels > 0
            ? whole.Mesh.Packed.ToCopy(whole.Frame, axes, MetresPerUnit, job.Approximation)
            : whole.Mesh.Packed.ToShape(whole.Frame, axes, MetresPerUnit, job.Approximation);
        shape.Form = whole.Mesh.Form.Placed(InMetres(whole.Frame));
        shape.HasGuessedHeight = job.Approximations.HasFlag(Approximations.GuessedHeight);
        return IsSymbol(product, shape) ? throw new ShapeException(NoBody) : shape;
    }

    private Piece? RaisedFootprint(MeshingJob job, StepInstance product) =>
        product.IsA("IfcSpace") && model.Placements.Of(product) is { } frame
        && new RoomPrisms(model, MetresPerUnit).Of(job, product, frame) is { Triangles.Count: > 0 } prism
            ? new(prism, frame)
            : null;

    private List<Piece> PiecesOf(MeshingJob job, StepInstance representation, Frame frame, int depth, double enlargement) =>
        representation["Items"].Each(reference => reference.Instance() is var item && item.IsA("IfcMappedItem")
            ? MappedPiece(job, item, frame, depth, enlargement)
            : new(Solids.Of(job, item, depth: 0), frame));

    /// <summary>A map counts in full against both limits even if it is kept, so the order of meshing changes nothing.</summary>
    private Piece MappedPiece(MeshingJob job, StepInstance item, Frame frame, int depth, double enlargement)
    {
        // A map that is enlarged needs finer facets. Powers of two keep the meshes of one map few.
        var target = item["MappingTarget"].AsInstance()?.Transformation();
        var stretch = Math.Max(1, (target?.Stretch() ?? 1) / SlightStretch);
        enlargement *= Math.Pow(2, Math.Ceiling(Math.Log2(stretch)));

        var (mesh, levels) = Mapped(item.Instance("MappingSource"), ShapeFaults.Deeper(item, depth), enlargement);
        job.Approximations |= mesh.Job.Approximations;
        job.Spend(1 + mesh.Job.Steps);
        return new(mesh, frame.Place(target ?? throw ShapeFaults.Damaged(item)), ShapeFaults.Deeper(item, levels));
    }

    /// <summary>Threads that race for a map mesh it twice. Waiting for each other, they would hang on maps in a cycle.</summary>
    private MappedShape Mapped(StepInstance map, int depth, double enlargement)
    {
        var key = (map.Ordinal, enlargement);
        if (_maps.TryGetValue(key, out var mapped))
        {
            return mapped;
        }

        var job = NewJob(enlargement);
        var pieces = PiecesOf(job, map.Instance("MappedRepresentation"), map.Axes("MappingOrigin"), depth, enlargement);
        return _maps[key] = new(Join(job, pieces), pieces.Select(piece => piece.Levels).DefaultIfEmpty().Max());
    }

    /// <summary>One item of a body, where it is, and how many levels of maps lead to its deepest solid.</summary>
    private sealed record Piece(Mesh Mesh, Frame Frame, int Levels = 0);

    private sealed record MappedShape(Mesh Mesh, int Levels);
}

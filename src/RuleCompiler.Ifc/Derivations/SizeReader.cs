using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>The wanted sizes of an element, in metres. Its bottom and top are heights in the world.</summary>
internal sealed record Sizes(WrittenElement Element)
{
    public Estimate? Height { get; init; }

    public Estimate? Bottom { get; init; }

    public Estimate? Top { get; init; }

    public Estimate? Length { get; init; }

    public Estimate? Width { get; init; }

    public Estimate? Footprint { get; init; }

    /// <summary>Why a size is a range, if the shape does not say so itself.</summary>
    public string? Remark { get; init; }
}

/// <summary>Measures the elements of one model, again with finer facets if that gives a range. Safe on any thread.</summary>
internal sealed class SizeReader(IfcModel model, ShapeStore store)
{
    /// <summary>A fine mesh has up to twenty times as many.</summary>
    private const int MostTrianglesRefined = 2500;

    private static readonly (string Class, BarKind Kind)[] BarClasses =
    [
        ("Beam", BarKind.Lying), ("Member", BarKind.Lying), ("Column", BarKind.Standing), ("Pile", BarKind.Standing),
        ("FlowSegment", BarKind.Conduit), ("ReinforcingBar", BarKind.Reinforcement), ("Tendon", BarKind.Reinforcement),
    ];

    private ShapeReader Fine => store.ReaderOf(model, Fineness.Fine);

    public Sizes Of(WrittenElement element, Shape shape)
    {
        var coarse = Measure(element, shape, withFootprint: !shape.IsDetailed || element.IsA("SpatialElement"));

        // A fine footprint takes long, and is worth it for floors.
        var refinesFootprint = IsLoose(coarse.Footprint) && (element.IsA("SpatialElement") || element.IsA("Slab"));
        Estimate?[] others = [coarse.Height, coarse.Bottom, coarse.Top, coarse.Length, coarse.Width];
        if (!(refinesFootprint || Array.Exists(others, IsLoose)) || shape.Triangles.Length > 3 * MostTrianglesRefined
            || Fine.Of(element.Instance).Shape is not { } finer
            || finer.Triangles.Length == shape.Triangles.Length || double.IsInfinity(finer.Deviation.Excess))
        {
            return coarse;
        }

        var fine = Measure(element, finer, refinesFootprint);
        return coarse with
        {
            Height = Narrowed(coarse.Height, fine.Height),
            Bottom = Narrowed(coarse.Bottom, fine.Bottom),
            Top = Narrowed(coarse.Top, fine.Top),
            Length = Narrowed(coarse.Length, fine.Length),
            Width = Narrowed(coarse.Width, fine.Width),
            Footprint = Narrowed(coarse.Footprint, fine.Footprint),
        };
    }

    private static bool IsLoose(Estimate? size) => size is { IsExact: false } known && !double.IsNaN(known.OnMesh);

    /// <summary>A size that finer facets do not change owes nothing to facets.</summary>
    private static Estimate? Narrowed(Estimate? coarse, Estimate? fine)
    {
        if (!IsLoose(coarse) || coarse is not { } first || fine is not { } second)
        {
            return coarse;
        }

        if (!second.IsExact && Math.Abs(first.OnMesh - second.OnMesh) <= Estimate.Noise)
        {
            return Estimate.Exactly(first.OnMesh);
        }

        // A fine mesh may be measured along other axes, and then says nothing of this size.
        return second.Least <= first.Most && first.Least <= second.Most ? second : first;
    }

    /// <summary>A wall that is drawn by its axis runs along X, even where it is shorter than it is thick.</summary>
    private static bool HasAxis(WrittenElement wall) => Bodies.Named(wall.Instance, "Axis").Any();

    private Sizes Measure(WrittenElement element, Shape shape, bool withFootprint)
    {
        bool Wants(string size) => element.Wanted.Has(ValueSource.Fact("shape." + size));

        var top = shape.Form.Reach?.Invoke(Frame.Identity.Z) ?? Estimate.Exactly(shape.Bounds.Max.Z);
        var bottom = -shape.Form.Reach?.Invoke(Frame.Identity.Z * -1) ?? Estimate.Exactly(shape.Bounds.Min.Z);
        var sides = Wants("length") || Wants("width") ? Sides(element, shape) : null;
        return new(element)
        {
            Height = Wants("height") && !shape.HasGuessedHeight ? (top + -bottom).AtLeast(0) : null,
            Bottom = Wants("bottom") ? bottom : null,
            Top = Wants("top") && !shape.HasGuessedHeight ? top : null,
            Length = Wants("length") ? sides?.Length : null,
            Width = Wants("width") ? sides?.Width : null,
            Footprint = Wants("footprint") && withFootprint ? Footprints.Of(shape) : null,
            Remark = sides?.Remark,
        };
    }

    private BarSize Sides(WrittenElement element, Shape shape)
    {
        if (Array.FindIndex(BarClasses, bar => element.IsA(bar.Class)) is >= 0 and var found)
        {
            return new Bars(shape, BarClasses[found].Kind, new(() => AxisOf(element.Instance))).Measure();
        }

        var (along, across) = Extents.InPlan(shape);
        var longer = Estimate.Max(along, across);
        var shorter = Estimate.Min(along, across);
        if (element.IsA("Door") || element.IsA("Window"))
        {
            return new(shorter, longer);
        }

        return along.Most < across.Most && element.IsA("Wall") && HasAxis(element) ? new(along, across) : new(longer, shorter);
    }

    /// <summary>The axis that it is drawn by, or else the line between its two ports.</summary>
    private Spine? AxisOf(StepInstance bar)
    {
        if (Fine.AxisOf(bar) is { } drawn)
        {
            return drawn;
        }

        var metres = model.Units.Assigned(Schema.Measure.Length)?.ToSI(1);
        var ports = model.Ports[bar].Select(port => model.Placements.Of(port)?.Origin * metres).OfType<Vector3D>().ToList();
        return ports.Count == 2 ? new(ports, []) : null;
    }
}

using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>The shapes of all linked models, each meshed once and only when it is asked for. Safe on any thread.</summary>
internal sealed class ShapeStore
{
    private const string UncutOpening = "an opening without a shape is left uncut";

    private readonly ConcurrentDictionary<(IfcModel, Fineness), Lazy<ShapeReader>> _readers = new();
    private readonly ConcurrentDictionary<StepInstance, Lazy<Meshed>> _meshed = new();

    public ShapeResult ResultOf(IfcModel model, StepInstance product) => Mesh(model, product).Result;

    public Shape? ShapeOf(IfcModel model, StepInstance product) => ResultOf(model, product).Shape;

    /// <inheritdoc cref="ShapeReader.PlanOf"/>
    public List<Spine> PlanOf(IfcModel model, StepInstance product) => ReaderOf(model, Fineness.Coarse).PlanOf(product);

    /// <summary>For meshes that need not be kept.</summary>
    public ShapeReader ReaderOf(IfcModel model, Fineness fineness) =>
        _readers.GetOrAdd((model, fineness), _ => new(() => new(model, fineness))).Value;

    /// <summary>Lets go of a mesh that is unlikely to be needed again.</summary>
    public void Forget(StepInstance product) => _meshed.TryRemove(product, out _);

    /// <summary>The body of a product that has a shape, with its openings still filled.</summary>
    public Body GrossBodyOf(IfcModel model, StepInstance product) => Mesh(model, product).Gross!;

    /// <summary>The body of a product that has a shape, less its openings.</summary>
    public Body BodyOf(IfcModel model, StepInstance product) => Mesh(model, product).Net ??= Cut(model, product, Fineness.Coarse);

    /// <summary>The same with finer facets, where it or an opening has any.</summary>
    public Body FineBodyOf(IfcModel model, StepInstance product)
    {
        var coarse = BodyOf(model, product);
        var isExact = coarse.Deviation == Deviation.None;
        return Mesh(model, product).FineNet ??= isExact ? coarse : Cut(model, product, Fineness.Fine);
    }

    /// <summary>How the body of a product, less its openings, differs from the true one; null if it does not.</summary>
    public string? ApproximationOf(IfcModel model, StepInstance product)
    {
        var clauses = OpeningsOf(model, product)
            .Select(opening => ShapeOf(model, opening) is { } shape ? shape.Approximation : UncutOpening)
            .Prepend(ShapeOf(model, product)?.Approximation)
            .OfType<string>().SelectMany(text => text.Split(" and ")).Distinct().ToList();
        return clauses.Count == 0 ? null : string.Join(" and ", clauses);
    }

    /// <summary>
    /// Those of the element, its wholes and its parts. One for reference shows a hole that the body already has.
    /// </summary>
    private static IEnumerable<StepInstance> OpeningsOf(IfcModel model, StepInstance element) =>
        Links.Reach([element], part => model.Parts.Inverse[part])
            .Union(Links.Reach([element], whole => Bodies.Of(whole).Count == 0 ? model.Parts[whole] : []))
            .SelectMany(whole => model.Openings[whole])
            .Where(opening => !IsOnlyReference(opening));

    private static bool IsOnlyReference(StepInstance opening)
    {
        try
        {
            return Bodies.IsOnlyReference(opening);
        }
        catch (ShapeException)
        {
            // Meshing it will tell of the damage.
            return false;
        }
    }

    private Body Cut(IfcModel model, StepInstance element, Fineness fineness)
    {
        var openings = OpeningsOf(model, element).Select(opening => Mesh(model, opening, fineness).Gross).ToList();
        return Mesh(model, element, fineness).Gross!.Without([.. openings.OfType<Body>()], hasOthers: openings.Contains(null));
    }

    private Meshed Mesh(IfcModel model, StepInstance instance) =>
        (_meshed.TryGetValue(instance, out var known) ? known : _meshed.GetOrAdd(instance, MeshLater(model, instance))).Value;

    private Lazy<Meshed> MeshLater(IfcModel model, StepInstance instance) =>
        new(() => new(Read(model, instance, Fineness.Coarse)));

    /// <summary>A shape whose fine mesh would pass a limit keeps the coarse one, with its wider deviation.</summary>
    private Meshed Mesh(IfcModel model, StepInstance instance, Fineness fineness)
    {
        var coarse = Mesh(model, instance);
        if (fineness == Fineness.Coarse || coarse.Result.Shape is not { } shape || shape.Deviation == Deviation.None)
        {
            return coarse;
        }

        return coarse.Fine ??= Read(model, instance, fineness) is { Shape: not null } fine ? new(fine) : coarse;
    }

    /// <summary>A model without bodies gets no reader, which would warn about units that nothing uses.</summary>
    private ShapeResult Read(IfcModel model, StepInstance instance, Fineness fineness) =>
        Links.Reach([instance], whole => model.Parts[whole]).Any(part => part["Representation"].Kind != StepKind.Unset)
            ? ReaderOf(model, fineness).Of(instance)
            : new(null, ShapeReader.NoBody);

    private sealed class Meshed(ShapeResult result)
    {
        public ShapeResult Result => result;

        public Body? Gross { get; } = result.Shape is { } shape ? new(shape) : null;

        public Body? Net { get; set; }

        public Meshed? Fine { get; set; }

        public Body? FineNet { get; set; }
    }
}

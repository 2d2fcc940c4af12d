using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Geometry;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc;

/// <summary>The shapes of the elements of all linked models, each meshed once and only when it is asked for.</summary>
internal sealed class ElementShapes(GraphBuilder graph, CancellationToken cancellation)
{
    private const int MostVerticesKept = 1000;
    private const string UncutOpening = "an opening without a shape is left uncut";

    private readonly ConcurrentDictionary<(IfcModel, Fineness), Lazy<ShapeReader>> _readers = new();
    private readonly ConcurrentDictionary<StepInstance, Lazy<Meshed>> _meshed = new();

    private readonly ParallelOptions _options =
        new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };

    /// <summary>Meshes the elements, writes what is amiss with their shapes, and returns those that have one.</summary>
    public List<WrittenElement> Require(IReadOnlyList<WrittenElement> elements) =>
        Measure(elements, (element, _) => element, element => Mesh(element.Model, element.Instance).Result);

    /// <summary>
    /// As <see cref="Require"/>, but keeps only what is measured of a detailed shape. A track's ten thousand sleepers
    /// would fill gigabytes.
    /// </summary>
    public List<T> Measure<T>(IReadOnlyList<WrittenElement> elements, Func<WrittenElement, Shape, T> measure)
        where T : class => Measure(elements, measure, element =>
        {
            var result = Mesh(element.Model, element.Instance).Result;
            if (result.Shape?.Vertices.Length > MostVerticesKept)
            {
                _meshed.TryRemove(element.Instance, out _);
            }

            return result;
        });

    public Shape? ShapeOf(IfcModel model, StepInstance instance) => Mesh(model, instance).Result.Shape;

    /// <summary>The same with finer facets, where it has any.</summary>
    public Shape? FineShapeOf(IfcModel model, StepInstance instance) => Mesh(model, instance, Fineness.Fine).Result.Shape;

    public bool HasShape(WrittenElement element) => ShapeOf(element.Model, element.Instance) is not null;

    /// <summary>The body of an element that has a shape, with its openings still filled.</summary>
    public Body GrossBodyOf(WrittenElement element) => GrossBodyOf(element.Model, element.Instance);

    public Body GrossBodyOf(IfcModel model, StepInstance instance) => Mesh(model, instance).Gross!;

    /// <summary>The body of an element that has a shape, less its openings.</summary>
    public Body BodyOf(WrittenElement element) => BodyOf(element.Model, element.Instance);

    public Body BodyOf(IfcModel model, StepInstance instance)
    {
        var meshed = Mesh(model, instance);
        return meshed.Net ??= Cut(model, instance, Fineness.Coarse);
    }

    /// <summary>The same with finer facets, where it or an opening has any.</summary>
    public Body FineBodyOf(WrittenElement element)
    {
        var meshed = Mesh(element.Model, element.Instance);
        var coarse = BodyOf(element);
        return meshed.FineNet ??= coarse.Deviation == Deviation.None
            ? coarse
            : Cut(element.Model, element.Instance, Fineness.Fine);
    }

    /// <summary>How the body of an element, less its openings, differs from the true one; null if it does not.</summary>
    public string? ApproximationOf(WrittenElement element)
    {
        var clauses = OpeningsOf(element.Model, element.Instance)
            .Select(opening => Mesh(element.Model, opening).Result.Shape is { } shape ? shape.Approximation : UncutOpening)
            .Prepend(ShapeOf(element.Model, element.Instance)?.Approximation)
            .OfType<string>().SelectMany(text => text.Split(" and ")).Distinct().ToList();
        return clauses.Count == 0 ? null : string.Join(" and ", clauses);
    }

    /// <summary>Works on all cores, and gives the results in the order of the items.</summary>
    public TResult[] InParallel<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        try
        {
            Parallel.For(0, results.Length, _options, i => results[i] = work(items[i]));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        return results;
    }

    private List<T> Measure<T>(
        IReadOnlyList<WrittenElement> elements, Func<WrittenElement, Shape, T> measure, Func<WrittenElement, ShapeResult> mesh)
        where T : class
    {
        var results = InParallel(elements, element => mesh(element) switch
        {
            { Shape: { } shape } => new Outcome<T>(measure(element, shape), shape.Approximation),
            var failed => new Outcome<T>(null, failed.Failure),
        });
        foreach (var (element, (value, remark)) in elements.Zip(results))
        {
            if (remark is not null)
            {
                graph.Add(element.Node, graph.Iri(value is null ? Iris.NoShape : Iris.Approximation), graph.Text(remark));
            }
        }

        return [.. results.Select(result => result.Value).OfType<T>()];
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
        _meshed.GetOrAdd(instance, _ => new(() => new(Read(model, instance, Fineness.Coarse)))).Value;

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
            ? _readers.GetOrAdd((model, fineness), _ => new(() => new(model, fineness))).Value.Of(instance)
            : new(null, ShapeReader.NoBody);

    private sealed record Outcome<T>(T? Value, string? Remark);

    private sealed class Meshed(ShapeResult result)
    {
        public ShapeResult Result => result;

        public Body? Gross { get; } = result.Shape is { } shape ? new(shape) : null;

        public Body? Net { get; set; }

        public Meshed? Fine { get; set; }

        public Body? FineNet { get; set; }
    }
}

using System.Runtime.ExceptionServices;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>The shapes of the elements in the graph, which is told what is amiss with those that a rule needs.</summary>
internal sealed class ElementShapes(ShapeStore store, GraphBuilder graph, CancellationToken cancellation)
{
    private const int MostFacetsKept = 2000;

    private readonly ParallelOptions _options =
        new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };

    public ShapeStore Store => store;

    /// <summary>Meshes the elements, writes what is amiss with their shapes, and returns those that have one.</summary>
    public List<WrittenElement> Require(IReadOnlyList<WrittenElement> elements) =>
        Measure(elements, (element, _) => element, element => store.ResultOf(element.Model, element.Instance));

    /// <summary>
    /// As <see cref="Require"/>, but keeps only what is measured of a detailed shape. A track's ten thousand sleepers
    /// would fill gigabytes.
    /// </summary>
    public List<T> Measure<T>(IReadOnlyList<WrittenElement> elements, Func<WrittenElement, Shape, T> measure)
        where T : class => Measure(elements, measure, element =>
        {
            var result = store.ResultOf(element.Model, element.Instance);
            if (result.Shape?.FacetCount > MostFacetsKept)
            {
                store.Forget(element.Instance);
            }

            return result;
        });

    public Shape? ShapeOf(IfcModel model, StepInstance instance) => store.ShapeOf(model, instance);

    public bool HasShape(WrittenElement element) => store.ShapeOf(element.Model, element.Instance) is not null;

    public Body GrossBodyOf(WrittenElement element) => store.GrossBodyOf(element.Model, element.Instance);

    public Body BodyOf(WrittenElement element) => store.BodyOf(element.Model, element.Instance);

    public Body FineBodyOf(WrittenElement element) => store.FineBodyOf(element.Model, element.Instance);

    public string? ApproximationOf(WrittenElement element) => store.ApproximationOf(element.Model, element.Instance);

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

    private sealed record Outcome<T>(T? Value, string? Remark);
}

using System.Collections.Concurrent;
using RuleCompiler.Ifc;
using RuleCompiler.Ifc.Geometry;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Schema;

namespace RuleCompiler.Checker.Models;

/// <summary>A product to draw.</summary>
/// <param name="Model">Its model's name, as findings give it.</param>
/// <param name="Instance">The product, which can be read until the scene is disposed.</param>
/// <param name="Storey">The storey that holds it, if one does.</param>
/// <param name="Shape">In world coordinates and metres.</param>
internal sealed record Drawable(string Model, StepInstance Instance, StepInstance? Storey, Shape Shape);

/// <summary>The shapes of the models that were checked, for the reports that show pictures.</summary>
internal sealed class Scene : IDisposable
{
    private readonly LinkedFiles _files;
    private readonly Dictionary<string, (IfcModel Model, ShapeReader Reader)> _models;
    private readonly ConcurrentDictionary<(string Model, long StepId), Shape?> _shapes = [];

    public Scene(IReadOnlyList<string> paths, IfcSchema? schema, Limits limits)
    {
        _files = LinkedFiles.Open(paths, schema, limits);
        _models = new Federation(_files.All).Models
            .ToDictionary(model => model.File.Name, model => (model, new ShapeReader(model)));
    }

    public IEnumerable<IfcModel> Models => _models.Values.Select(each => each.Model);

    /// <summary>Safe on any thread. Each product is meshed once.</summary>
    public Shape? ShapeOf(string model, long stepId) => _shapes.GetOrAdd((model, stepId), _ =>
        _models.TryGetValue(model, out var owner) && owner.Model.File.Find(stepId) is { } product && product.IsA("IfcProduct")
            ? owner.Reader.Of(product).Shape
            : null);

    /// <summary>The products of some entities, such as <c>IfcWall</c>, that have a shape, in the order of the files.</summary>
    public List<Drawable> Products(params string[] entities)
    {
        var products = Models.SelectMany(model =>
        {
            var storeys = new Enclosures(model, "IfcBuildingStorey");
            return model.File.Instances(entity => entities.Any(entity.IsA)).Select(product => (product, storeys.Of(product)));
        });
        return [.. products.ToList().AsParallel().AsOrdered().Select(ToDrawable).OfType<Drawable>()];

        Drawable? ToDrawable((StepInstance Product, StepInstance? Storey) placed) =>
            ShapeOf(placed.Product.File.Name, placed.Product.Id) is { } shape
                ? new(placed.Product.File.Name, placed.Product, placed.Storey, shape)
                : null;
    }

    public void Dispose() => _files.Dispose();
}

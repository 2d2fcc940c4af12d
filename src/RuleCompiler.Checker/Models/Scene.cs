using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Checker.Models;

/// <summary>A product to draw.</summary>
/// <param name="Model">Its model's name, as findings give it.</param>
/// <param name="Instance">The product, which can be read until the scene is disposed.</param>
/// <param name="Storey">The storey that holds it, if one does.</param>
/// <param name="Shape">In world coordinates and metres.</param>
internal sealed record Drawable(string Model, StepInstance Instance, StepInstance? Storey, Shape Shape);

/// <summary>The shapes of the models that were checked, for the reports that show pictures.</summary>
/// <param name="models">The models.</param>
/// <param name="shapes">Their meshes.</param>
/// <param name="files">What was opened for this scene alone, and is closed with it.</param>
internal sealed class Scene(IReadOnlyList<IfcModel> models, ShapeStore shapes, LinkedFiles? files = null) : IDisposable
{
    private readonly Dictionary<string, IfcModel> _byName = models.ToDictionary(model => model.File.Name);

    public IEnumerable<IfcModel> Models => models;

    /// <summary>Safe on any thread.</summary>
    public Shape? ShapeOf(string model, long stepId) =>
        _byName.TryGetValue(model, out var owner) && owner.File.Find(stepId) is { } product && product.IsA("IfcProduct")
            ? shapes.ShapeOf(owner, product)
            : null;

    /// <summary>With its openings cut out. Safe on any thread.</summary>
    public Facet[] CutFacetsOf(Drawable product) => shapes.BodyOf(_byName[product.Model], product.Instance).Facets;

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

    public void Dispose() => files?.Dispose();
}

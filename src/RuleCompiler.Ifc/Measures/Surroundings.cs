using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Derivations;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Measures;

/// <summary>
/// Finds elements by class and place, in all files that share the seeker's coordinates and whether or not a rule names them.
/// A class is meshed when it is first asked for. Safe on any thread.
/// </summary>
internal sealed class Surroundings(ElementShapes shapes)
{
    private readonly ConcurrentDictionary<(IfcModel Model, string Class), Lazy<ClassIndex>> _indices = new();
    private readonly ConcurrentDictionary<StepInstance, ModelElement> _elements = new();
    private readonly ConcurrentDictionary<ElementClass, string[]> _ancestries = new();
    private readonly ConcurrentDictionary<IfcModel, List<(StepInstance Instance, string[] Ancestry)>> _products = new();
    private readonly ConcurrentDictionary<Type, Lazy<object>> _shared = new();

    public ShapeStore Store => shapes.Store;

    public Shape? ShapeOf(ModelElement element) => Store.ShapeOf(element.Model, element.Instance);

    /// <summary>For an element that has a shape: its body with its openings still filled.</summary>
    public Body GrossBodyOf(ModelElement element) => Store.GrossBodyOf(element.Model, element.Instance);

    /// <summary>Likewise, with its openings cut out.</summary>
    public Body BodyOf(ModelElement element) => Store.BodyOf(element.Model, element.Instance);

    /// <summary>The same object for the same instance, so that it can be a key.</summary>
    public ModelElement ElementOf(IfcModel model, StepInstance instance) =>
        _elements.TryGetValue(instance, out var known)
            ? known
            : _elements.GetOrAdd(instance, new ModelElement(model, instance, AncestryOf(model, instance)));

    /// <summary>The one object of a type for this check, such as a cache of stairs that several measures read.</summary>
    public T Shared<T>(Func<Surroundings, T> make)
        where T : class => (T)_shared.GetOrAdd(typeof(T), _ => new(() => make(this))).Value;

    /// <summary>The elements of some classes that have a shape.</summary>
    public IEnumerable<ModelElement> All(IfcModel seeker, params IEnumerable<string> classes) =>
        IndicesOf(seeker, classes).SelectMany(index => index.Shaped).Distinct();

    /// <summary>Those whose boxes meet a box. A whole without a body has its parts' shapes, so both may be found.</summary>
    public IEnumerable<ModelElement> Near(IfcModel seeker, Box box, params ReadOnlySpan<string> classes)
    {
        List<ModelElement> found = [];
        var classesFound = 0;
        foreach (var model in seeker.Linked)
        {
            foreach (var name in classes)
            {
                var index = IndexOf(model, name);
                var near = index.Tree.Near(box, 0);
                classesFound += near.Count > 0 ? 1 : 0;
                foreach (var i in near)
                {
                    found.Add(index.Shaped[i]);
                }
            }
        }

        return classesFound > 1 ? found.Distinct() : found;
    }

    /// <summary>Whether a test holds for any of those. It looks no further than the first.</summary>
    public bool AnyNear(IfcModel seeker, Box box, ReadOnlySpan<string> classes, Func<ModelElement, bool> holds)
    {
        foreach (var model in seeker.Linked)
        {
            foreach (var name in classes)
            {
                var index = IndexOf(model, name);
                if (index.Tree.Any(new Search(index.Shaped, box, holds)))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The elements of some classes that have no shape, but could reach into a box.</summary>
    public IEnumerable<ModelElement> ShapelessNear(IfcModel seeker, Box box, params IEnumerable<string> classes) =>
        IndicesOf(seeker, classes).SelectMany(index => index.Shapeless)
            .Where(each => PossiblePairs.CouldBeInRoom(box, each.Place)).Select(each => each.Element).Distinct();

    /// <summary>The box around an element's shape or, without one, around where it could be.</summary>
    public Box WhereIs(ModelElement element) => ShapeOf(element)?.Bounds
        ?? IndicesOf(element.Model, [element.Ancestry[0]]).SelectMany(index => index.Shapeless)
            .First(each => each.Element.Instance == element.Instance).Place;

    /// <summary>Works on all cores, and gives the results in the order of the items.</summary>
    public TResult[] InParallel<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work) =>
        shapes.InParallel(items, work);

    private IEnumerable<ClassIndex> IndicesOf(IfcModel seeker, IEnumerable<string> classes) =>
        from model in seeker.Linked
        from name in classes
        select IndexOf(model, name);

    private ClassIndex IndexOf(IfcModel model, string name) =>
        _indices.GetOrAdd((model, name), static (key, all) => new(() => all.Read(key.Model, key.Class)), this).Value;

    private string[] AncestryOf(IfcModel model, StepInstance instance) =>
        _ancestries.GetOrAdd(new(instance.Entity, model.Types.First(instance)?.Entity), static each => [.. each.Ancestry]);

    private List<(StepInstance Instance, string[] Ancestry)> ProductsOf(IfcModel model) =>
        [.. model.File.InstancesOf("IfcProduct").Select(product => (product, AncestryOf(model, product)))];

    private ClassIndex Read(IfcModel model, string className)
    {
        List<ModelElement> elements =
        [
            .. _products.GetOrAdd(model, ProductsOf).Where(product => product.Ancestry.Contains(className))
                .Select(product => ElementOf(model, product.Instance)),
        ];
        var meshes = shapes.InParallel(elements, ShapeOf);
        var whereabouts = new Whereabouts(shapes);
        return new(
            [.. elements.Where((_, i) => meshes[i] is not null)],
            new BoxTree([.. meshes.OfType<Shape>().Select(shape => shape.Bounds)]),
            [.. elements.Where((_, i) => meshes[i] is null).Select(element => (element, whereabouts.Of(element)))]);
    }

    private readonly struct Search(List<ModelElement> elements, Box near, Func<ModelElement, bool> holds) : IBoxSearch
    {
        public bool Reaches(in Box box) => Boxes.Meet(box, near, 0);

        public bool Finds(int item) => holds(elements[item]);
    }

    private sealed record ClassIndex(List<ModelElement> Shaped, BoxTree Tree, List<(ModelElement Element, Box Place)> Shapeless);
}

using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Ifc.Values;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Extraction;

/// <summary>Writes the classes and values of the wanted elements of one model.</summary>
internal sealed class ElementWriter
{
    private static readonly ValueSource PredefinedType = ValueSource.Attribute(PredefinedTypes.Attribute);

    private readonly IfcModel _model;
    private readonly GraphBuilder _graph;
    private readonly Demand _demand;
    private readonly HashSet<string> _globalIds;
    private readonly ValueReader _values;
    private readonly Materials _materials;
    private readonly Classifications _classifications;
    private readonly Elevations _elevations;
    private readonly Enclosures _storeys;
    private readonly int _typePredicate;
    private readonly int _classPredicate;
    private readonly int _storeyPredicate;
    private readonly Dictionary<ElementClass, ClassDemand> _wanted = [];
    private readonly Dictionary<ElementClass, Recipe> _recipes = [];
    private readonly Dictionary<ValueSource, int> _predicates = [];
    private readonly List<RdfTerm> _literals = [];

    /// <param name="model">The model.</param>
    /// <param name="graph">Takes the triples.</param>
    /// <param name="demand">What is wanted.</param>
    /// <param name="globalIds">Those met so far, in linked models too.</param>
    public ElementWriter(IfcModel model, GraphBuilder graph, Demand demand, HashSet<string> globalIds)
    {
        _model = model;
        _graph = graph;
        _demand = demand;
        _globalIds = globalIds;
        _values = new(model);
        _materials = new(model);
        _classifications = new(model);
        _elevations = new(model);
        _storeys = new(model, "IfcBuildingStorey");
        _typePredicate = graph.Iri(Iris.Type);
        _classPredicate = graph.Iri(Iris.IfcClass);
        _storeyPredicate = graph.Iri(Iris.Storey);
    }

    /// <summary>Properties are most of the reading, so other cores read them while this one writes the rest.</summary>
    public List<WrittenElement> Write(CancellationToken cancellation)
    {
        var candidates = Candidates(cancellation);
        var (written, properties) = Workers.Both(
            () => candidates.ConvertAll(candidate => WriteElement(candidate, cancellation)),
            () => ReadProperties(candidates, cancellation));
        for (var i = 0; i < written.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            WriteProperties(written[i].Node, properties[i]);
            if (Array.Exists(written[i].Wanted.BuildingFacts, source => source.IsFallback))
            {
                written[i].Stated = [.. properties[i].Select(value => value.Source)];
            }
        }

        return written;
    }

    private List<Candidate> Candidates(CancellationToken cancellation)
    {
        List<Candidate> candidates = [];
        foreach (var instance in _model.File.Instances(_demand.MayHave))
        {
            cancellation.ThrowIfCancellationRequested();
            var type = _model.Types.First(instance);
            var elementClass = new ElementClass(instance.Entity, type?.Entity);
            if (Wanted(elementClass) is { Classes.Count: > 0 } wanted)
            {
                candidates.Add(new(instance, type, elementClass, wanted));
            }
        }

        return candidates;
    }

    private StatedValue[][] ReadProperties(List<Candidate> candidates, CancellationToken cancellation)
    {
        var values = new StatedValue[candidates.Count][];
        Workers.For(candidates.Count, () => new ElementProperties(_model, new(_model.File, new(_model), _demand)), (reader, i) =>
        {
            cancellation.ThrowIfCancellationRequested();
            var (instance, _, _, wanted) = candidates[i];
            values[i] = wanted.HasProperties && CanHaveProperties(instance) ? reader.Of(instance, wanted) : [];
        });
        return values;
    }

    private bool CanHaveProperties(StepInstance instance) =>
        instance.IsA("IfcObjectDefinition") || _model.ResourceSets.First(instance) is not null;

    private WrittenElement WriteElement(Candidate candidate, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var (instance, type, elementClass, wanted) = candidate;
        var recipe = RecipeFor(elementClass);
        var node = _graph.Element(_model.File.Name, instance.Id);
        WriteClasses(node, recipe);
        WriteAttributes(node, instance, type, recipe);
        WriteAssociations(node, instance, recipe);
        if (recipe.IsProduct)
        {
            WritePosition(node, instance, wanted);
        }

        return new(_model, instance, node, wanted, recipe.Ancestry);
    }

    private void WriteClasses(int node, Recipe recipe)
    {
        _graph.Add(node, _classPredicate, recipe.DisplayName);
        foreach (var ifcClass in recipe.Classes)
        {
            _graph.Add(node, _typePredicate, ifcClass);
        }
    }

    private void WriteAttributes(int node, StepInstance instance, StepInstance? type, Recipe recipe)
    {
        foreach (var (attribute, predicate) in recipe.Attributes)
        {
            _literals.Clear();
            _values.ReadAttribute(instance, attribute, _literals, recipe.HasUnit ? instance["Unit"] : default);
            foreach (var literal in _literals)
            {
                _graph.Add(node, predicate, _graph.Term(literal));
                if (attribute.Name == "GlobalId" && !_globalIds.Add(literal.Text))
                {
                    instance.Warn(Faults.RepeatedGlobalId);
                }
            }
        }

        if (recipe.Wanted.Has(PredefinedType) && PredefinedTypes.Effective(instance, type) is { } effective)
        {
            Add(node, PredefinedType, RdfTerm.OfText(effective));
        }

        if (type is not null && recipe.Wanted.Has(ValueSource.TypeName) && ValueReader.TextOf(type.Value["Name"]) is { } typeName)
        {
            Add(node, ValueSource.TypeName, RdfTerm.OfText(typeName));
        }
    }

    private void WriteProperties(int node, StatedValue[] values)
    {
        foreach (var (source, items) in values)
        {
            foreach (var item in items)
            {
                Add(node, source, item);
            }
        }
    }

    private void WriteAssociations(int node, StepInstance instance, Recipe recipe)
    {
        if (recipe.HasMaterials)
        {
            AddTexts(node, _materials.Of(instance), recipe.Wanted);
        }

        if (recipe.HasClassifications)
        {
            AddTexts(node, _classifications.Of(instance), recipe.Wanted);
        }
    }

    private void WritePosition(int node, StepInstance product, ClassDemand wanted)
    {
        if (_storeys.Of(product) is { } storey && ValueReader.TextOf(storey["Name"]) is { } name)
        {
            _graph.Add(node, _storeyPredicate, _graph.Text(name));
        }

        if (wanted.Has(ValueSource.Elevation) && _elevations.Of(product) is { } elevation)
        {
            Add(node, ValueSource.Elevation, elevation);
        }

        if (wanted.Has(ValueSource.Storeys) && product.IsA("IfcElement"))
        {
            var places = _model.WithWholes(product).SelectMany(whole => _model.Contents.Inverse[whole]);
            var storeys = places.Select(_storeys.Of).OfType<StepInstance>().Distinct();
            Add(node, ValueSource.Storeys, RdfTerm.OfNumber(storeys.Count()));
        }
    }

    private void AddTexts(int node, IEnumerable<(ValueSource Source, string Text)> facts, ClassDemand wanted)
    {
        foreach (var (source, text) in facts)
        {
            if (wanted.Has(source))
            {
                Add(node, source, RdfTerm.OfText(text));
            }
        }
    }

    private void Add(int node, ValueSource source, RdfTerm literal) => _graph.Add(node, Predicate(source), _graph.Term(literal));

    private int Predicate(ValueSource source) =>
        _predicates.TryGetValue(source, out var predicate) ? predicate : _predicates[source] = _graph.Iri(source.Iri);

    private ClassDemand Wanted(ElementClass elementClass) =>
        _wanted.TryGetValue(elementClass, out var wanted) ? wanted : _wanted[elementClass] = _demand.For(elementClass);

    private Recipe RecipeFor(ElementClass elementClass)
    {
        if (_recipes.TryGetValue(elementClass, out var known))
        {
            return known;
        }

        var entity = elementClass.Entity;
        var wanted = Wanted(elementClass);
        var attributes = entity.Attributes
            .Where(a => a.Name != PredefinedTypes.Attribute && wanted.Has(ValueSource.Attribute(a.Name)));
        var canAssociate = entity.IsA("IfcObjectDefinition") || entity.IsA("IfcMaterial");
        return _recipes[elementClass] = new(wanted, _graph.Text(elementClass.DisplayName))
        {
            Ancestry = [.. elementClass.Ancestry],
            Classes = [.. wanted.Classes.Select(name => _graph.Iri(Iris.Class(name)))],
            Attributes = [.. attributes.Select(attribute => (attribute, Predicate(ValueSource.Attribute(attribute.Name))))],
            IsProduct = entity.IsA("IfcProduct"),
            HasUnit = entity.IsA("IfcProperty") || entity.IsA("IfcPhysicalQuantity"),
            HasMaterials = canAssociate && wanted.Has(FactBasis.Material),
            HasClassifications = canAssociate && wanted.Has(FactBasis.Classification),
        };
    }

    private sealed record Candidate(StepInstance Instance, StepInstance? Type, ElementClass Class, ClassDemand Wanted);

    /// <summary>What is the same for all elements of a class, with its terms already interned.</summary>
    private sealed record Recipe(ClassDemand Wanted, int DisplayName)
    {
        public required string[] Ancestry { get; init; }

        public required int[] Classes { get; init; }

        public required (SchemaAttribute Attribute, int Predicate)[] Attributes { get; init; }

        public bool IsProduct { get; init; }

        public bool HasUnit { get; init; }

        public bool HasMaterials { get; init; }

        public bool HasClassifications { get; init; }
    }
}

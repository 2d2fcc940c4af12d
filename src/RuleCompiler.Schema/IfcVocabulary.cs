using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Schema;

/// <summary>The classes of all shipped schemas as one hierarchy, so that a rule is written once for every release.</summary>
internal static class IfcVocabulary
{
    private static readonly Lazy<Dictionary<string, IfcClass>> ByName = new(Merge);

    public static IEnumerable<IfcClass> Classes => ByName.Value.Values;

    /// <summary>Finds a class by its name without <c>Ifc</c>, whatever the case.</summary>
    public static IfcClass? Find(string name) => ByName.Value.GetValueOrDefault(Renamed(name));

    /// <summary>An entity's name in rules and the graph.</summary>
    public static string CanonicalName(SchemaEntity entity) =>
        Renamed(entity.Name.StartsWith("Ifc", StringComparison.OrdinalIgnoreCase) ? entity.Name[3..] : entity.Name);

    private static string Renamed(string name) => name switch
    {
        _ when name.Equals("BuildingElement", StringComparison.OrdinalIgnoreCase) => "BuiltElement",
        _ when name.Equals("BuildingElementType", StringComparison.OrdinalIgnoreCase) => "BuiltElementType",
        _ => name,
    };

    private static Dictionary<string, IfcClass> Merge()
    {
        var classes = new Dictionary<string, IfcClass>(StringComparer.OrdinalIgnoreCase);
        foreach (var entity in IfcSchema.Shipped.SelectMany(schema => schema.Entities))
        {
            var name = CanonicalName(entity);
            if (!classes.TryGetValue(name, out var merged))
            {
                merged = classes[name] = new(name, entity.Parent is null ? null : classes[CanonicalName(entity.Parent)]);
            }

            merged.AddDeclaration(entity);
        }

        return classes;
    }
}

/// <summary>A class of IFC, merged over the schemas that have it.</summary>
internal sealed class IfcClass
{
    private readonly List<IfcClass> _children = [];
    private readonly List<SchemaEntity> _declarations = [];

    public IfcClass(string name, IfcClass? parent, bool isExtension = false)
    {
        Name = name;
        Parent = parent;
        IsExtension = isExtension;
        if (!isExtension)
        {
            parent?._children.Add(this);
        }
    }

    /// <summary>A class that a map declares. Its parent does not list it, as other packs share the parent.</summary>
    public bool IsExtension { get; }

    /// <summary>The canonical name, without <c>Ifc</c>.</summary>
    public string Name { get; }

    /// <summary>The parent in the newest schema that has the class.</summary>
    public IfcClass? Parent { get; }

    public IReadOnlyList<IfcClass> Children => _children;

    /// <summary>
    /// The explicit attributes with simple values, inherited ones too. The newest schema decides each one's kind.
    /// </summary>
    public IReadOnlyList<IfcAttribute> Attributes => field ??=
    [
        .. _declarations.SelectMany(entity => entity.Attributes)
            .Where(attribute => attribute.Type.Kind is not null)
            .Select(a => new IfcAttribute(a.Name, a.Type.Kind!.Value, a.Type.Measure?.Dimension, a.Type.IsList))
            .Concat(Parent?.Attributes ?? [])
            .DistinctBy(attribute => attribute.Name),
    ];

    public bool IsA(IfcClass other) => this == other || Parent?.IsA(other) == true;

    /// <summary>Whether one element can be of both classes.</summary>
    public bool Overlaps(IfcClass other) => IsA(other) || other.IsA(this);

    public void AddDeclaration(SchemaEntity entity) => _declarations.Add(entity);

    public override string ToString() => Name;
}

/// <param name="Name">As the schema spells it.</param>
/// <param name="Kind">What the value is.</param>
/// <param name="Dimension">Null unless the value is a measure.</param>
/// <param name="IsList">Whether it has any number of values.</param>
internal sealed record IfcAttribute(string Name, AttributeKind Kind, Dimension? Dimension, bool IsList);

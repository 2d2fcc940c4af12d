using RuleCompiler.Schema.Express;

namespace RuleCompiler.Schema;

/// <summary>Follows defined types down to their values, and gives each entity the attributes that it inherits.</summary>
internal sealed class SchemaResolver
{
    private readonly Limit _maxNesting;
    private readonly Limit _maxAttributes;
    private readonly string _schemaName;
    private readonly Dictionary<string, EntityDeclaration> _declaredEntities;

    /// <summary>The longest line of ancestors. Recursion alone would miss it where parents are declared first.</summary>
    private readonly Dictionary<SchemaEntity, int> _generations = [];
    private long _attributeCount;

    public SchemaResolver(SchemaDeclaration schema, Limits limits)
    {
        // A limit that is lowered for rules or models must not refuse a variant of the schemas that ship.
        _maxNesting = (limits.MaxNesting > Limits.Default.MaxNesting ? limits : Limits.Default).Nesting;
        _maxAttributes = (limits.MaxSchemaAttributes > Limits.Default.MaxSchemaAttributes ? limits : Limits.Default)
            .SchemaAttributes;
        _schemaName = schema.Name;
        DeclaredTypes = ByName(schema.Types, type => type.Name);
        _declaredEntities = ByName(schema.Entities, entity => entity.Name);
        foreach (var type in schema.Types)
        {
            TypesByName[type.Name] = ResolveType(type.Name, depth: 0);
        }

        foreach (var entity in schema.Entities)
        {
            ResolveEntity(entity.Name, depth: 0);
        }
    }

    public Dictionary<string, TypeDeclaration> DeclaredTypes { get; }

    public Dictionary<string, SchemaType> TypesByName { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, SchemaEntity> EntitiesByName { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Each after its parents.</summary>
    public List<SchemaEntity> Entities { get; } = [];

    private static SchemaType BuiltInOrEntity(string name) => new(name, Measure: null, IsList: false, Kind: name switch
    {
        "STRING" or "ENUMERATION" => AttributeKind.Text,
        "REAL" or "INTEGER" or "NUMBER" => AttributeKind.Number,
        "BOOLEAN" or "LOGICAL" => AttributeKind.Boolean,
        _ => null,
    });

    private Dictionary<string, T> ByName<T>(IReadOnlyList<T> declarations, Func<T, string> nameOf)
    {
        var byName = new Dictionary<string, T>(declarations.Count, StringComparer.OrdinalIgnoreCase);
        foreach (var declaration in declarations)
        {
            if (!byName.TryAdd(nameOf(declaration), declaration))
            {
                throw new RuleCompilerException($"The schema {_schemaName} declares {nameOf(declaration)} twice.");
            }
        }

        return byName;
    }

    private SchemaType ResolveType(string name, int depth)
    {
        if (!DeclaredTypes.TryGetValue(name, out var declared))
        {
            return BuiltInOrEntity(name);
        }

        var basis = ResolveType(declared.Base.Name, Deeper(depth, name));
        return new(declared.Name, basis.Kind, Measure.Find(declared.Name) ?? basis.Measure, declared.Base.IsList || basis.IsList);
    }

    private SchemaEntity ResolveEntity(string name, int depth)
    {
        if (EntitiesByName.TryGetValue(name, out var resolved))
        {
            return resolved;
        }

        var declared = _declaredEntities.GetValueOrDefault(name)
            ?? throw new RuleCompilerException($"The schema {_schemaName} names the supertype {name}, but does not declare it.");
        List<SchemaEntity> parents = [];
        var generations = 0;
        foreach (var supertype in declared.Supertypes)
        {
            parents.Add(ResolveEntity(supertype, Deeper(depth, name)));
            generations = Math.Max(generations, Deeper(_generations[parents[^1]], name));
        }

        var entity = new SchemaEntity(declared.Name, parents.FirstOrDefault(), AttributesOf(declared, parents))
        {
            OtherParents = parents.Count > 1 ? parents[1..] : [],
        };
        _generations[entity] = generations;
        Entities.Add(entity);
        return EntitiesByName[name] = entity;
    }

    private SchemaAttribute[] AttributesOf(EntityDeclaration declared, List<SchemaEntity> parents)
    {
        var attributes = Inherited(parents);
        foreach (var derived in declared.Derived)
        {
            Count(attributes.Count);
            var index = attributes.FindIndex(attribute => attribute.Name.Equals(derived, StringComparison.OrdinalIgnoreCase));
            if (index >= 0)
            {
                attributes[index] = attributes[index] with { IsDerived = true };
            }
        }

        Count(declared.Attributes.Count);
        foreach (var (name, reference) in declared.Attributes)
        {
            var type = TypesByName.GetValueOrDefault(reference.Name) ?? BuiltInOrEntity(reference.Name);
            type = reference.IsList ? type with { IsList = true } : type;
            attributes.Add(new(name, attributes.Count, type) { Owner = declared.Name });
        }

        return [.. attributes];
    }

    /// <summary>What is inherited along two paths is written once.</summary>
    private List<SchemaAttribute> Inherited(List<SchemaEntity> parents)
    {
        parents.ForEach(parent => Count(parent.Attributes.Count));
        return parents is [var only]
            ? [.. only.Attributes]
            : [.. parents.SelectMany(parent => parent.Attributes).DistinctBy(Identity).Select(AtIndex)];

        static string Identity(SchemaAttribute attribute) => $"{attribute.Owner}.{attribute.Name}";

        static SchemaAttribute AtIndex(SchemaAttribute attribute, int index) => attribute with { Index = index };
    }

    /// <summary>Many children of an entity with many attributes multiply them.</summary>
    private void Count(int attributes)
    {
        _attributeCount += attributes;
        if (_attributeCount > _maxAttributes.Value)
        {
            throw new RuleCompilerException(
                $"The entities of the schema {_schemaName} inherit more than {_maxAttributes.Describe("attributes")}.");
        }
    }

    private int Deeper(int depth, string name) => Nesting.CanGoDeeper(depth, _maxNesting)
        ? depth + 1
        : throw new RuleCompilerException(
            $"In the schema {_schemaName}, {name} is defined by itself or {Nesting.Excess(depth, _maxNesting)}.");
}

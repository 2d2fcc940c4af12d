using RuleCompiler.Schema.Express;

namespace RuleCompiler.Schema;

/// <summary>One release of IFC, with inheritance and defined types resolved. Names are found whatever their case.</summary>
internal sealed class IfcSchema
{
    private static readonly Lazy<IfcSchema> LazyIfc2X3 = new(() => LoadTable("IFC2X3"));
    private static readonly Lazy<IfcSchema> LazyIfc4 = new(() => LoadTable("IFC4"));
    private static readonly Lazy<IfcSchema> LazyIfc4X3 = new(() => LoadTable("IFC4X3"));

    private readonly SchemaResolver _resolved;

    public IfcSchema(SchemaDeclaration declaration, Limits? limits = null)
    {
        Declaration = declaration;
        _resolved = new(declaration, limits ?? Limits.Default);
    }

    public static IfcSchema Ifc2X3 => LazyIfc2X3.Value;

    public static IfcSchema Ifc4 => LazyIfc4.Value;

    public static IfcSchema Ifc4X3 => LazyIfc4X3.Value;

    /// <summary>The schemas that ship, newest first.</summary>
    public static IReadOnlyList<IfcSchema> Shipped => [Ifc4X3, Ifc4, Ifc2X3];

    public SchemaDeclaration Declaration { get; }

    public string Name => Declaration.Name;

    public bool IsIfc => FindEntity("IfcRoot") is not null;

    /// <summary>Every entity, each after its parent.</summary>
    public IReadOnlyList<SchemaEntity> Entities => _resolved.Entities;

    /// <summary>
    /// The shipped schema that best reads a file which declares <paramref name="name"/>; null if that is not IFC.
    /// </summary>
    public static IfcSchema? Nearest(string name) => name.Trim().ToUpperInvariant() switch
    {
        ['I', 'F', 'C', '1' or '2', ..] => Ifc2X3,
        ['I', 'F', 'C', '4', 'X', >= '1' and <= '9', ..] => Ifc4X3,
        ['I', 'F', 'C', '4', ..] => Ifc4,
        ['I', 'F', 'C', ..] => Ifc4X3,
        _ => null,
    };

    /// <summary>Whether <paramref name="name"/> is a shipped schema, or an addendum or corrigendum of one.</summary>
    public static bool IsShipped(string name) =>
        name.ToUpperInvariant().Split('_') is ["IFC2X3" or "IFC4" or "IFC4X3", .. var editions]
        && editions.All(edition => edition is ['A', 'D', 'D', _] or ['T', 'C', _]);

    public SchemaEntity? FindEntity(string name) => _resolved.EntitiesByName.GetValueOrDefault(name);

    public SchemaType? FindType(string name) => _resolved.TypesByName.GetValueOrDefault(name);

    /// <summary>The items of an enumeration or a select; none for any other type.</summary>
    public IReadOnlyList<string> ChoicesOf(SchemaType type) => _resolved.DeclaredTypes.GetValueOrDefault(type.Name)?.Items ?? [];

    private static IfcSchema LoadTable(string name)
    {
        using var table = new StreamReader(typeof(IfcSchema).Assembly.GetManifestResourceStream(name)!);
        return new(SchemaTable.Read(table));
    }
}

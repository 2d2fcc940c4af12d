namespace RuleCompiler.Schema;

/// <param name="Name">As declared.</param>
/// <param name="Index">The place among an instance's values.</param>
/// <param name="Type">What the value holds.</param>
/// <param name="IsDerived">Whether the entity computes it, so that instances write <c>*</c>.</param>
internal sealed record SchemaAttribute(string Name, int Index, SchemaType Type, bool IsDerived = false)
{
    /// <summary>The entity that declares it.</summary>
    public string? Owner { get; init; }
}

/// <summary>An entity as one schema declares it.</summary>
internal sealed class SchemaEntity(string name, SchemaEntity? parent, SchemaAttribute[] attributes)
{
    /// <summary>As declared, such as <c>IfcWall</c>.</summary>
    public string Name => name;

    public SchemaEntity? Parent => parent;

    /// <summary>The parents after the first. IFC has none, but other STEP schemas do.</summary>
    public IReadOnlyList<SchemaEntity> OtherParents { get; init; } = [];

    /// <summary>The explicit attributes, inherited ones first.</summary>
    public IReadOnlyList<SchemaAttribute> Attributes => attributes;

    public SchemaAttribute? FindAttribute(string attributeName)
    {
        foreach (var attribute in attributes)
        {
            if (attribute.Name == attributeName)
            {
                return attribute;
            }
        }

        return null;
    }

    public bool IsA(string entityName)
    {
        for (var entity = this; entity is not null; entity = entity.Parent)
        {
            if (entity.Name == entityName)
            {
                return true;
            }
        }

        return false;
    }

    public override string ToString() => name;
}

using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Elements;

/// <summary>The class of an element: the entity that it is written as, narrowed by the entity of its type object.</summary>
internal sealed record ElementClass(SchemaEntity Entity, SchemaEntity? TypeEntity)
{
    /// <summary>The class as users know it, such as <c>IfcPipeSegment</c>.</summary>
    public string DisplayName => Narrowed() is { } narrowed ? "Ifc" + narrowed.Name : Entity.Name;

    /// <summary>The canonical names of the class and its ancestors, in the model's own schema and in the merged view.</summary>
    public IEnumerable<string> Ancestry
    {
        get
        {
            List<string> names = [];
            for (var merged = Narrowed() ?? Merged(Entity); merged is not null; merged = merged.Parent)
            {
                names.Add(merged.Name);
            }

            for (var entity = Entity; entity is not null; entity = entity.Parent)
            {
                names.Add(IfcVocabulary.CanonicalName(entity));
            }

            return names.Distinct();
        }
    }

    /// <summary>A class that holds whatever a type can make of another. Flow elements have changed families.</summary>
    public static IfcClass WidestAfterNarrowing(IfcClass own) =>
        own.Parent is { Name: "DistributionFlowElement" } family ? family : own;

    private static IfcClass? Merged(SchemaEntity entity) => IfcVocabulary.Find(IfcVocabulary.CanonicalName(entity));

    // A class can move between schemas: IFC2X3 has a radiator among the energy converters, and IFC4 among the terminals.
    // So a type also narrows a class if one of the type's own ancestors stands for that class.
    private IfcClass? Narrowed()
    {
        IfcClass? named = null;
        for (var type = TypeEntity; type is not null && Merged(Entity) is { } own; type = type.Parent)
        {
            var occurrence = OccurrenceOf(type);
            named ??= occurrence;
            if (occurrence?.IsA(own) == true)
            {
                return named == own ? null : named;
            }
        }

        return null;
    }

    private static IfcClass? OccurrenceOf(SchemaEntity type)
    {
        var name = IfcVocabulary.CanonicalName(type);
        var suffix = name.EndsWith("Style", StringComparison.Ordinal) ? "Style" : "Type";
        return name.EndsWith(suffix, StringComparison.Ordinal) ? IfcVocabulary.Find(name[..^suffix.Length]) : null;
    }
}

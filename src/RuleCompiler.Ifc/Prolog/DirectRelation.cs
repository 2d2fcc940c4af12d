using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Prolog;

/// <summary>What a relationship instance says about its two ends, as a predicate that leaves the instance out.</summary>
internal sealed record DirectRelation(string Predicate, SchemaAttribute From, SchemaAttribute To)
{
    /// <summary>One for the entity and each ancestor with both ends: a second-level boundary is a boundary too.</summary>
    public static List<DirectRelation> Of(SchemaEntity entity)
    {
        List<DirectRelation> relations = [];
        for (var kind = entity; kind?.Name.StartsWith("IfcRel", StringComparison.Ordinal) == true; kind = kind.Parent)
        {
            if (End(kind, "Relating") is { } from && End(kind, "Related") is { } to)
            {
                relations.Add(new(PrologNames.OfAttribute(kind.Name["IfcRel".Length..]), from, to));
            }
        }

        return relations;
    }

    private static SchemaAttribute? End(SchemaEntity entity, string prefix) =>
        entity.Attributes
            .FirstOrDefault(each => each.Type.Kind is null && each.Name.StartsWith(prefix, StringComparison.Ordinal));
}

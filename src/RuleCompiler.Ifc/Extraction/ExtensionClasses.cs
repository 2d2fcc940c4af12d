using RuleCompiler.Bundles.Plans;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Extraction;

internal static class ExtensionClasses
{
    /// <summary>
    /// An entity for a class that a map declares. It has its parent's attributes, which come first in any instance.
    /// </summary>
    public static SchemaEntity? Find(string entityName, ExtractionPlan? plan, IfcSchema schema, Limits limits, int depth = 0)
    {
        var (name, parentName) = (plan?.Extensions.AsEnumerable() ?? [])
            .FirstOrDefault(declared => entityName.Equals($"Ifc{declared.Key}", StringComparison.OrdinalIgnoreCase));
        if (name is null || depth > limits.Nesting.Value)
        {
            return null;
        }

        var parent = IfcSchema.Shipped.Prepend(schema).Select(each => each.FindEntity($"Ifc{parentName}"))
            .FirstOrDefault(found => found is not null)
            ?? Find($"Ifc{parentName}", plan, schema, limits, depth + 1);
        return parent is null ? null : new($"Ifc{name}", parent, [.. parent.Attributes]);
    }
}

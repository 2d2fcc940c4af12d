using System.Text;
using RuleCompiler.Schema.Express;

namespace RuleCompiler.Schema;

/// <summary>Loads an EXPRESS schema that a user hands in.</summary>
internal static class SchemaFile
{
    public static IfcSchema Load(string path, Limits limits)
    {
        var declared = ExpressReader.Read(ReadText(path, limits), path);
        try
        {
            return new(Respell(declared), limits);
        }
        catch (RuleCompilerException e)
        {
            throw new RuleCompilerException($"{path}: {e.Message}", e);
        }
    }

    private static string ReadText(string path, Limits limits)
    {
        var bytes = InputFile.ReadSource(path, limits);
        return (WideEncodings.Of(bytes) ?? Encoding.UTF8).GetString(bytes).TrimStart('\uFEFF');
    }

    /// <summary>EXPRESS ignores case, but extraction knows IFC's measures, entities and attributes by their spelling.</summary>
    private static SchemaDeclaration Respell(SchemaDeclaration schema) =>
        schema with { Types = [.. schema.Types.Select(Respell)], Entities = [.. schema.Entities.Select(Respell)] };

    private static TypeDeclaration Respell(TypeDeclaration type)
    {
        var known = IfcSchema.Shipped.Select(schema => schema.FindType(type.Name)).OfType<SchemaType>().FirstOrDefault();
        return type with { Name = known?.Name ?? type.Name };
    }

    private static EntityDeclaration Respell(EntityDeclaration entity)
    {
        var known = IfcSchema.Shipped.Select(schema => schema.FindEntity(entity.Name)).OfType<SchemaEntity>().ToList();
        var usualNames = known.SelectMany(release => release.Attributes).Select(attribute => attribute.Name).ToList();
        return known.Count == 0 ? entity : entity with
        {
            Name = known[0].Name,
            Attributes = [.. entity.Attributes.Select(attribute => attribute with { Name = Usual(attribute.Name) })],
        };

        string Usual(string name) => usualNames.Find(usual => usual.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? name;
    }
}

namespace RuleCompiler.Schema.Express;

/// <summary>
/// The form in which schemas ship: the name, then a line for each type (<c>T name base items...</c>) and entity
/// (<c>E name parent attribute:type... derived...</c>). A <c>*</c> marks a list, and <c>-</c> no parent.
/// </summary>
internal static class SchemaTable
{
    public static string Write(SchemaDeclaration schema)
    {
        var types = schema.Types.Select(type => string.Join(' ', ["T", type.Name, Write(type.Base), .. type.Items]));
        var entities = schema.Entities.Select(entity => string.Join(' ',
        [
            "E", entity.Name, entity.Supertypes is [var parent] ? parent : "-",
            .. entity.Attributes.Select(attribute => $"{attribute.Name}:{Write(attribute.Type)}"), .. entity.Derived,
        ]));
        return string.Join('\n', [schema.Name, .. types, .. entities, ""]);
    }

    public static SchemaDeclaration Read(TextReader table)
    {
        var name = table.ReadLine()!;
        List<TypeDeclaration> types = [];
        List<EntityDeclaration> entities = [];
        while (table.ReadLine()?.Split(' ') is { } words)
        {
            if (words[0] == "T")
            {
                types.Add(new(words[1], ReadReference(words[2]), words[3..]));
            }
            else
            {
                entities.Add(ReadEntity(words));
            }
        }

        return new(name, types, entities);
    }

    private static EntityDeclaration ReadEntity(string[] words)
    {
        List<AttributeDeclaration> attributes = [];
        List<string> derived = [];
        foreach (var word in words.AsSpan(3))
        {
            if (word.IndexOf(':') is >= 0 and var colon)
            {
                attributes.Add(new(word[..colon], ReadReference(word[(colon + 1)..])));
            }
            else
            {
                derived.Add(word);
            }
        }

        return new(words[1], words[2] == "-" ? [] : [words[2]], attributes, derived);
    }

    private static string Write(TypeReference type) => type.IsList ? type.Name + "*" : type.Name;

    private static TypeReference ReadReference(string word) => new(word.TrimEnd('*'), word.EndsWith('*'));
}

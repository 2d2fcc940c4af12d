namespace RuleCompiler.Schema.Express;

/// <summary>What a reader of instance files needs from an EXPRESS schema. Constraints and functions are left out.</summary>
internal sealed record SchemaDeclaration(
    string Name, IReadOnlyList<TypeDeclaration> Types, IReadOnlyList<EntityDeclaration> Entities);

/// <summary>A named or built-in type, or an aggregate of it to any depth.</summary>
internal readonly record struct TypeReference(string Name, bool IsList);

/// <param name="Name">The defined type.</param>
/// <param name="Base">Another type, a built-in one such as <c>REAL</c>, <c>ENUMERATION</c> or <c>SELECT</c>.</param>
/// <param name="Items">The items of an enumeration, or the choices of a select.</param>
internal sealed record TypeDeclaration(string Name, TypeReference Base, IReadOnlyList<string> Items);

/// <param name="Name">The entity.</param>
/// <param name="Supertypes">Its parents. IFC has at most one, but other STEP schemas have more.</param>
/// <param name="Attributes">The explicit attributes that it adds, in the order of an instance's values.</param>
/// <param name="Derived">The inherited attributes that it computes, which instances write as <c>*</c>.</param>
internal sealed record EntityDeclaration(
    string Name, IReadOnlyList<string> Supertypes, IReadOnlyList<AttributeDeclaration> Attributes, IReadOnlyList<string> Derived);

internal sealed record AttributeDeclaration(string Name, TypeReference Type);

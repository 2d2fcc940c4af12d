using Mono.Cecil;

namespace RuleCompiler.Tool.Tests.Architecture;

/// <summary>That a type in one folder uses a type in another.</summary>
internal sealed record FolderUse(string From, string To, string User, string Used);

/// <summary>Reads from a built assembly which folders use which. It cannot see constants, which the compiler copies.</summary>
internal sealed class FolderUses
{
    private readonly SourceProject _project;
    private readonly ILookup<string, DeclaredType> _declarations;

    private FolderUses(SourceProject project)
    {
        _project = project;
        _declarations = project.Types.ToLookup(type => $"{type.Namespace}.{type.Name}");
    }

    public static List<FolderUse> Read(SourceProject project, string configuration)
    {
        using var module = ModuleDefinition.ReadModule(project.Assembly(configuration), new() { ReadSymbols = true });
        var reader = new FolderUses(project);
        return [.. module.GetTypes().SelectMany(reader.UsesOf).Distinct()];
    }

    private static IEnumerable<MemberReference?> NamedBy(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(each => each.InterfaceType),
        .. type.Fields.Select(field => field.FieldType),
    ];

    private static IEnumerable<MemberReference?> NamedBy(MethodDefinition method) =>
    [
        method.ReturnType,
        .. method.Parameters.Select(parameter => parameter.ParameterType),
        .. method.Body?.Variables.Select(variable => variable.VariableType) ?? [],
        .. method.Body?.Instructions.Select(instruction => instruction.Operand as MemberReference) ?? [],
    ];

    /// <summary>The types and methods of this assembly in a reference, such as <c>Rule</c> in <c>List&lt;Rule&gt;</c>.</summary>
    private static IEnumerable<IMemberDefinition> Parts(MemberReference? reference) => reference switch
    {
        null or GenericParameter => [],
        TypeDefinition type => [type],
        MethodDefinition method => [method],
        GenericInstanceType type => type.GenericArguments.Append(type.ElementType).SelectMany(Parts),
        GenericInstanceMethod method => method.GenericArguments.SelectMany(Parts).Concat(Parts(method.ElementMethod)),
        TypeSpecification type => Parts(type.ElementType),
        _ => Parts(reference.DeclaringType),
    };

    private static TypeDefinition Outermost(IMemberDefinition member) =>
        member.DeclaringType is { } outer ? Outermost(outer) : (TypeDefinition)member;

    private IEnumerable<FolderUse> UsesOf(TypeDefinition type) =>
        Uses(type, NamedBy(type)).Concat(type.Methods.SelectMany(method => Uses(method, NamedBy(method))));

    private IEnumerable<FolderUse> Uses(IMemberDefinition user, IEnumerable<MemberReference?> named) =>
        from used in named.SelectMany(Parts)
        let source = FolderOf(user)
        let target = FolderOf(used)
        where source is not null && target is not null && source != target && Outermost(user) != Outermost(used)
        select new FolderUse(source, target, Outermost(user).Name, Outermost(used).Name);

    /// <summary>Null for what a tool has generated.</summary>
    private string? FolderOf(IMemberDefinition member)
    {
        var type = Outermost(member);
        var name = type.Name.Split('`')[0];
        var parts = _declarations[$"{type.Namespace}.{name}"].Select(part => part.File).ToList();

        // A partial type lies in the file of its name, but each of its methods where it is written.
        var written = (member as MethodDefinition)?.DebugInformation.SequencePoints.FirstOrDefault()?.Document.Url;
        var file = parts.Find(part => Path.GetFileName(part) == Path.GetFileName(written))
            ?? parts.Find(part => Path.GetFileNameWithoutExtension(part) == name)
            ?? parts.FirstOrDefault();
        return file is null ? null : _project.FolderOf(file);
    }
}

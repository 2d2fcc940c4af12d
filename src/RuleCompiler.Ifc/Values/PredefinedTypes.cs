using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Values;

/// <summary>Works out the predefined type that a modeller would name for an element.</summary>
internal static class PredefinedTypes
{
    public const string Attribute = "PredefinedType";

    private const string UserDefined = "USERDEFINED";
    private const string NotDefined = "NOTDEFINED";

    /// <summary>The element's own or else its type's, with USERDEFINED replaced by the name that the user gave.</summary>
    public static string? Effective(StepInstance element, StepInstance? type)
    {
        var own = Declared(element);
        var inherited = type is null ? null : Declared(type.Value);
        return (own, inherited) switch
        {
            (UserDefined, UserDefined) => UserName(element) ?? UserName(type!.Value) ?? own,
            (UserDefined, _) => UserName(element) ?? own,
            (null or NotDefined, UserDefined) => UserName(type!.Value) ?? UserName(element) ?? inherited,
            (null or NotDefined, not null) => inherited,
            _ => own,
        };
    }

    /// <summary>IDS looks at the type first, and accepts both USERDEFINED and the name that the user gave.</summary>
    public static (string? Declared, string? UserName) ForIds(StepInstance element, StepInstance? type)
    {
        var owner = type is not null && Declared(type.Value) is not (null or NotDefined) ? type.Value : element;
        var declared = Declared(owner) ?? (type is null ? null : Declared(type.Value));
        return (declared, declared == UserDefined ? UserName(owner) ?? UserName(element) : null);
    }

    // IFC2X3 calls it ShapeType on roofs, stairs and ramps.
    private static string? Declared(StepInstance instance) =>
        ValueReader.TextOf(instance[Attribute]) ?? ValueReader.TextOf(instance["ShapeType"]);

    private static string? UserName(StepInstance instance) =>
        ValueReader.TextOf(instance["ObjectType"]) ?? ValueReader.TextOf(instance["ElementType"])
        ?? ValueReader.TextOf(instance["ProcessType"]) ?? ValueReader.TextOf(instance["ResourceType"]);
}

namespace RuleCompiler.Ifc.Step;

internal sealed record Fault(string Code, string Message);

/// <summary>Everything that a model is warned about.</summary>
internal static class Faults
{
    public static Fault DamagedText { get; } =
        new("IFC0003", "a string has a damaged escape or a stray quote, which is kept as written");

    public static Fault LegacyEncoding { get; } =
        new("IFC0004", "a string is neither escaped nor UTF-8, and is read as Windows-1252");

    public static Fault ForeignCodePage { get; } =
        new("IFC0004", "a string is escaped in a code page that the file does not name, and is read as Latin-1");

    public static Fault InvalidValue { get; } = new("IFC0005", "a value is not valid for its attribute, and counts as missing");

    public static Fault DanglingReference { get; } = new("IFC0006", "a reference leads to no instance, and counts as missing");

    public static Fault UnreadableUnit { get; } =
        new("IFC0008", "a unit cannot be converted to SI, so its values count as missing");

    public static Fault RepeatedGlobalId { get; } = new("IFC0009", "a GlobalId is used again; each element is checked by itself");

    public static Fault UnreadablePlacement { get; } =
        new("IFC0010", "a placement is circular, incomplete or on a curve that cannot be followed, so its position is unknown");

    public static Fault GuessedPosition(string how) => new("IFC0011", $"the file is placed {how}");

    public static Fault FarApart(string others) =>
        new("IFC0012", $"the file cannot be brought together with {others}, so distances and clashes between them are unknown");

    public static Fault NearSchema(string declared, string used) => new("IFC0001", $"the schema '{declared}' is read as {used}");

    public static Fault BorrowedClass(string name, string schema) =>
        new("IFC0002", $"{name} is not a class of {schema}, and is read as another release defines it");

    public static Fault UnknownClass(string name) => new("IFC0002", $"{name} is not an IFC class, so no rule applies to it");

    public static Fault MissingUnit(string unitType) => new("IFC0007", $"the project assigns no {unitType}, so SI is assumed");
}

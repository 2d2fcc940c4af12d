using static RuleCompiler.Diagnostics.Diagnostic;

namespace RuleCompiler.Diagnostics;

/// <summary>SNL05xx: IDS files.</summary>
internal static class IdsDiagnostics
{
    public static Diagnostic NotXml(Location at, string cause) => Error(at, "SNL0501", $"This is not well-formed XML: {cause}");

    public static Diagnostic Draft(Location at, string sign) => Error(at, "SNL0502",
        $"This file follows a draft of IDS that is older than 1.0, as it has {sign}. Save it as IDS 1.0.");

    public static Diagnostic Invalid(Location at, string cause) => Error(at, "SNL0503", $"This is not valid IDS 1.0: {cause}");

    public static Diagnostic Unsatisfiable(Location at, string cause) => Error(at, "SNL0504", $"No model can meet this: {cause}");

    public static Diagnostic LiteralAnchor(Location at) => Warning(at, "SNL0505",
        "In an IDS pattern '^' and '$' are plain characters, which the value must then hold. A pattern needs no anchors.");

    public static Diagnostic UnrelatedClasses(Location at) =>
        Error(at, "SNL0506", "These classes have no common ancestor. Give each family a specification of its own.");

    public static Diagnostic SlowPattern(Location at) =>
        Error(at, "SNL0507", $"Matching this pattern with IFC's classes ran past {Limits.RegexMilliseconds.Describe("ms")}.");
}

using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Diagnostics.Diagnostic;

namespace RuleCompiler.Language.Diagnostics;

/// <summary>SNL05xx: IDS files.</summary>
internal static class IdsDiagnostics
{
    public static Diagnostic NotXml(Location at, string cause) => Error(at, "SNL0501", cause);

    public static Diagnostic Draft(Location at, string sign) => Warning(at, "SNL0502",
        $"This file follows a draft of IDS that is older than 1.0, as it has {sign}. It is read as its equivalent in IDS 1.0.");

    public static Diagnostic Invalid(Location at, string cause) => Error(at, "SNL0503", $"This is not valid IDS 1.0: {cause}");

    public static Diagnostic Unsatisfiable(Location at, string cause) => Error(at, "SNL0504", $"No model can meet this: {cause}");

    public static Diagnostic LiteralAnchor(Location at) => Warning(at, "SNL0505",
        "In an IDS pattern '^' and '$' are plain characters, which the value must then hold. A pattern needs no anchors.");

    public static Diagnostic SlowPattern(Location at, Limits limits) =>
        Error(at, "SNL0507", $"Matching this pattern with IFC's classes ran past {limits.RegexMilliseconds.Describe("ms")}.");

    public static Diagnostic Reading(Location at, string reading) => Warning(at, "SNL0508", reading);

    public static Diagnostic Unsupported(Location at, string what) =>
        Error(at, "SNL0509", $"RuleCompiler cannot check {what}.");

    public static Diagnostic MatchesNothing(Location at, string cause) =>
        Warning(at, "SNL0510", $"This matches nothing in any model: {cause}");

    public static Diagnostic NotInEncoding(Location at, string encoding) => Error(at, "SNL0511",
        $"The file cannot be read in the encoding that it declares, '{encoding}'. Save it as UTF-8, and declare that.");
}

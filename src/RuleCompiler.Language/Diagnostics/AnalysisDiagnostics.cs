using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Diagnostics.Diagnostic;

namespace RuleCompiler.Language.Diagnostics;

/// <summary>SNL03xx: packs that compile, but are unlikely to say what their author meant.</summary>
internal static class AnalysisDiagnostics
{
    public static Diagnostic NeverApplies(Location at, string rule) =>
        Warning(at, "SNL0301", $"Rule {rule} can never apply: its condition contradicts itself.");

    public static Diagnostic NeverFails(Location at, string rule) =>
        Warning(at, "SNL0302", $"Rule {rule} can never fail: its requirement holds whenever its condition does.");

    public static Diagnostic Unrelated(Location at, string rule, string first, string second) => Warning(at, "SNL0303",
        $"Nothing in rule {rule} relates {first} and {second}, so any {second} in the model counts. "
        + $"Add a relation such as '{first} Has {second}' if only some should.");

    public static Diagnostic Unused(Location at, string kind, string name) =>
        Warning(at, "SNL0304", $"No rule uses the {kind} '{name}'.");

    public static Diagnostic ReplacesNothing(Location at, string name, IEnumerable<string> known) =>
        Warning(at, "SNL0305", $"The pack has no term '{name}' to replace, and nothing uses it.{Suggest(name, known)}");

    public static Diagnostic PointAsSeparator(Location at, string number) => Warning(at, "SNL0306",
        $"The point in '{number}' is a decimal point. If it separates thousands, leave it out.");

    public static Diagnostic SelfRelated(Location at, string rule, string verb) => Warning(at, "SNL0307",
        $"In rule {rule}, or a term that it uses, '{verb}' relates an element to itself. Write 'another' before the second.");

    public static Diagnostic GradientAsAngle(Location at, string words, string read, string gradient) =>
        Warning(at, "SNL0308", $"'{words}' is read as {read}. If it is a gradient, write {gradient}.");

    public static Diagnostic UnlikelyUnit(Location at, string words, string read) =>
        Warning(at, "SNL0309", $"'{words}' is read as {read}, the unit of the property. Write the unit that you mean.");

    public static Diagnostic UnknownChoice(Location at, string text, string attribute, string nearest) =>
        Warning(at, "SNL0310", $"IFC has no {attribute} '{text}' for this class. Did you mean '{nearest}'?");

    public static Diagnostic UnknownKind(Location at, string kind, string dictionary, string nearest) =>
        Warning(at, "SNL0319", $"The dictionary {dictionary} has no kind '{kind}' so far. Did you mean '{nearest}'?");
}

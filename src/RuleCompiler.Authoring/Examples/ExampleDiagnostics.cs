using RuleCompiler.Checker.Results;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Diagnostics.Diagnostic;

namespace RuleCompiler.Authoring.Examples;

/// <summary>SNL04xx: mistakes in a pack's examples, and expectations that are not met.</summary>
internal static class ExampleDiagnostics
{
    public static Diagnostic UnknownClass(Name name, IEnumerable<string> known) => Error(name.Location, "SNL0401",
        $"'{name.Text}' is neither an IFC 4.3 class of objects or types nor a declared class that a rule names. "
        + $"An example names a class, not a concept of a map.{Suggest(name.Text, known)}");

    public static Diagnostic UnknownKey(Name key, string className, IEnumerable<string> known) => Error(key.Location, "SNL0402",
        $"'{key.Text}' is no attribute of {className} and no edge. An example uses IFC's names, not a map's: "
        + $"an attribute such as OverallWidth, or a property as Set.{key.Text}.{Suggest(key.Text, known)}");

    public static Diagnostic UnknownElement(Name name, IEnumerable<string> known) =>
        Error(name.Location, "SNL0403", $"The example has no element named '{name.Text}'.{Suggest(name.Text, known)}");

    public static Diagnostic UnknownRule(Name id, IEnumerable<string> known) =>
        Error(id.Location, "SNL0404", $"The pack has no rule or item '{id.Text}'.{Suggest(id.Text, known)}");

    public static Diagnostic WrongValue(Location at, string found, string expected) =>
        Error(at, "SNL0405", $"'{found}' is not {expected}.");

    public static Diagnostic AmbiguousElement(Name name, int count) => Error(name.Location, "SNL0406",
        $"{Wording.Count(count, "element")} are named '{name.Text}'. Name one by its GlobalId.");

    public static Diagnostic UnreadableModel(Location at, string cause) => Error(at, "SNL0407", cause);

    public static Diagnostic TooLarge(Location at, Limits limits) =>
        Error(at, "SNL0408", $"With this element, the example passes {limits.YamlValues.Describe("IFC instances")}.");

    public static Diagnostic NotMet(Location at, string id, string subject, string expected, string found, string? reason) =>
        Error(at, "SNL0410",
            $"{id}: expected {expected} for {subject}, but found {found}{(reason is null ? "." : $": {reason}")}");
}

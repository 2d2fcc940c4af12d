using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Diagnostics.Diagnostic;

namespace RuleCompiler.Language.Diagnostics;

/// <summary>SNL02xx: mistakes in maps, in <c>pack.yaml</c> and among packs.</summary>
internal static class MapDiagnostics
{
    public static Diagnostic InvalidYaml(Location at, string cause) => Error(at, "SNL0201", $"This is not valid YAML: {cause}");

    public static Diagnostic UnknownKey(Location at, string key, IReadOnlyList<string> known) =>
        Error(at, "SNL0202", $"Unknown key '{key}'. The keys here are {string.Join(", ", known)}.{Suggest(key, known)}");

    public static Diagnostic MissingKey(Location at, string key, string hint = "") =>
        Error(at, "SNL0203", $"The key '{key}' is missing.{hint}");

    public static Diagnostic WrongShape(Location at, string expected) => Error(at, "SNL0204", $"Expected {expected} here.");

    public static Diagnostic UnknownChoice(Location at, string found, IReadOnlyList<string> known) =>
        Error(at, "SNL0205", $"'{found}' is not one of {string.Join(", ", known)}.{Suggest(found, known)}");

    public static Diagnostic Duplicate(Location at, string name, Location first) =>
        Error(at, "SNL0206", $"'{name}' is given twice; the first is on {first.InWords}.");

    public static Diagnostic ConflictingKeys(Location at, string first, string second) =>
        Error(at, "SNL0207", $"'{first}' and '{second}' cannot stand together.");

    public static Diagnostic InvalidName(Location at, string name) => Error(at, "SNL0208",
        $"A rule could not use the name '{name}'. A name is one word of letters, digits and hyphens, and no keyword.");

    public static Diagnostic InvalidPath(Location at, string path) =>
        Error(at, "SNL0209", $"'{path}' is not a path. A path joins edges with /, |, ^, + and brackets.");

    public static Diagnostic UnknownEdge(Location at, string name, IEnumerable<string> known) =>
        Error(at, "SNL0210", $"Unknown edge '{name}'.{Suggest(name, known)}");

    public static Diagnostic UnknownAttribute(Location at, string name, IEnumerable<string> known) => Error(at, "SNL0211",
        $"'{name}' is not an attribute of any IFC class. A property is written Set.{name}, "
        + $"or \"*.{name}\" for any set.{Suggest(name, known)}");

    public static Diagnostic TooManyAliases(Location at, Limits limits) =>
        Error(at, "SNL0212", $"The aliases in this file expand past {limits.ExpandedClauses.Describe("nodes")}.");

    public static Diagnostic TooManyRelations(Location at, Limits limits) =>
        Error(at, "SNL0213", $"The lists in this file multiply past {limits.ExpandedClauses.Describe("relations")}.");

    public static Diagnostic TooManyValues(Location at, Limits limits) =>
        Error(at, "SNL0215", $"Here the file passes {limits.YamlValues.Describe("keys and values")}.");

    public static Diagnostic ListAsOneSource(Location at, string source) => Error(at, "SNL0214",
        $"'{source}' would be read as one source. Write a list as [A.x, B.y], or put a single source in quotes.");

    public static Diagnostic UnknownDictionary(Location at, string name, IEnumerable<string> known) =>
        Error(at, "SNL0219", $"Unknown dictionary '{name}'.{Suggest(name, known)}");

    public static Diagnostic InvalidPackName(Location at, string name) =>
        Error(at, "SNL0220", $"'{name}' cannot name a pack. Use letters, digits, dots, hyphens and underscores.");

    public static Diagnostic InvalidVersion(Location at, string version) =>
        Error(at, "SNL0221", $"'{version}' is not a version such as 1.0, 1.0.0 or 2.1.0-beta.1.");

    public static Diagnostic UnknownImport(Location at, string name, IEnumerable<string> known, string? projectProblem) => Error(
        at, "SNL0222",
        $"The pack '{name}' was not found among the references, the sibling folders or the shipped packs."
        + (projectProblem is null
            ? Suggest(name, known, otherwise: " Reference it in the pack's project, or give it with --reference.")
            : $" {projectProblem}"));

    public static Diagnostic UnrestoredImport(Location at, string name, string package) => Warning(at, "SNL0225",
        $"The package {package} is not restored, so another copy of '{name}' is used. Run 'dotnet restore'.");

    public static Diagnostic ImportClash(Location at, string name, string version, string otherVersion) =>
        Error(at, "SNL0223", $"The pack '{name}' is imported in two versions, {otherVersion} and {version}. Use one.");

    public static Diagnostic MisnamedManifest(Location at) => Error(at, "SNL0224", "Name this file pack.yaml, not pack.yml.");
}

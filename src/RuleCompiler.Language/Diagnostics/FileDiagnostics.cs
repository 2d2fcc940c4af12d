using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Diagnostics.Diagnostic;

namespace RuleCompiler.Language.Diagnostics;

/// <summary>SNL00xx: files that cannot be read as text, and SNL that cannot be parsed.</summary>
internal static class FileDiagnostics
{
    public static Diagnostic TooLarge(Location at, Limits limits) =>
        Error(at, "SNL0001", $"The file is larger than {limits.SourceMegabytes.Describe("MB")}.");

    public static Diagnostic NotText(Location at) =>
        Error(at, "SNL0002", "This is not a plain text file. If it is a Word or Excel document, save it as text (UTF-8).");

    public static Diagnostic UnknownCodePage(Location at) =>
        Error(at, "SNL0003", "The file's encoding is a legacy code page, such as GBK or Windows-1251. Save it as UTF-8.");

    public static Diagnostic ReadAsWindows1252(Location at, char first) => Warning(at, "SNL0004",
        $"The file is not UTF-8, so it was read as Windows-1252, in which this is '{first}'. Save it as UTF-8.");

    public static Diagnostic TooDeep(Location at, Limits limits) =>
        Error(at, "SNL0005", $"This is nested deeper than {limits.SourceNesting.Describe("levels")}.");

    public static Diagnostic Misnamed(Location at, string meant) =>
        Warning(at, "SNL0006", $"This file is not read, because of its ending. If it belongs to the pack, name it {meant}.");

    public static Diagnostic TooManyErrors(Location at, Limits limits) =>
        Error(at, "SNL0007", $"The compiler stopped here, at {limits.Errors.Describe("errors")}.");

    public static Diagnostic Unexpected(Location at, string found, string hint) =>
        Error(at, "SNL0010", $"'{found}' was not expected here.{hint}");

    public static Diagnostic Unfinished(Location at, string last, string hint) =>
        Error(at, "SNL0011", $"Something is missing after '{last}'.{hint}");

    public static Diagnostic NotASentence(Location at, string found, IEnumerable<string> starters) => Error(at, "SNL0012",
        $"A sentence starts with Every, If, There is or Apply, not with {Shown(found)}.{Suggest(found, starters)}");

    public static Diagnostic UnclosedText(Location at) => Error(at, "SNL0013",
        """This text has no closing quote on its line. Inside a text, write a quote as \" and a backslash as \\.""");

    public static Diagnostic CommaInNumber(Location at, string found) => Error(at, "SNL0014",
        $"'{found}' has a comma between digits. Write a decimal comma as a point, leave out a thousands separator, "
        + "and put a space after a comma that separates values.");

    public static Diagnostic MissingItemId(Location at) =>
        Error(at, "SNL0015", "An item needs an id, as in: Item 7.2.1 \"Bedrooms get daylight.\"");

    public static Diagnostic UnknownSeverity(Location at, string found) => Error(at, "SNL0016",
        $"'{found}' is not a severity. An item's id has no spaces, its text stands in quotes, and its severity is "
        + $"'error' or 'warning'.{Suggest(found, ["error", "warning"])}");

    public static Diagnostic Empty(Location at, string name) => Error(at, "SNL0017", $"'{name}' has no sentence.");

    public static Diagnostic NumberTooLarge(Location at) => Error(at, "SNL0018", "This number is too large.");

    private static string Shown(string found) =>
        found is [var only] && char.IsControl(only) ? $"the control character U+{(int)only:X4}" : $"'{found}'";
}

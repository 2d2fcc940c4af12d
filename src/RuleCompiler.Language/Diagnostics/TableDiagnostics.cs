using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Diagnostics.Diagnostic;

namespace RuleCompiler.Language.Diagnostics;

/// <summary>SNL024x: mistakes in parameters, tables and orders.</summary>
internal static class TableDiagnostics
{
    public static Diagnostic WrongValue(Location at, string refusal) => Error(at, "SNL0240", refusal);

    public static Diagnostic UnknownParameter(Location at, string name, IReadOnlyList<string> known) =>
        Error(at, "SNL0241", NoSuchParameter(name, known));

    public static string NoSuchParameter(string name, IReadOnlyList<string> known) => known.Count == 0
        ? $"There is no parameter '{name}', as the rules declare none."
        : $"There is no parameter '{name}'. The parameters are {string.Join(", ", known)}.{Suggest(name, known)}";

    public static Diagnostic TargetNeedsParameter(Location at, string concept, string parameter) => Error(at, "SNL0242",
        $"'{concept}' depends on the parameter '{parameter}', so no route can end at it: routes are measured before "
        + "parameters are set. Test the parameter in the rule.");

    public static Diagnostic WrongLength(Location at, string line, int found, int headings, int values) => Error(at, "SNL0243",
        $"This {line} needs {headings + values} cells, but has {found}: a heading for each key"
        + (values == 0 ? "." : ", and then a value for each column."));

    public static Diagnostic InvalidRange(Location at, string range, string kind) => Error(at, "SNL0244",
        $"'{range}' is not a range that holds {kind}. Write one such as 5, up to 5, under 5, from 5, over 5, 5 to 9 "
        + "or over 5 up to 9.");

    public static Diagnostic Overlap(Location at, string line, int number, int earlier) => Error(at, "SNL0245",
        $"This {line}, number {number}, overlaps {line} {earlier}, so both could apply. Narrow one of them; "
        + "'other' stands for what the rest leave.");

    public static Diagnostic CircularOrder(Location at, string lesser, string greater) =>
        Error(at, "SNL0246", $"'{greater}' comes after '{lesser}' here, but the order also has it before, or as the same.");

    public static Diagnostic UnknownRating(Location at, string rating, string name, IEnumerable<string> known) =>
        Error(at, "SNL0247", $"'{rating}' is not in the order of '{name}'.{Suggest(rating, known)}");

    public static Diagnostic TooManyCells(Location at, Limits limits) =>
        Error(at, "SNL0248", $"This table has more than {limits.ExpandedClauses.Describe("headings and values")}.");

    public static Diagnostic TooManyRatings(Location at, int most) =>
        Error(at, "SNL0249", $"An order can have at most {most} ratings. For more, give each a number under 'values'.");
}

using System.Text.RegularExpressions;
using RuleCompiler.Checker.Results;

namespace RuleCompiler.Checker.Issues;

/// <summary>What people call the elements of an IFC class.</summary>
internal static partial class Nouns
{
    public static string Of(string? ifcClass) => ifcClass switch
    {
        null or { Length: <= 3 } => "element",
        "IfcSpace" => "room",
        "IfcBuildingStorey" => "storey",
        "IfcBuildingElementProxy" => "proxy",
        _ => WordBreak().Replace(Variant().Replace(ifcClass[3..], ""), " ").ToLowerInvariant(),
    };

    public static string Count(int count, string noun) => $"{Wording.Number(count)} {(count == 1 ? noun : Plural(noun))}";

    private static string Plural(string noun) => noun switch
    {
        [.. var stem, not ('a' or 'e' or 'o') and var last, 'y'] => $"{stem}{last}ies",
        [.., 's' or 'x'] => noun + "es",
        _ => noun + "s",
    };

    [GeneratedRegex("(Standard|Elemented)Case$")]
    private static partial Regex Variant();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();
}

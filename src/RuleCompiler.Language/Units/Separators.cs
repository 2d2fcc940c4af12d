using System.Text.RegularExpressions;

namespace RuleCompiler.Language.Units;

internal static partial class Separators
{
    /// <summary>Whether a number such as <c>1.200</c> is likelier to be a whole one, as much of Europe writes it.</summary>
    public static bool PointPartsThousands(string number, Unit unit) => unit.Symbol == "mm" && Thousands().IsMatch(number);

    [GeneratedRegex(@"^[1-9]\d{0,2}\.\d{3}(?!\d)")]
    private static partial Regex Thousands();
}

using System.Xml.Linq;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Ids;

internal static class Cardinalities
{
    public const string Required = "required";
    public const string Optional = "optional";
    public const string Prohibited = "prohibited";

    private const string Unbounded = "unbounded";

    /// <summary>What an element's minOccurs and maxOccurs stand for; null after an error.</summary>
    public static string? Read(XElement element, IdsDocument document)
    {
        var least = IdsDocument.TextOf(element, "minOccurs");
        var most = IdsDocument.TextOf(element, "maxOccurs");
        if (most is not (null or Unbounded) && (most is "*" or "n" || Spelling.Nearest(most, [Unbounded]) is not null))
        {
            document.Explain(element, $"The maxOccurs '{most}' is read as '{Unbounded}'.");
            most = Unbounded;
        }

        switch (least, most)
        {
            case (null, "0"):
                document.Explain(element, "A maxOccurs of 0 without a minOccurs is read as a prohibition.");
                return Prohibited;
            case ("0", "0"):
                return Prohibited;
            case ("0", null or "1" or Unbounded):
                return Optional;
            case (null or "1", null or "1" or Unbounded):
                return Required;
            default:
                var what = $"a number of occurrences from {least ?? "1"} to {most ?? Unbounded}. IDS gives a meaning only to "
                    + "minOccurs and maxOccurs of 1 and unbounded, 0 and unbounded, or 0 and 0";
                document.Report(IdsDiagnostics.Unsupported(document.At(element), what));
                return null;
        }
    }
}

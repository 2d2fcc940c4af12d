using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace RuleCompiler.Language.Ids;

/// <summary>
/// Rewrites a draft, or a file with slips, as IDS 1.0, and warns of each kind of change. What could mean two things is left
/// as it is, for the reader to refuse.
/// </summary>
internal static partial class IdsRepair
{
    public static void Repair(XElement root, IdsDocument document)
    {
        var namesDraft = root.Attributes()
            .Any(each => each.Name.LocalName == "schemaLocation" && DraftSchema().IsMatch(each.Value));
        new NameRepair(document).Repair(root);
        new LayoutRepair(document).Repair(root);

        var specifications = IdsDocument.Children(root, "specifications").Elements(IdsDocument.Ids + "specification").ToList();
        var drafts = new DraftUpgrade(document);
        specifications.ForEach(drafts.Upgrade);
        specifications.ForEach(new SpellingRepair(document, namesDraft || drafts.IsDraft).Repair);
    }

    [GeneratedRegex("[/_]0[._]?9")]
    private static partial Regex DraftSchema();
}

using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>
/// Notes gaps for the pairs that shapes cannot judge: one has no shape, or their files are not brought together.
/// </summary>
/// <param name="edge">The relation.</param>
/// <param name="gaps">Takes the gaps.</param>
/// <param name="whereabouts">Tells which pairs are out of the question.</param>
/// <param name="couldRelate">Whether a subject in the first box could have the relation to a target in the second.</param>
internal sealed class PossiblePairs(EdgeKey edge, GapWriter gaps, Whereabouts whereabouts, Func<Box, Box, bool> couldRelate)
{
    private const string Apart = "the linked files cannot be brought together";

    /// <summary>
    /// Metres of height that a room must share with an element's storey, so that the room below does not count.
    /// </summary>
    private const double SharedHeight = 0.3;

    public static bool CouldBeInRoom(Box room, Box element)
    {
        var shared = Math.Min(room.Max.Z, element.Max.Z) - Math.Max(room.Min.Z, element.Min.Z);
        var isTall = element.Max.Z - element.Min.Z > 2 * SharedHeight && room.Max.Z - room.Min.Z > 2 * SharedHeight;
        return Boxes.Meet(room, element, SharedHeight) && (!isTall || shared > SharedHeight);
    }

    public void NoteShapelessTargets(IReadOnlyList<WrittenElement> subjects, IEnumerable<WrittenElement> shapeless, string cause)
    {
        foreach (var (group, box, targets) in ByPlace(shapeless))
        {
            var near = subjects.Where(subject => subject.Model.Group == group && couldRelate(whereabouts.Of(subject), box));
            gaps.NotePossible(edge, [.. near], targets, cause);
        }
    }

    public void NoteShapelessSubjects(IEnumerable<WrittenElement> shapeless, IReadOnlyList<WrittenElement> targets, string cause)
    {
        foreach (var (group, box, subjects) in ByPlace(shapeless))
        {
            var near = targets.Where(target => target.Model.Group == group && couldRelate(box, whereabouts.Of(target)));
            gaps.NotePossible(edge, subjects, [.. near], cause);
        }
    }

    public void NoteFilesApart(IReadOnlyList<WrittenElement> subjects, IReadOnlyList<WrittenElement> targets)
    {
        foreach (var group in subjects.GroupBy(subject => subject.Model.Group))
        {
            gaps.NotePossible(edge, [.. group], [.. targets.Where(target => target.Model.Group != group.Key)], Apart);
        }
    }

    /// <summary>Most elements without a shape are known only by their storey, so that many share a gap.</summary>
    private IEnumerable<(string Group, Box Box, List<WrittenElement> Elements)> ByPlace(IEnumerable<WrittenElement> elements) =>
        elements.GroupBy(element => (element.Model.Group, Box: whereabouts.Of(element)))
            .Select(place => (place.Key.Group, place.Key.Box, place.ToList()));
}

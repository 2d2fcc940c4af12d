using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>Elements that have shapes, found by where they are. A search stays among the files that share coordinates.</summary>
internal sealed class BodyIndex(List<WrittenElement> elements, ElementShapes shapes)
{
    private readonly BoxTree _tree = new([.. elements.Select(element => shapes.GrossBodyOf(element).Bounds)]);

    public IEnumerable<WrittenElement> Near(WrittenElement seeker, Box box, double margin) =>
        _tree.Near(box, margin).Select(i => elements[i]).Where(found => found.Model.Group == seeker.Model.Group);

    /// <summary>The others, nearest box first.</summary>
    public IEnumerable<(WrittenElement Element, double Gap)> ByGap(WrittenElement seeker, Metric metric) =>
        _tree.ByGap(shapes.GrossBodyOf(seeker).Bounds, metric.OfBoxes)
            .Select(found => (Element: elements[found.Item], found.Gap))
            .Where(found => found.Element != seeker && found.Element.Model.Group == seeker.Model.Group);
}

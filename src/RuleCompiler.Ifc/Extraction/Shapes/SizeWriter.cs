using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Geometry;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc;

/// <summary>Writes the <c>shape:</c> facts of one model's elements. A size that is not known exactly is a range.</summary>
internal sealed class SizeWriter(IfcModel model, GraphBuilder graph, ElementShapes shapes)
{
    /// <summary>Drops the noise of subtracting site coordinates.</summary>
    private const int Decimals = 7;

    private readonly Elevations _elevations = new(model);
    private readonly SizeReader _reader = new(model);

    public void Write(IEnumerable<WrittenElement> elements)
    {
        List<WrittenElement> wanted = [.. elements.Where(e => e.Wanted.HasShapeFacts && e.Instance.IsA("IfcProduct"))];
        foreach (var sizes in shapes.Measure(wanted, _reader.Of))
        {
            var element = sizes.Element;
            var zero = _elevations.ZeroInMetres(element.Instance);
            Add(element, ValueSource.ShapeHeight, sizes.Height);
            Add(element, ValueSource.ShapeBottom, sizes.Bottom + -zero);
            Add(element, ValueSource.ShapeTop, sizes.Top + -zero);
            Add(element, ValueSource.ShapeLength, sizes.Length);
            Add(element, ValueSource.ShapeWidth, sizes.Width);
            Add(element, ValueSource.ShapeFootprint, sizes.Footprint, power: 2);
            if (sizes.Remark is { } remark)
            {
                graph.Add(element.Node, graph.Iri(Iris.Approximation), graph.Text(remark));
            }
        }
    }

    private void Add(WrittenElement element, ValueSource source, Estimate? size, int power = 1)
    {
        if (size is { } known && double.IsFinite(known.Least) && known.Most >= known.Least && element.Wanted.Has(source))
        {
            var least = Math.Round(known.Least, Decimals);
            var most = known.IsExact ? least : Math.Round(known.Most, Decimals);
            graph.Add(element.Node, graph.Iri(source.Iri), graph.Range(least, most, new(Length: power)));
        }
    }
}

using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>Writes the <c>shape:</c> facts of one model's elements. A size that is not known exactly is a range.</summary>
internal sealed class SizeWriter(IfcModel model, GraphBuilder graph, ElementShapes shapes)
{
    /// <summary>Drops the noise of subtracting site coordinates.</summary>
    private const int Decimals = 7;

    private static readonly FactInfo[] Facts = [.. Catalog.Facts.Where(fact => fact.Basis == FactBasis.Size)];

    private readonly Elevations _elevations = new(model);
    private readonly SizeReader _reader = new(model, shapes.Store);

    public void Write(IEnumerable<WrittenElement> elements, Schedule schedule) => schedule.Add(
        Facts.Select(fact => fact.Source.Iri),
        [.. elements.Where(element => element.Wanted.Has(FactBasis.Size) && element.Instance.IsA("IfcProduct"))],
        Write);

    private static Estimate? ValueOf(FactInfo fact, Sizes sizes, double? zero) => fact.Name switch
    {
        "shape.height" => sizes.Height,
        "shape.bottom" => sizes.Bottom + -zero,
        "shape.top" => sizes.Top + -zero,
        "shape.length" => sizes.Length,
        "shape.width" => sizes.Width,
        "shape.footprint" => sizes.Footprint,
        _ => throw new UnreachableException(fact.Name),
    };

    private void Write(List<WrittenElement> wanted)
    {
        foreach (var sizes in shapes.Measure(wanted, _reader.Of))
        {
            var element = sizes.Element;
            var zero = _elevations.ZeroInMetres(element.Instance);
            foreach (var fact in Facts.Where(fact => element.Wanted.Has(fact.Source)))
            {
                Add(element, fact, ValueOf(fact, sizes, zero));
            }

            if (sizes.Remark is { } remark)
            {
                graph.Add(element.Node, graph.Iri(Iris.Approximation), graph.Text(remark));
            }
        }
    }

    private void Add(WrittenElement element, FactInfo fact, Estimate? size)
    {
        if (size is { } known && double.IsFinite(known.Least) && known.Most >= known.Least)
        {
            var least = Math.Round(known.Least, Decimals);
            var most = known.IsExact ? least : Math.Round(known.Most, Decimals);
            graph.Add(element.Node, graph.Iri(fact.Source.Iri), graph.Range(least, most, fact.Dimension));
        }
    }
}

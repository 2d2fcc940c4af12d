using System.Runtime.CompilerServices;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>
/// The facets of a body with their tree, for distances. The placed copies of a detailed mesh share one, in the mesh's own axes:
/// laid out in the world, a hundred doors with turned handles would fill half a gigabyte.
/// </summary>
internal sealed class Hull
{
    private const int FewFacets = 500;

    private static readonly ConditionalWeakTable<PackedMesh, Lazy<Body>> Prototypes = [];

    private readonly Facet[] _facets;
    private readonly Frame? _placement;

    public Hull(Body body)
    {
        if (body.Shape is { FacetCount: > FewFacets, Prototype: var (mesh, placement, metres) })
        {
            body = Prototypes.GetValue(mesh, _ => new(() => new(mesh.InOwnAxes()))).Value;
            _placement = new(placement.Origin * metres, placement.X * metres, placement.Y * metres, placement.Z * metres);
        }

        _facets = body.Facets;
        Tree = body.Tree;
    }

    public BoxTree Tree { get; }

    /// <summary>A box of the tree, in the world.</summary>
    public Box Place(in Box box) => _placement is null ? box : Boxes.Placed(box, _placement);

    /// <summary>In the world.</summary>
    public Facet FacetAt(int index)
    {
        ref readonly var facet = ref _facets[index];
        return _placement is null ? facet : new(_placement.Place(facet.A), _placement.Place(facet.B), _placement.Place(facet.C));
    }
}

using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>A mapped mesh, and where one element has it.</summary>
/// <param name="Mesh">In the file's unit.</param>
/// <param name="Placement">From the mesh to the world. It may stretch.</param>
/// <param name="MetresPerUnit">The file's unit.</param>
internal sealed record Prototype(PackedMesh Mesh, Frame Placement, double MetresPerUnit)
{
    public Vector3D[] PlaceVertices() => Mesh.Place(Placement, MetresPerUnit);
}

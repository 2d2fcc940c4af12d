using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Geometry;

/// <summary>
/// Meshes the shells of breps and surface models. Faces share their vertices and edges, so a closed shell stays so.
/// </summary>
internal sealed class Breps(MeshingJob job, Mesh mesh)
{
    private readonly Dictionary<int, int> _vertices = [];
    private readonly Dictionary<int, int[]> _edges = [];
    private readonly List<int[]> _loops = [];
    private readonly List<int> _corners = [];

    public void AddEach(StepValue shells)
    {
        foreach (var shell in shells)
        {
            AddSolid([shell.Instance()]);
        }
    }

    public void AddSolid(ReadOnlySpan<StepInstance> shells)
    {
        foreach (var shell in shells)
        {
            foreach (var face in shell.Required("CfsFaces"))
            {
                AddFace(face.Instance());
            }
        }

        mesh.EndSolid();
    }

    private void AddFace(StepInstance face)
    {
        job.Spend(1);
        _loops.Clear();
        foreach (var reference in face.Required("Bounds"))
        {
            var bound = reference.Instance();
            ReadCorners(bound.Instance("Bound"));
            job.Spend(_corners.Count + 1);
            if (bound["Orientation"].AsBoolean() == false)
            {
                _corners.Reverse();
            }

            _loops.Add([.. _corners]);
        }

        if (face["FaceSurface"].IsSet() && face.Instance("FaceSurface") is var surface && !surface.IsA("IfcPlane"))
        {
            new CurvedFace(job, mesh, surface).Add(_loops, face["SameSense"].AsBoolean() != false);
        }
        else
        {
            mesh.AddFace(_loops);
        }
    }

    private void ReadCorners(StepInstance loop)
    {
        _corners.Clear();
        switch (loop.Entity.Name)
        {
            case "IfcPolyLoop":
                foreach (var point in loop["Polygon"])
                {
                    _corners.Add(VertexAt(point.Instance()));
                }

                break;
            case "IfcEdgeLoop":
                foreach (var reference in loop["EdgeList"])
                {
                    var oriented = reference.Instance();
                    var edge = Edge(oriented.Instance("EdgeElement"));
                    var isForward = oriented["Orientation"].AsBoolean() != false;
                    job.Spend(edge.Length);
                    for (var i = 0; i < edge.Length - 1; i++)
                    {
                        _corners.Add(isForward ? edge[i] : edge[^(i + 1)]);
                    }
                }

                break;
            case "IfcVertexLoop":
                _corners.Add(VertexAt(loop.Instance("LoopVertex").Instance("VertexGeometry")));
                break;
            default:
                throw ShapeException.Unsupported(loop);
        }
    }

    private int[] Edge(StepInstance edge)
    {
        if (_edges.TryGetValue(edge.Ordinal, out var corners))
        {
            return corners;
        }

        var (start, end) = (End("EdgeStart"), End("EdgeEnd"));
        var isForward = edge["SameSense"].AsBoolean() != false;
        var points = edge.IsA("IfcEdgeCurve")
            ? Curves.Between(job, edge.Instance("EdgeGeometry"), mesh.Vertices[start], mesh.Vertices[end], isForward)
            : [];
        points = points.WithoutRepeats(job.Precision);
        return _edges[edge.Ordinal] = points.Count > 2 ? [start, .. mesh.Add(points[1..^1], Frame.Identity), end] : [start, end];

        int End(string attribute) => VertexAt(edge.Instance(attribute).Instance("VertexGeometry"));
    }

    private int VertexAt(StepInstance point) =>
        _vertices.TryGetValue(point.Ordinal, out var index) ? index : _vertices[point.Ordinal] = mesh.Add(point.Point());
}

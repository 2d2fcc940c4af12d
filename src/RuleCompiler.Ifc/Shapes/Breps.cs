using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>
/// Meshes the shells of breps and surface models. Faces share their vertices and edges, so a closed shell stays so.
/// </summary>
internal sealed class Breps(MeshingJob job, Mesh mesh)
{
    private readonly Dictionary<int, int> _vertices = [];
    private readonly Dictionary<int, int[]> _edges = [];
    private readonly List<int[]> _loops = [];
    private readonly List<int> _corners = [];
    private readonly List<Bend> _bends = [];

    /// <summary>How far facets are from their curved faces, apart from the chords of the edges.</summary>
    private double _stray;

    /// <summary>The corners of each face that may bulge past its edges, as none on a cylinder can, and by how much.</summary>
    private readonly List<Bend> _bulges = [];

    private readonly List<Box> _curvedFaces = [];

    public void AddEach(StepValue shells)
    {
        foreach (var shell in shells)
        {
            AddShells([shell.Instance()]);
        }

        mesh.Form = TrueForm();
    }

    public void AddSolid(ReadOnlySpan<StepInstance> shells)
    {
        AddShells(shells);
        mesh.Form = TrueForm();
    }

    private static double Sagitta(List<Bend> bends) => bends.Select(bend => bend.Sagitta).DefaultIfEmpty().Max();

    private Form TrueForm()
    {
        var sagitta = Sagitta(_bends);
        if (_stray + sagitta == 0)
        {
            return Form.Plain;
        }

        var corners = Reaches.Within(mesh, Deviation.None);
        List<Bend> curved = [.. _bends, .. _bulges.Select(face => face with { Sagitta = face.Sagitta + sagitta })];
        List<Box> curves = [.. _curvedFaces, .. _bends.Select(bend => Box.Around(bend.Points))];
        return new()
        {
            Deviation = Deviation.Either(_stray + sagitta),
            Reach = direction => curved.Aggregate(corners(direction), (reach, bend) => bend.Extend(reach, direction)),
            Curves = () => curves,
        };
    }

    private void AddShells(ReadOnlySpan<StepInstance> shells)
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
            AddCurved(face, surface);
        }
        else
        {
            mesh.AddFace(_loops);
        }
    }

    private void AddCurved(StepInstance face, StepInstance surface)
    {
        var firstIndex = mesh.Triangles.Count;
        var (curved, ofSurface) = job.Trace(() => new CurvedFace(job, mesh, surface));
        var isAdded = curved.TryAdd(_loops, face["SameSense"].AsBoolean() != false);
        var stray = isAdded ? curved.Stray + Sagitta(ofSurface) : AddWhole(face, surface);
        _stray = Math.Max(_stray, stray);
        Vector3D[] corners = [.. mesh.Triangles[firstIndex..].Distinct().Select(index => mesh.Vertices[index])];
        if (corners.Length > 0)
        {
            _curvedFaces.Add(Box.Around(corners));
        }

        if (surface.Entity.Name is not ("IfcCylindricalSurface" or "IfcSurfaceOfLinearExtrusion"))
        {
            _bulges.Add(new(corners, stray));
        }
    }

    /// <summary>A face that has the corners of its B-spline surface is all of it, as a cone with a seam and a tip is.</summary>
    private double AddWhole(StepInstance face, StepInstance surface)
    {
        var spline = surface.IsA("IfcBSplineSurfaceWithKnots") ? new SplineSurface(job, surface) : null;
        var corners = face["Bounds"].AsInstances().SelectMany(bound => bound.Instance("Bound")["EdgeList"].AsInstances())
            .Select(edge => edge.Instance("EdgeElement").Instance("EdgeStart").Instance("VertexGeometry").Point()).ToList();

        // Its edges are not in the mesh, and may well be off the surface.
        var onEdges = _loops.SelectMany(loop => loop).Select(index => mesh.Vertices[index]).ToHashSet();
        _bends.RemoveAll(bend => Array.TrueForAll(bend.Points, onEdges.Contains));
        return spline is not null && corners.Count > 0 && corners.TrueForAll(spline.HasCornerAt)
            ? spline.AddWhole(mesh)
            : throw ShapeFaults.Unsupported(surface);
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
                throw ShapeFaults.Unsupported(loop);
        }
    }

    private int[] Edge(StepInstance edge)
    {
        if (_edges.TryGetValue(edge.Ordinal, out var corners))
        {
            return corners;
        }

        var start = End("EdgeStart");
        var end = End("EdgeEnd");
        var isForward = edge["SameSense"].AsBoolean() != false;
        var (points, bends) = Spine.Trace(job, () => edge.IsA("IfcEdgeCurve")
            ? Curves.Between(job, edge.Instance("EdgeGeometry"), mesh.Vertices[start], mesh.Vertices[end], isForward)
            : []);
        _bends.AddRange(bends);
        return _edges[edge.Ordinal] = points.Count > 2 ? [start, .. mesh.Add(points[1..^1], Frame.Identity), end] : [start, end];

        int End(string attribute) => VertexAt(edge.Instance(attribute).Instance("VertexGeometry"));
    }

    private int VertexAt(StepInstance point) =>
        _vertices.TryGetValue(point.Ordinal, out var index) ? index : _vertices[point.Ordinal] = mesh.Add(point.Point());
}

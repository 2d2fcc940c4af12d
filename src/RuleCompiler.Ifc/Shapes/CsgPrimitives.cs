using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Meshes the CSG primitives, each as a sweep.</summary>
internal static class CsgPrimitives
{
    public static void Add(MeshingJob job, Mesh mesh, StepInstance primitive)
    {
        var frame = primitive.Axes();
        switch (primitive.Entity.Name)
        {
            case "IfcBlock":
                Raise(new([Rectangle()]), "ZLength");
                break;
            case "IfcRectangularPyramid":
                Raise(Pointed(Rectangle()), "Height");
                break;
            case "IfcRightCircularCylinder":
                Raise(new([Circle("Radius")], IsProfile: true), "Height");
                break;
            case "IfcRightCircularCone":
                Raise(Pointed(Circle("BottomRadius")), "Height");
                break;
            case "IfcSphere":
                AddSphere(job, mesh, frame, primitive.Number("Radius"));
                break;
            default:
                throw ShapeFaults.Unsupported(primitive);
        }

        Region Circle(string attribute) => primitive.Number(attribute) is > 0 and var radius
            ? Region.Disk(job, radius)
            : throw ShapeFaults.Damaged(primitive);

        Region Rectangle()
        {
            var x = primitive.Number("XLength");
            var y = primitive.Number("YLength");
            return new([[default, new(x, 0, 0), new(x, y, 0), new(0, y, 0)]]);
        }

        void Raise(SweptArea area, string height) =>
            Sweeps.AddExtrusion(job, mesh, area, frame, new(0, 0, primitive.Number(height)));
    }

    private static SweptArea Pointed(Region bottom)
    {
        var area = new SweptArea([bottom]);
        return area with { End = [new([[area.Middle]])] };
    }

    private static void AddSphere(MeshingJob job, Mesh mesh, Frame frame, double radius)
    {
        var half = Spine.Trace(job, () => Conic.Circle(radius).Arc(job, new(radius, 0, 0), new(-radius, 0, 0), isForward: true));
        var turn = SweepFrames.Around(job, Frame.FromAxes(default, Frame.Identity.X, null), Math.Tau, radius);
        Lofts.Add(job, mesh, new([half.Points]), turn.ConvertAll(frame.Place));

        var deviation = new Deviation(0, 2 * half.Bends[0].Sagitta);
        var loosely = Reaches.Within(mesh, deviation);
        mesh.Form = new()
        {
            Deviation = deviation,
            Reach = direction => loosely(direction).AtLeast(Pole(direction)) with { Most = Pole(direction) },
        };

        double Pole(Vector3D direction) => frame.Origin.Dot(direction) + (Math.Abs(radius) * direction.Length());
    }
}

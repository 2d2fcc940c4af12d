using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Meshes one item of a body, whatever its kind.</summary>
internal static class Solids
{
    public static Mesh Of(MeshingJob job, StepInstance item, int depth)
    {
        depth = ShapeFaults.Deeper(item, depth);
        job.Spend(1);
        var mesh = new Mesh(job);
        switch (item.Entity.Name)
        {
            case "IfcExtrudedAreaSolid" or "IfcExtrudedAreaSolidTapered":
                Sweeps.AddExtrusion(job, mesh, item);
                break;
            case "IfcRevolvedAreaSolid" or "IfcRevolvedAreaSolidTapered":
                Sweeps.AddRevolution(job, mesh, item);
                break;
            case "IfcSweptDiskSolid" or "IfcSweptDiskSolidPolygonal":
                Sweeps.AddDisk(job, mesh, item);
                break;
            case "IfcSurfaceCurveSweptAreaSolid" or "IfcFixedReferenceSweptAreaSolid"
                or "IfcDirectrixDerivedReferenceSweptAreaSolid":
                Sweeps.AddAlongCurve(job, mesh, item);
                break;
            case "IfcSectionedSolidHorizontal":
                SectionedSolids.Add(job, mesh, item);
                break;
            case "IfcTriangulatedIrregularNetwork":
                Tessellations.AddTerrain(mesh, item);
                break;
            case "IfcTriangulatedFaceSet" or "IfcPolygonalFaceSet":
                Tessellations.Add(mesh, item);
                break;
            case "IfcFacetedBrep" or "IfcFacetedBrepWithVoids" or "IfcAdvancedBrep" or "IfcAdvancedBrepWithVoids":
                new Breps(job, mesh).AddSolid([item.Instance("Outer"), .. item["Voids"].Each(shell => shell.Instance())]);
                break;
            case "IfcFaceBasedSurfaceModel":
                new Breps(job, mesh).AddEach(item["FbsmFaces"]);
                break;
            case "IfcShellBasedSurfaceModel":
                new Breps(job, mesh).AddEach(item["SbsmBoundary"]);
                break;
            case "IfcBooleanResult" or "IfcBooleanClippingResult":
                mesh = Booleans.Of(job, item, depth);
                break;
            case "IfcCsgSolid":
                mesh = Of(job, item.Instance("TreeRootExpression"), depth);
                break;
            case "IfcGeometricSet" or "IfcGeometricCurveSet":
                mesh = Mesh.Join(job, item["Elements"].Each(part => (Of(job, part.Instance(), depth), Frame.Identity)));
                break;
            case var _ when item.IsA("IfcCsgPrimitive3D"):
                CsgPrimitives.Add(job, mesh, item);
                break;
            case var _ when Bodies.IsDrawn(item):
                break;
            default:
                throw ShapeFaults.Unsupported(item);
        }

        return mesh;
    }
}

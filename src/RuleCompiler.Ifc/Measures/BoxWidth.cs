using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The shorter side of a flight that is drawn as a plain box, which shows no direction of travel.</summary>
internal static class BoxWidth
{
    public static FactAlgorithm Algorithm(Surroundings surroundings) =>
        new("shape.boxWidth", Ramps.Classes, element => Measure(surroundings.ShapeOf(element)!));

    public static Measured Measure(Shape shape)
    {
        var (along, across) = Extents.InPlan(shape);
        var top = shape.Bounds.Max.Z - Body.Tolerance;
        var lid = Body.FacetsOf(shape).Where(facet => facet.Bounds.Min.Z > top).Sum(facet => Math.Abs(facet.AreaVector.Z));
        return lid >= 0.999 * along.OnMesh * across.OnMesh
            ? Measured.Of(Estimate.Min(along, across), "it is drawn as a plain box")
            : Measured.Unknown("its shape is no plain box");
    }
}

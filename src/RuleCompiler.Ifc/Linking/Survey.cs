using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Linking;

/// <summary>Finds roughly where a file or a building is, from a sample of its shapes.</summary>
internal static class Survey
{
    private const int SampleSize = 48;

    /// <summary>Metres beyond ten times the bulk's radius at which a shape is a stray, such as a marker at the origin.</summary>
    private const double StrayDistance = 100;

    /// <summary>Null if none of the sample has a shape.</summary>
    public static Box? ExtentOf(IEnumerable<StepInstance> products, Func<StepInstance, Shape?> shapeOf)
    {
        var drawn = products.Where(product => product["Representation"].IsSet()).ToList();
        var stride = (drawn.Count / SampleSize) + 1;
        var boxes = drawn.Where((_, index) => index % stride == 0)
            .Select(shapeOf).OfType<Shape>().Select(shape => shape.Bounds).ToList();
        return boxes.Count == 0 ? null : WithoutStrays(boxes).Aggregate((a, b) => Boxes.Around(a, b));
    }

    private static IEnumerable<Box> WithoutStrays(List<Box> boxes)
    {
        var centres = boxes.ConvertAll(box => Boxes.Middle(box));
        var middle = new Vector3D(Quantile(at => at.X, 0.5), Quantile(at => at.Y, 0.5), Quantile(at => at.Z, 0.5));
        var reach = (10 * Quantile(at => at.DistanceTo(middle), 0.9)) + StrayDistance;
        return boxes.Where(box => Boxes.Middle(box).DistanceTo(middle) <= reach);

        double Quantile(Func<Vector3D, double> measure, double share) =>
            centres.Select(measure).Order().ElementAt((int)(share * centres.Count));
    }
}

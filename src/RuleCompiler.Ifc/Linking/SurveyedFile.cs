using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Linking;

/// <summary>One file as it is written, with all that it says about where it belongs. Lengths are in metres.</summary>
internal sealed class SurveyedFile
{
    public SurveyedFile(StepFile file)
    {
        var model = new IfcModel(file);
        var reader = new Lazy<ShapeReader>(() => new(model));
        var products = file.Instances(entity => entity.IsA("IfcElement") || entity.IsA("IfcSpace"));
        File = file;
        Extent = Survey.ExtentOf(products, product => reader.Value.Of(product).Shape);
        MetresPerUnit = Extent is null && !file.InstancesOf("IfcUnitAssignment").Any() ? 1 : model.MetresPerUnit ?? 1;
        Georeference = Georeference.Of(model);

        var world = WorldSystem.Of(file);
        ToWorld = world with { Origin = world.Origin * MetresPerUnit };
    }

    public StepFile File { get; }

    public double MetresPerUnit { get; }

    /// <summary>Null if it has no shapes.</summary>
    public Box? Extent { get; }

    public Georeference? Georeference { get; }

    /// <summary>From the coordinates of its placements to its world's.</summary>
    public Frame ToWorld { get; }

    /// <summary>The same to the map. A file that has no map conversion may be drawn in the map's coordinates.</summary>
    public Frame ToMap => Georeference?.ToMap.Place(ToWorld) ?? ToWorld;
}

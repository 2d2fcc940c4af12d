using System.Text.Json;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Benchmarks;

/// <summary>Writes each model's text, unzipped, and the bounds of its products, for benchmarks/boxes to compare.</summary>
internal static class BoxExport
{
    public static void Run(string folder, IEnumerable<string> models)
    {
        foreach (var path in models)
        {
            using var files = LinkedFiles.Open([path]);
            var file = files.All[0];
            var reader = new ShapeReader(new IfcModel(file));
            var boxes = file.InstancesOf("IfcProduct").Where(product => product["Representation"].IsSet())
                .AsParallel().AsOrdered()
                .Select(product => Describe(product, reader.Of(product)));
            var name = Path.Combine(folder, Path.GetFileNameWithoutExtension(path));
            File.WriteAllBytes(name + ".step", file.Text.From(0));
            File.WriteAllText(name + ".json", JsonSerializer.Serialize(boxes.ToList(), JsonSerializerOptions.Web));
        }
    }

    private static Entry Describe(StepInstance product, ShapeResult result) => new(
        product.Id,
        product.Entity.Name,
        result.Shape?.Bounds is var (min, max) ? [min.X, min.Y, min.Z, max.X, max.Y, max.Z] : null,
        result.Failure ?? result.Shape?.Approximation);

    private sealed record Entry(long Id, string Entity, double[]? Box, string? Note);
}

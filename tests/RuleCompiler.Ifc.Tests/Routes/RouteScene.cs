using RuleCompiler.Ifc.Derivations;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Linking;
using RuleCompiler.Ifc.Measures;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Ifc.Tests.Measuring;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Tests.Routes;

/// <summary>Rooms and walls in plan, and the routes between them.</summary>
internal sealed class RouteScene
{
    public Scene Scene { get; } = new();

    public string Add(string entity, Rectangle plan, double z = 0, double height = 2.5) =>
        Scene.Box(entity, (plan.X, plan.Y, z), (plan.Width, plan.Depth, height));

    /// <summary>A door that fills its opening through the whole wall.</summary>
    public string Door(string wall, Rectangle plan, double z = 0)
    {
        var door = Add("Door", plan, z, 2);
        Scene.Opening(wall, (plan.X, plan.Y, z), (plan.Width, plan.Depth, 2), door);
        return door;
    }

    public Measured[] Measure(string fact, IEnumerable<string> subjects, string[] certain, params string[] possible)
    {
        using var folder = new ScratchFolder();
        using var files = LinkedFiles.Open([folder.Write("model.ifc", Scene.Model.Text)]);
        var model = new Federation(files.All).Models[0];
        var surroundings = new Surroundings(new ElementShapes(new ShapeStore(), new GraphBuilder(), CancellationToken.None));
        List<ModelElement> Find(IEnumerable<string> references) =>
        [
            .. references.Select(reference => long.Parse(reference[1..], System.Globalization.CultureInfo.InvariantCulture))
                .Select(id => surroundings.ElementOf(model, model.File.Find(id)!.Value)),
        ];

        return new RouteMeasures(surroundings)
            .Measure($"route.{fact}", Find(subjects), new("Exit", Find(certain), Find(possible)));
    }
}

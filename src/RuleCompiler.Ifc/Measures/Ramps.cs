using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Ramps;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The ramp that each ramp or ramp flight is, found once for a check. Safe on any thread.</summary>
internal sealed class Ramps
{
    private readonly ConcurrentDictionary<ModelElement, Lazy<RampResult>> _found = new();
    private readonly Surroundings _surroundings;

    private Ramps(Surroundings surroundings) => _surroundings = surroundings;

    public static string[] Classes { get; } = ["Ramp", "RampFlight"];

    public static Ramps In(Surroundings surroundings) => surroundings.Shared(each => new Ramps(each));

    public RampResult Of(ModelElement element) => _found.GetOrAdd(element, _ => new(() => Find(element))).Value;

    /// <summary>How far its triangles may be from its true shape, in metres.</summary>
    public double StrayOf(ModelElement element) => BodiesOf(element)
        .Select(body => Math.Max(body.Deviation.Excess, body.Deviation.Shortfall)).DefaultIfEmpty().Max();

    /// <summary>Itself if it has a body, and otherwise its parts, less railings.</summary>
    public IEnumerable<ModelElement> PartsOf(ModelElement element)
    {
        var model = element.Model;
        return Links.Reach([element.Instance], whole => Bodies.Of(whole).Count == 0 ? model.Parts[whole] : [])
            .Where(part => Bodies.Of(part).Count > 0 || model.Parts.First(part) is null)
            .Select(part => _surroundings.ElementOf(model, part)).Where(part => !part.IsA("Railing"));
    }

    private IEnumerable<Body> BodiesOf(ModelElement element) =>
        PartsOf(element).Where(part => _surroundings.ShapeOf(part) is not null).Select(_surroundings.BodyOf);

    private RampResult Find(ModelElement element)
    {
        var walked = PartsOf(element).Where(part => Classes.Any(part.IsA) || part.IsA("Slab"));
        if (walked.FirstOrDefault(part => _surroundings.ShapeOf(part) is null) is { } shapeless)
        {
            return new(null, $"{shapeless.Label} has no shape");
        }

        return double.IsFinite(StrayOf(element))
            ? Ramp.Find([.. BodiesOf(element).SelectMany(body => body.Facets)])
            : new(null, "its shape is known only roughly");
    }
}

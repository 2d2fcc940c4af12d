using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Tells a product's body from its axis, plan, box and clearance.</summary>
internal static class Bodies
{
    private enum Rank
    {
        None,
        Reference,

        /// <summary>Solids in the context of a drawing. Some exporters put all their bodies there.</summary>
        UnnamedInDrawing,
        BodyInDrawing,
        Unnamed,
        Fallback,
        Body,
    }

    /// <summary>The representations that make up the body; none if the product has no body of its own.</summary>
    public static List<StepInstance> Of(StepInstance product)
    {
        List<StepInstance> bodies = [];
        if (!product["Representation"].IsSet())
        {
            return bodies;
        }

        var best = Rank.Reference;
        foreach (var reference in product.Instance("Representation")["Representations"])
        {
            var representation = reference.Instance();
            var rank = RankOf(representation);
            if (rank > best)
            {
                best = rank;
                bodies.Clear();
            }

            if (rank == best)
            {
                bodies.Add(representation);
            }
        }

        return bodies;
    }

    /// <summary>Whether its shape only shows where it is, as that of an opening does which its host has already.</summary>
    public static bool IsOnlyReference(StepInstance product) =>
        RepresentationsOf(product).Select(RankOf).DefaultIfEmpty().Max() == Rank.Reference;

    /// <summary>Its representations of one kind, such as "Axis".</summary>
    public static IEnumerable<StepInstance> Named(StepInstance product, string identifier) => RepresentationsOf(product)
        .Where(representation => identifier.Equals(IdentifierOf(representation), StringComparison.OrdinalIgnoreCase));

    public static bool IsInDrawing(StepInstance representation)
    {
        if (representation["ContextOfItems"].AsInstance() is not { } context)
        {
            return false;
        }

        var root = context["ParentContext"].AsInstance() ?? context;
        return Word(context["TargetView"]) is "PLAN_VIEW" or "REFLECTED_PLAN_VIEW" or "SECTION_VIEW" or "ELEVATION_VIEW"
                or "GRAPH_VIEW" or "SKETCH_VIEW"
            || (Word(context["ContextType"]) ?? Word(root["ContextType"])) is "PLAN" or "ANNOTATION"
            || root["CoordinateSpaceDimension"].AsNumber() == 2;
    }

    /// <summary>Whether an item is a line, a hatch or a label, which takes no room.</summary>
    public static bool IsDrawn(StepInstance item) =>
        item.IsA("IfcCurve") || item.IsA("IfcPoint") || item.IsA("IfcTextLiteral") || item.IsA("IfcAnnotationFillArea");

    private static IReadOnlyList<StepInstance> RepresentationsOf(StepInstance product) =>
        product["Representation"].AsInstance()?["Representations"].AsInstances() ?? [];

    private static string? Word(StepValue value) => value.AsText()?.ToUpperInvariant();

    private static string? IdentifierOf(StepInstance representation)
    {
        if (Word(representation["RepresentationIdentifier"]) is { Length: > 0 } own)
        {
            return own;
        }

        return representation["ContextOfItems"].AsInstance() is { } context && context["ParentContext"].IsSet()
            ? Word(context["ContextIdentifier"])
            : null;
    }

    private static Rank RankOf(StepInstance representation)
    {
        if (Word(representation["RepresentationType"]) is "CURVE2D" or "CURVE3D" or "CURVE" or "ANNOTATION2D"
                or "GEOMETRICCURVESET" or "POINT" or "BOUNDINGBOX"
            || !representation.IsA("IfcShapeRepresentation") || !representation["Items"][0].IsSet())
        {
            return Rank.None;
        }

        var rank = IdentifierOf(representation) switch
        {
            "BODY" => Rank.Body,
            "BODY-FALLBACK" or "FACETATION" => Rank.Fallback,
            "REFERENCE" => Rank.Reference,
            "AXIS" or "BOX" or "FOOTPRINT" or "PLAN" or "PROFILE" or "ANNOTATION" or "CLEARANCE" or "LIGHTING" or "COG"
                or "SURVEYPOINTS" or "SURFACE" => Rank.None,
            _ => Rank.Unnamed,
        };
        if (rank <= Rank.Reference || !IsInDrawing(representation))
        {
            return rank;
        }

        if (!HoldsSolids(representation))
        {
            return Rank.None;
        }

        return rank == Rank.Body ? Rank.BodyInDrawing : Rank.UnnamedInDrawing;
    }

    private static bool HoldsSolids(StepInstance representation) =>
        Links.Reach([representation], ContentsOf).Any(item => !IsDrawn(item) && ContentsOf(item).Count == 0);

    private static IReadOnlyList<StepInstance> ContentsOf(StepInstance holder) => holder.Entity.Name switch
    {
        "IfcShapeRepresentation" => holder["Items"].AsInstances(),
        "IfcMappedItem" => holder["MappingSource"].AsInstances(),
        "IfcRepresentationMap" => holder["MappedRepresentation"].AsInstances(),
        "IfcGeometricSet" or "IfcGeometricCurveSet" => holder["Elements"].AsInstances(),
        _ => [],
    };
}

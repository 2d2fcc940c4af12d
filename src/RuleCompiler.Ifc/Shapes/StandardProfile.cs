using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Draws an IfcParameterizedProfileDef about the centre of its bounding box.</summary>
internal sealed class StandardProfile(MeshingJob job, StepInstance profile)
{
    /// <summary>In radians. No section is steeper, so a greater slope is in some other unit.</summary>
    private const double SteepestSlope = 0.35;

    private double _slack;

    public Region Draw()
    {
        var (loops, bends) = job.Trace(Loops);
        return new(loops) { Bends = bends, Slack = _slack };
    }

    private List<List<Vector3D>> Loops() => profile.Entity.Name switch
    {
        "IfcRectangleProfileDef" => [Rectangle(0, 0)],
        "IfcRoundedRectangleProfileDef" => [Rectangle(0, Radius("RoundingRadius"))],
        "IfcRectangleHollowProfileDef" =>
            [Rectangle(0, Radius("OuterFilletRadius")), Rectangle(Size("WallThickness"), Radius("InnerFilletRadius"))],
        "IfcCircleProfileDef" => [Circle(Size("Radius"))],
        "IfcCircleHollowProfileDef" => [Circle(Size("Radius")), Circle(Math.Max(0, Size("Radius") - Size("WallThickness")))],
        "IfcEllipseProfileDef" => [new Conic(Frame.Identity, Size("SemiAxis1"), Size("SemiAxis2")).Whole(job)],
        "IfcTrapeziumProfileDef" => [Trapezium()],
        "IfcIShapeProfileDef" or "IfcAsymmetricIShapeProfileDef" => [Rounded(I())],
        "IfcLShapeProfileDef" => [Rounded(L())],
        "IfcTShapeProfileDef" => [Rounded(T())],
        "IfcUShapeProfileDef" => [Rounded(U())],
        "IfcCShapeProfileDef" => [Rounded(C())],
        "IfcZShapeProfileDef" => [Rounded(Z())],
        _ => throw ShapeFaults.Unsupported(profile),
    };

    private static Corner[] MirroredInX(params Corner[] half) =>
        [.. half, .. Enumerable.Reverse(half).Select(corner => corner with { X = -corner.X })];

    private static Corner[] MirroredInY(params Corner[] half) =>
        [.. half, .. Enumerable.Reverse(half).Select(corner => corner with { Y = -corner.Y })];

    private double Size(string attribute) => profile.Number(attribute);

    private double Radius(string attribute) => profile.NumberOr(attribute, 0);

    private List<Vector3D> Circle(double radius) => Conic.Circle(radius).Whole(job);

    private List<Vector3D> Rectangle(double inset, double radius)
    {
        var x = (Size("XDim") / 2) - inset;
        var y = (Size("YDim") / 2) - inset;
        return Rounded([new(-x, -y, radius), new(x, -y, radius), new(x, y, radius), new(-x, y, radius)]);
    }

    private List<Vector3D> Trapezium()
    {
        var x = Size("BottomXDim") / 2;
        var y = Size("YDim") / 2;
        var left = Size("TopXOffset") - x;
        return [new(-x, -y, 0), new(x, -y, 0), new(left + Size("TopXDim"), y, 0), new(left, y, 0)];
    }

    /// <summary>IFC2X3 names the bottom flange of an asymmetric section as it does the flanges of a symmetric one.</summary>
    private Corner[] I()
    {
        var bottom = profile["BottomFlangeWidth"].IsSet() ? "Bottom" : "";
        var y = Size("OverallDepth") / 2;
        var web = Size("WebThickness") / 2;
        var width = Size(bottom == "" ? "OverallWidth" : "BottomFlangeWidth");
        var flange = Size(bottom + "FlangeThickness");
        var fillet = Radius(bottom == "" ? "FilletRadius" : "BottomFlangeFilletRadius");
        var topWidth = profile.NumberOr("TopFlangeWidth", width);
        var top = profile.NumberOr("TopFlangeThickness", flange);
        var lower = Taper(bottom + "FlangeSlope", flange, web, width / 4, width / 2);
        var topSlope = profile["TopFlangeSlope"].IsSet() ? "TopFlangeSlope" : "FlangeSlope";
        var upper = Taper(topSlope, top, web, topWidth / 4, topWidth / 2);
        return MirroredInX(
            new(width / 2, -y), new(width / 2, lower.Tip - y, Radius(bottom + "FlangeEdgeRadius")),
            new(web, lower.Root - y, fillet), new(web, y - upper.Root, profile.NumberOr("TopFlangeFilletRadius", fillet)),
            new(topWidth / 2, y - upper.Tip, profile.NumberOr("TopFlangeEdgeRadius", Radius("FlangeEdgeRadius"))),
            new(topWidth / 2, y));
    }

    private Corner[] L()
    {
        var x = profile.NumberOr("Width", Size("Depth")) / 2;
        var y = Size("Depth") / 2;
        var leg = Size("Thickness");
        var edge = Radius("EdgeRadius");
        var flat = Taper("LegSlope", leg, leg - x, 0, x);
        var upright = Taper("LegSlope", leg, leg - y, 0, y);
        return
        [
            new(-x, -y), new(x, -y), new(x, flat.Tip - y, edge), new(upright.Root - x, flat.Root - y, Radius("FilletRadius")),
            new(upright.Tip - x, y, edge), new(-x, y),
        ];
    }

    private Corner[] T()
    {
        var x = Size("FlangeWidth") / 2;
        var y = Size("Depth") / 2;
        var web = Size("WebThickness") / 2;
        var flange = Taper("FlangeSlope", Size("FlangeThickness"), web, x / 2, x);
        var stem = Taper("WebSlope", web, flange.Root - y, 0, y);
        return MirroredInX(
            new(stem.Tip, -y, Radius("WebEdgeRadius")), new(stem.Root, y - flange.Root, Radius("FilletRadius")),
            new(x, y - flange.Tip, Radius("FlangeEdgeRadius")), new(x, y));
    }

    private Corner[] U()
    {
        var x = Size("FlangeWidth") / 2;
        var y = Size("Depth") / 2;
        var web = Size("WebThickness") - x;
        var flange = Taper("FlangeSlope", Size("FlangeThickness"), web, 0, x);
        return MirroredInY(
            new(web, y - flange.Root, Radius("FilletRadius")), new(x, y - flange.Tip, Radius("EdgeRadius")),
            new(x, y), new(-x, y));
    }

    private Corner[] C()
    {
        var x = Size("Width") / 2;
        var y = Size("Depth") / 2;
        var wall = Size("WallThickness");
        var lip = y - Size("Girth");
        var inner = Radius("InternalFilletRadius");
        var outer = inner > 0 ? inner + wall : 0;
        return MirroredInY(
            new(wall - x, y - wall, inner), new(x - wall, y - wall, inner), new(x - wall, lip), new(x, lip),
            new(x, y, outer), new(-x, y, outer));
    }

    private Corner[] Z()
    {
        var y = Size("Depth") / 2;
        var web = Size("WebThickness") / 2;
        var x = Size("FlangeWidth") - web;
        var above = Size("FlangeThickness") - y;
        Corner[] half = [new(-web, -y), new(x, -y), new(x, above, Radius("EdgeRadius")), new(web, above, Radius("FilletRadius"))];
        return [.. half, .. half.Select(corner => corner with { X = -corner.X, Y = -corner.Y })];
    }

    /// <summary>A flange's thickness at its root and its tip, from the one that is stated for a gauge between them.</summary>
    private (double Root, double Tip) Taper(string attribute, double thickness, double root, double gauge, double tip)
    {
        if (profile.NumberOr(attribute, 0) is var stated && stated == 0)
        {
            return (thickness, thickness);
        }

        var angle = job.RadiansPerUnit * stated;
        if (angle is > 0 and < SteepestSlope && Math.Tan(angle.Value) is var slope && thickness > slope * (tip - gauge))
        {
            return (thickness + (slope * (gauge - root)), thickness - (slope * (tip - gauge)));
        }

        // No flange can lose more than its thickness.
        job.Approximations |= Approximations.Unsloped;
        _slack = Math.Max(_slack, thickness);
        return (thickness, thickness);
    }

    private List<Vector3D> Rounded(Corner[] corners) =>
        Fillets.Round(job, Array.ConvertAll(corners, corner => (new Vector3D(corner.X, corner.Y, 0), corner.Radius)));

    private readonly record struct Corner(double X, double Y, double Radius = 0);
}

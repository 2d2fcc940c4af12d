using System.Globalization;
using System.Text;

namespace RuleCompiler.Tool.Tests.Invariance;

/// <summary>A way of writing a building that should change no verdict. Lengths are in metres, and angles in radians.</summary>
internal sealed record Disguise
{
    public (double X, double Y, double Z) Move { get; init; }

    /// <summary>Made by the solids themselves, as exporters that write world coordinates do.</summary>
    public double Turn { get; init; }

    public bool IsMirrored { get; init; }

    public double MetresPerUnit { get; init; } = 1;

    public bool CutsSolids { get; init; }

    /// <summary>Whether it has a map conversion that takes the move and the turn back.</summary>
    public bool IsGeoreferenced { get; init; }
}

internal sealed class BuildingWriter(Disguise disguise)
{
    private readonly StringBuilder _data = new();
    private int _count;

    public string Write(IEnumerable<Thing> things)
    {
        var context = WriteProject();
        var building = Product("BUILDING", "Building", Placement(0), "$");
        var storeys = Enumerable.Range(0, 2)
            .Select(i => Product("BUILDINGSTOREY", $"Level {i}", Placement(i * RandomBuilding.StoreyHeight), "$")).ToList();
        Relate("AGGREGATES", building, $"({string.Join(',', storeys)})");
        Dictionary<Thing, string> written = [];
        foreach (var thing in things)
        {
            var element = written[thing] = Product(thing.Entity, thing.Name, Placement(0), Body(thing, context));
            _ = thing.Entity == "SPACE"
                ? Relate("AGGREGATES", storeys[thing.Storey], $"({element})")
                : Relate("CONTAINEDINSPATIALSTRUCTURE", $"({element})", storeys[thing.Storey]);
            if (thing.Host is { } host)
            {
                var opening = Product("OPENINGELEMENT", $"For {thing.Name}", Placement(0), Body(thing, context));
                Relate("VOIDSELEMENT", written[host], opening);
                Relate("FILLSELEMENT", opening, element);
            }
        }

        return $"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n{_data}ENDSEC;\nEND-ISO-10303-21;\n";
    }

    private static string Real(double value) => value.ToString("0.0##############", CultureInfo.InvariantCulture);

    private static IEnumerable<Block> Halves(Block block, int axis) => axis switch
    {
        0 => [block with { Width = block.Width / 2 }, block with { X = block.X + (block.Width / 2), Width = block.Width / 2 }],
        1 => [block with { Depth = block.Depth / 2 }, block with { Y = block.Y + (block.Depth / 2), Depth = block.Depth / 2 }],
        _ => [block with { Height = block.Height / 2 },
            block with { Z = block.Z + (block.Height / 2), Height = block.Height / 2 }],
    };

    private string WriteProject()
    {
        var metre = Add("SIUNIT", "*,.LENGTHUNIT.,$,.METRE.");
        var factor = Add("MEASUREWITHUNIT", $"IFCLENGTHMEASURE({Real(disguise.MetresPerUnit)}),{metre}");
        var unit = Add("CONVERSIONBASEDUNIT", $"$,.LENGTHUNIT.,'unit',{factor}");
        var context = Add("GEOMETRICREPRESENTATIONCONTEXT", $"$,'Model',3,$,{Axes(0, 0, 0, 0)},$");
        Add("PROJECT", $"$,$,$,$,$,$,$,({context}),{Add("UNITASSIGNMENT", $"({unit})")}");
        if (disguise.IsGeoreferenced)
        {
            var (sin, cos) = Math.SinCos(-disguise.Turn);
            var (x, y, z) = disguise.Move;
            double[] values = [4e5 - (cos * x) + (sin * y), 5e6 - (sin * x) - (cos * y), -z, cos, sin, disguise.MetresPerUnit];
            var system = Add("PROJECTEDCRS", $"'EPSG:25832',$,$,$,$,$,{metre}");
            Add("MAPCONVERSION", $"{context},{system},{string.Join(',', values.Select(Real))}");
        }

        return context;
    }

    private string Body(Thing thing, string context)
    {
        var blocks = disguise.CutsSolids ? Halves(thing.Block, thing.IsRound ? 2 : _count % 3) : [thing.Block];
        var solids = string.Join(',', blocks.Select(block => Solid(block, thing.IsRound)));
        return Add("PRODUCTDEFINITIONSHAPE", $"$,$,({Add("SHAPEREPRESENTATION", $"{context},'Body','SweptSolid',({solids})")})");
    }

    private string Solid(Block block, bool isRound)
    {
        var profile = isRound
            ? Add("CIRCLEPROFILEDEF", $".AREA.,$,$,{Length(block.Width / 2)}")
            : Add("RECTANGLEPROFILEDEF", $".AREA.,$,$,{Length(block.Width)},{Length(block.Depth)}");
        var x = (block.X + (block.Width / 2)) * (disguise.IsMirrored ? -1 : 1);
        var y = block.Y + (block.Depth / 2);
        var (sin, cos) = Math.SinCos(disguise.Turn);
        var position = Axes((cos * x) - (sin * y), (sin * x) + (cos * y), block.Z, isRound ? 0 : disguise.Turn);
        return Add("EXTRUDEDAREASOLID", $"{profile},{position},{Add("DIRECTION", "(0.,0.,1.)")},{Length(block.Height)}");
    }

    private string Placement(double z) =>
        Add("LOCALPLACEMENT", $"$,{Axes(disguise.Move.X, disguise.Move.Y, disguise.Move.Z + z, 0)}");

    private string Axes(double x, double y, double z, double turn)
    {
        var origin = Add("CARTESIANPOINT", $"({Length(x)},{Length(y)},{Length(z)})");
        return Add("AXIS2PLACEMENT3D", $"{origin},$,{Add("DIRECTION", $"({Real(Math.Cos(turn))},{Real(Math.Sin(turn))},0.)")}");
    }

    private string Length(double metres) => Real(metres / disguise.MetresPerUnit);

    private string Product(string entity, string name, string placement, string shape) =>
        Add(entity, $"$,$,'{name}',$,$,{placement},{shape}");

    private string Relate(string relationship, string first, string second) =>
        Add($"REL{relationship}", $"$,$,$,$,{first},{second}");

    private string Add(string entity, string attributes)
    {
        _data.Append(CultureInfo.InvariantCulture, $"#{++_count}=IFC{entity}({attributes});\n");
        return $"#{_count}";
    }
}

using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Yaml;
using Unit = RuleCompiler.Language.Units.Unit;

namespace RuleCompiler.Authoring.Examples;

/// <summary>Reads the prisms, stairs and ramps of an example as solids. After a mistake there are none.</summary>
internal sealed class SceneBodies(DiagnosticBag diagnostics)
{
    private const int MostParts = 200;
    private const double Shortest = 0.001;
    private const double Longest = 10_000;

    private static readonly Dimension Length = new(Length: 1);

    private readonly SceneValues _values = new(diagnostics);
    private readonly YamlShapes _yaml = new(diagnostics);

    /// <summary>They count only in lower case, which leaves <c>Stair</c> and <c>Ramp</c> to be the names of sets.</summary>
    public static string[] Keys { get; } = ["prism", "stair", "ramp"];

    public List<SceneSolid> Read(string key, YamlNode node) => key switch
    {
        "prism" => Prism(_yaml.Fields(node, "outline", "height")),
        "stair" => Stair(_yaml.Fields(node, "risers", "riser", "tread", "width", "landing", "bend")),
        _ => Ramp(_yaml.Fields(node, "length", "rise", "width", "landing", "bend")),
    };

    private List<SceneSolid> Prism(YamlFields fields)
    {
        var outline = Outline(fields.Required("outline"));
        var height = Size(fields.Required("height"));
        return outline is null || height is null ? [] : [new(default, outline, height.Value)];
    }

    private List<SceneSolid> Stair(YamlFields fields)
    {
        var counts = Several(fields.Required("risers"), Count);
        var total = (int?)counts?.Sum();
        var rises = OneForEach(fields.Required("riser"), total, "rise");
        var tread = Size(fields.Required("tread"));
        if (Layout(fields) is not { } layout || counts is null || rises is null || tread is not { } going)
        {
            return [];
        }

        List<List<Corner>> tops = [];
        var step = 0;
        var height = 0.0;
        foreach (var count in counts)
        {
            List<Corner> top = [new(0, height)];
            for (var i = 0; i < count; i++)
            {
                height += rises[step++];

                // The last rise of a lower flight is the edge of its landing.
                if (i + 1 < count || step == total)
                {
                    top.AddRange(new Corner(i * going, height), new Corner((i + 1) * going, height));
                }
            }

            tops.Add(top);
        }

        return layout.Solids(tops);
    }

    private List<SceneSolid> Ramp(YamlFields fields)
    {
        var lengths = Several(fields.Required("length"), Size);
        var rises = OneForEach(fields.Required("rise"), lengths?.Count, "flight");
        if (Layout(fields) is not { } layout || lengths is null || rises is null)
        {
            return [];
        }

        List<Corner> Top(double length, int flight) =>
            [new(0, rises.Take(flight).Sum()), new(length, rises.Take(flight + 1).Sum())];
        return layout.Solids([.. lengths.Select(Top)]);
    }

    private FlightLayout? Layout(YamlFields fields)
    {
        var width = Size(fields.Required("width"));
        var landing = fields["landing"] is null ? width : Size(fields["landing"]);
        var bend = fields["bend"] is null ? "straight" : _yaml.Choice(fields["bend"], FlightLayout.Bends);
        if (width is null || landing is null || bend is null)
        {
            return null;
        }

        return bend is "left" or "right" && landing < width
            ? Refuse<FlightLayout>(fields["landing"]!, "a landing at least as long as the flight that leaves its side is wide")
            : new(width.Value, landing.Value, bend);
    }

    private List<Corner>? Outline(YamlNode? node)
    {
        if (node is not YamlList { Items.Count: >= 3 and <= MostParts } list)
        {
            return node is null ? null : Refuse<List<Corner>>(node, $"3 to {MostParts} corners, as in [[0, 0], [4, 0], [0, 3]],");
        }

        var corners = list.Items.Select(ReadCorner).OfType<Corner>().ToList();
        if (corners.Count < list.Items.Count)
        {
            return null;
        }

        if (corners[0] == corners[^1])
        {
            corners.RemoveAt(corners.Count - 1);
        }

        return Outlines.FirstFault(corners) is { } fault
            ? Refuse<List<Corner>>(list.Items[fault], "an outline that encloses an area, and neither crosses nor touches itself,")
            : corners;
    }

    private Corner? ReadCorner(YamlNode node)
    {
        if (node is not YamlList { Items: [var first, var second] })
        {
            diagnostics.Add(MapDiagnostics.WrongShape(node.Location, "a corner of two lengths, as in [4, 2500 mm],"));
            return null;
        }

        var x = Metres(first);
        var y = Metres(second);
        return x is null || y is null ? null : new(x.Value, y.Value);
    }

    /// <summary>One size for all, or a list with one for each.</summary>
    private List<double>? OneForEach(YamlNode? node, int? count, string thing)
    {
        if (Several(node, Size) is not { } sizes || count is null)
        {
            return null;
        }

        if (node is not YamlList)
        {
            return [.. Enumerable.Repeat(sizes[0], count.Value)];
        }

        return sizes.Count == count
            ? sizes
            : Refuse<List<double>>(node, $"one length, or a list of {count}, one for each {thing},");
    }

    private List<double>? Several(YamlNode? node, Func<YamlNode, double?> read)
    {
        var items = YamlShapes.Items(node);
        if (items.Count is 0 or > MostParts)
        {
            return node is null ? null : Refuse<List<double>>(node, $"a value, or a list of up to {MostParts},");
        }

        var values = items.Select(read).OfType<double>().ToList();
        return values.Count == items.Count ? values : null;
    }

    private double? Count(YamlNode node) => Checked(
        node, _values.InSi(node, Dimension.None), count => double.IsInteger(count) && count is >= 1 and <= MostParts,
        $"a whole number from 1 to {MostParts}");

    private double? Size(YamlNode? node) => node is null
        ? null
        : Checked(node, Metres(node), size => size is >= Shortest and <= Longest, "a size from 1 mm to 10 km");

    private double? Metres(YamlNode node) => _values.InSi(node, Length, Unit.Si(Length));

    private double? Checked(YamlNode node, double? value, Predicate<double> isRight, string expected)
    {
        if (value is null || isRight(value.Value))
        {
            return value;
        }

        diagnostics.Add(ExampleDiagnostics.WrongValue(node.Location, ((YamlScalar)node).Text, expected));
        return null;
    }

    private T? Refuse<T>(YamlNode node, string expected)
        where T : class
    {
        diagnostics.Add(MapDiagnostics.WrongShape(node.Location, expected));
        return null;
    }
}

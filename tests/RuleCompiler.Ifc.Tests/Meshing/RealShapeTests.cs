using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Tests.Meshing;

public sealed partial class RealShapeTests
{
    private static readonly string[] Numbers = ["0.", "-1.", "1.E300", "1.E-300", "7", "$", "1.#INF", "()"];

    [SharedTheory]
    [InlineData("LiNear_Office.ifczip")]
    [InlineData("AC20-FZK-Haus.ifc")]
    [InlineData("Duplex_A_20110907.ifc")]
    public void Every_room_of_a_real_model_has_a_closed_shape(string name)
    {
        using var files = LinkedFiles.Open([Repository.Shared("models/" + name)]);
        var reader = new ShapeReader(new IfcModel(files.All[0]));
        var rooms = files.All[0].InstancesOf("IfcSpace").ToList();
        Assert.NotEmpty(rooms);

        // Exporters wind some faces the wrong way, so edges are paired whichever way they run.
        Assert.All(rooms.Select(room => reader.Of(room).Shape!), shape => Assert.DoesNotContain(
            shape.Triangles.Select(index => shape.Vertices[index].Snap()).Chunk(3)
                .SelectMany(corners => corners.SelectMany(from => corners.Where(to => to != from), (from, to) => (from, to)))
                .CountBy(edge => edge),
            edge => edge.Value % 2 == 1));
    }

    [SharedTheory]
    [InlineData("AISC_Sculpture_inch.ifc")]
    [InlineData("EnEff_AHU_IFC4.ifc")]
    [InlineData("LiNear_Office.ifczip")]
    [InlineData("Renga_House_ru.ifc")]
    [InlineData("ArchiCAD16_ja_unicode.ifc")]
    public void Damaged_numbers_and_references_give_named_failures(string name)
    {
        using var clean = LinkedFiles.Open([Repository.Shared("models/" + name)]);
        var (random, file) = (new Random(1), clean.All[0]);
        var damaged = Argument().Replace(Encoding.Latin1.GetString(file.Text.From(0)), match =>
            random.Next(200) > 0 ? match.Value
            : match.Value[0] == '#' ? $"#{file.EntryAt(random.Next(file.Count)).Id}"
            : Numbers[random.Next(Numbers.Length)]);
        using var folder = new ScratchFolder();
        using var files = LinkedFiles.Open([folder.Write("damaged.ifc", Encoding.Latin1.GetBytes(damaged))]);
        var reader = new ShapeReader(new IfcModel(files.All[0]));
        var products = files.All[0].InstancesOf("IfcProduct").ToList();
        var results = products.Where((_, i) => i % ((products.Count / 400) + 1) == 0).Select(reader.Of).ToList();
        Assert.Contains(results, result => result.Failure?.EndsWith("is damaged", StringComparison.Ordinal) == true);
        Assert.All(results, result => Assert.True(result.Shape is null || double.IsFinite(result.Shape.Bounds.Max.X)));
    }

    [SharedFact]
    public void Sleepers_lie_at_the_heights_that_the_design_of_their_line_gives()
    {
        using var files = LinkedFiles.Open([Repository.Shared("models/Rail_ACCA_RFI_Track01.zip")]);
        var (file, placements) = (files.All[0], new Placements(files.All[0], Frame.Identity));
        var segments = file.InstancesOf("IfcAlignmentVerticalSegment")
            .Select(part => (From: part.Number("StartDistAlong"), part)).ToList();
        var sleepers = file.InstancesOf("IfcTrackElement").Where((_, i) => i % 20 == 0).ToList();
        Assert.NotEmpty(sleepers);
        Assert.All(sleepers, sleeper =>
        {
            var point = sleeper.Instance("ObjectPlacement").Instance("RelativePlacement").Instance("Location");
            var distance = point["DistanceAlong"].Number();
            var (from, part) = segments.FindLast(segment => segment.From <= distance);
            var (run, slope) = (distance - from, part.Number("StartGradient"));
            var bend = (part.Number("EndGradient") - slope) / part.Number("HorizontalLength");
            var height = part.Number("StartHeight") + (run * (slope + (bend * run / 2))) + point.Number("OffsetVertical");
            Assert.Equal(height, placements.Of(sleeper)!.Origin.Z, tolerance: 0.002);
        });
    }

    [GeneratedRegex(@"(?<=[(,] ?)(#\d+|-?\d[\d.E-]*)(?=[,)])")]
    private static partial Regex Argument();
}

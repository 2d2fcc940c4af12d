using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Tests.Measuring;

public class DistanceTests
{
    private readonly Scene _scene = new();

    [Theory]
    [InlineData("Distance", 4, 0, 5, "5")]
    [InlineData("Horizontal", 4, 0, 5, "3")]
    [InlineData("Vertical", 4, 0, 5, null)]
    [InlineData("Horizontal", 0.5, 0.5, 5, "0")]
    [InlineData("Vertical", 0.5, 0.5, 5, "4")]
    [InlineData("Vertical", 1, 0, 5, null)]
    [InlineData("Vertical", 0.5, 0.5, 0.5, "0")]
    public void Each_kind_of_distance_is_measured(string name, double x, double y, double z, string? metres)
    {
        var (beam, slab) = (_scene.Box("Beam", (0, 0, 0), (1, 1, 1)), _scene.Box("Slab", (x, y, z), (1, 1, 1)));
        var kind = Enum.Parse<ProximityKind>(name);

        Assert.Equal(metres is null ? "" : $"{slab} {metres}", Measure(kind).Near(beam, kind));
    }

    [Fact]
    public void A_shape_inside_another_is_at_zero()
    {
        var (beam, slab) = (_scene.Box("Beam", (1, 1, 1), (1, 1, 1)), _scene.Box("Slab", (0, 0, 0), (3, 3, 3)));

        Assert.Equal($"{slab} 0", Measure(ProximityKind.Distance).Near(beam, ProximityKind.Distance));
    }

    [Fact]
    public void Openings_are_cut_out_before_measuring()
    {
        var (beam, slab) = (_scene.Box("Beam", (2, 2, 0), (1, 1, 5)), _scene.Box("Slab", (0, 0, 3), (5, 5, 0.2)));
        _scene.Opening(slab, (1.75, 1, 3), (2, 3, 0.2));

        Assert.Equal($"{slab} 0.25", Measure(ProximityKind.Distance).Near(beam, ProximityKind.Distance));
        Assert.Equal("", Measure(ProximityKind.Vertical).Near(beam, ProximityKind.Vertical));
    }

    [Fact]
    public void Pairs_are_those_up_to_the_limit_or_else_the_nearest_and_never_the_element_itself()
    {
        string[] beams = [.. ((double[])[0, 2, 3, 20]).Select(x => _scene.Box("Beam", (x, 0, 0), (1, 1, 1)))];
        var bare = _scene.Model.Add("Beam");

        var facts = _scene.Model.Extract(new PlanBuilder().AddProximity(new(ProximityKind.Distance, "Beam", "Beam"), 2).Build());

        Assert.Equal($"{beams[1]} 1|{beams[2]} 2", facts.Near(beams[0], ProximityKind.Distance));
        Assert.Equal($"{beams[2]} 16", facts.Near(beams[3], ProximityKind.Distance));
        Assert.Equal("it has no body", facts[bare, "rc:noShape"]);
    }

    [Theory]
    [InlineData(1, 0, 0, 1, false)]
    [InlineData(0.9995, 0.2, 0.2, 0.5, false)]
    [InlineData(0.995, 0.2, 0.2, 0.5, true)]
    [InlineData(0.5, 0, 0, 1, true)]
    [InlineData(0, 0, 0, 1, true)]
    [InlineData(0.2, 0.2, 0.2, 0.5, true)]
    public void Touching_is_not_passing_through(double x, double y, double z, double side, bool passes)
    {
        var (beam, slab) = (_scene.Box("Beam", (0, 0, 0), (1, 1, 1)), _scene.Box("Slab", (x, y, z), (side, side, side)));

        var facts = Measure(ProximityKind.Overlap);

        Assert.Equal(passes ? (slab, beam) : ("", ""), (facts[beam, "rel:passesThrough"], facts[slab, "rel:passesThrough"]));
    }

    [Theory]
    [InlineData(1.2, 0.5, false)]
    [InlineData(1, 1, false)]
    [InlineData(1.6, 0.5, true)]
    public void An_overlap_inside_an_opening_is_none(double x, double side, bool passes)
    {
        var (beam, slab) = (_scene.Box("Beam", (x, 1, 0), (side, side, 5)), _scene.Box("Slab", (0, 0, 3), (5, 5, 0.2)));
        _scene.Opening(slab, (1, 1, 3), (1, 1, 0.2));

        Assert.Equal(passes ? slab : "", Measure(ProximityKind.Overlap)[beam, "rel:passesThrough"]);
    }

    [Fact]
    public void A_missing_shape_leaves_gaps_in_what_passes_through()
    {
        var (beam, slab) = (_scene.Box("Beam", (0, 0, 0), (1, 1, 1)), _scene.Model.Add("Slab"));

        var facts = Measure(ProximityKind.Overlap);

        Assert.Equal(
            ("Slab", "Beam|Slab"), (facts.HiddenFrom(beam, Edge.PassesThrough), facts.HiddenFrom(slab, Edge.PassesThrough)));
    }

    [Fact]
    public void Turned_boxes_are_as_far_apart_as_they_were_along_the_axes()
    {
        var random = new Random(6);
        for (var i = 0; i < 300; i++)
        {
            var frame = Frame.FromAxes(Point(1000), Point(1), Point(1));
            var (a, b) = (Boxes.Around(Point(2), Point(2)), Boxes.Around(Point(2), Point(2)));
            var (one, other) = (Turned(a, frame), Turned(b, frame));

            Assert.Equal(Boxes.Gap(a, b), Distances.Direct.OfBodies(one, other, double.PositiveInfinity), 1e-7);
            if (Boxes.Meet(a, b, 0) == Boxes.Meet(a, b, -0.005))
            {
                Assert.Equal(Boxes.Meet(a, b, 0), Overlaps.Between(one, other));
            }
        }

        Vector3D Point(double size) =>
            new Vector3D(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5) * size;
    }

    private static Body Turned(Box box, Frame frame)
    {
        var corners =
            from x in (double[])[box.Min.X, box.Max.X]
            from y in (double[])[box.Min.Y, box.Max.Y]
            from z in (double[])[box.Min.Z, box.Max.Z]
            select frame.Place(new Vector3D(x, y, z));
        int[][] faces = [[0, 1, 3, 2], [4, 6, 7, 5], [0, 4, 5, 1], [2, 3, 7, 6], [0, 2, 6, 4], [1, 5, 7, 3]];
        int[] triangles = [.. faces.SelectMany(face => (int[])[face[0], face[1], face[2], face[0], face[2], face[3]])];
        return new(new Shape([.. corners], triangles, [0..triangles.Length], frame));
    }

    private Facts Measure(ProximityKind kind) => _scene.Model.Extract(
        new PlanBuilder().AddProximity(new(kind, "Beam", "Slab")).AddEdges(Edge.PassesThrough).Build());
}

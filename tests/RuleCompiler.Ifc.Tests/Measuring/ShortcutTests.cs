using Clipper2Lib;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Rooms;
using RuleCompiler.Geometry.Routes;
using RuleCompiler.Ifc.Tests.Meshing;

namespace RuleCompiler.Ifc.Tests.Measuring;

/// <summary>Each way of sparing work gives what the plain way does.</summary>
public class ShortcutTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 5)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_mosaic_covers_what_the_union_of_its_tiles_does(int seed)
    {
        var random = new Random(seed);
        for (var round = 0; round < 40; round++)
        {
            // On a coarse grid, many tiles share edges or are one.
            Point64 Corner() => new(random.Next(5) * 100_000, random.Next(4) * 100_000);
            var tiles = Enumerable.Range(0, random.Next(1, 90)).Select(_ => new Path64 { Corner(), Corner(), Corner() }).ToList();
            var mosaic = new Mosaic();
            tiles.ForEach(tile => mosaic.Add([.. tile]));
            Paths64 anticlockwise = [.. tiles.Select(tile => Clipper.IsPositive(tile) ? tile : Clipper.ReversePath(tile))];

            var difference = Clipper.Xor(mosaic.Union(), Clipper.Union(anticlockwise, FillRule.NonZero), FillRule.NonZero);

            Assert.InRange(Clipper.Area(difference) / 1e10, 0, 1e-3);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Figures_overlap_just_if_their_intersection_has_area(int seed)
    {
        var random = new Random(seed);
        Figure Any() => Rectangle(random.Next(4), random.Next(4), random.Next(1, 6), random.Next(1, 6))
            .Except(Rectangle(random.Next(5), random.Next(5), random.Next(1, 4), random.Next(1, 4)));
        var pairs = Enumerable.Range(0, 300).Select(_ => (One: Any(), Other: Any())).ToList();

        Assert.All(pairs, pair => Assert.Equal(!pair.One.Intersect(pair.Other).IsEmpty, pair.One.Overlaps(pair.Other)));
        Assert.Equal(2, pairs.Select(pair => pair.One.Overlaps(pair.Other)).Distinct().Count());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_box_tree_finds_what_trying_every_box_does(int seed)
    {
        var random = new Random(seed);
        Vector3D Step(double size) => new Vector3D(random.NextDouble(), random.NextDouble(), random.NextDouble()) * size;
        var at = default(Vector3D);
        var boxes = Enumerable.Range(0, 300)
            .Select(i => Boxes.Around(at = i % 11 == 0 ? Step(10) : at + Step(0.1), at + Step(0.5))).ToArray();
        var tree = new BoxTree(boxes);
        var near = new Box(new(3, 3, 3), new(6, 6, 6));

        var all = Enumerable.Range(0, boxes.Length).ToList();
        Assert.Equal(all.Where(i => Boxes.Meet(boxes[i], near, 0.5)), tree.Near(near, 0.5).Order());
        Assert.Equal(all.Select(i => Boxes.Gap(near, boxes[i])).Order(), tree.ByGap(near, Boxes.Gap).Select(each => each.Gap));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_route_among_pillars_is_as_short_as_trying_every_line_of_sight_makes_it(int seed)
    {
        var random = new Random(seed);
        var pillars =
            Enumerable.Range(0, 14).Select(_ => Rectangle(1 + (26 * random.NextDouble()), 5 * random.NextDouble(), 1, 1));
        var cell = new Cell(Rectangle(0, -1, 30, 8).Except(Figure.Union(pillars)), _ => 0);
        var network = new Network();
        network.Add(cell);
        Vector3D goal = new(0.5, 3, 0), start = new(29.5, 2, 0);

        var field = new DistanceField(network, [new(new(goal, cell), 0, 0)], _ => true);

        var shortest = ShortestWay(cell, [goal, .. cell.Corners.Select(corner => corner.At), start]);
        Assert.Equal(shortest, field.From(cell, start)!.Metres, 0.005);
    }

    [Fact]
    public void A_solids_silhouette_is_its_true_size_and_a_hollow_ones_has_its_hole()
    {
        var model = new ShapeModel();
        var hollow = model.Bar(model.Add("RectangleHollowProfileDef", "XDim=4 YDim=2 WallThickness=0.5"), 2);

        Assert.Equal(8, Silhouettes.Between(new(model.Mesh(model.Block()).Shape!), 0.5, 1.5).Area, 1e-6);
        Assert.Equal(8 - 3, Silhouettes.Between(new(model.Mesh(hollow).Shape!), 0.5, 1.5).Area, 1e-3);
    }

    [Fact]
    public void A_turned_and_stretched_copy_has_the_shadow_and_distances_of_its_own_facets()
    {
        var model = new ShapeModel();
        var ball = model.Map($"{model.Add("Sphere", $"Position={model.Axes("3,0,0")} Radius=1")},{model.Block()}");
        var turned = $"Axis1={model.Direction("3,4,0")} Axis2={model.Direction("-4,3,0")} Scale=1 Scale2=0.5";
        var copy = model.Mesh(model.Mapped(ball, turned, "9,8,1")).Shape!;
        var alone = new Shape(copy.Vertices, copy.Triangles, copy.Solids, copy.Frame);
        var other = new Body(model.Mesh(model.Block()).Shape!);
        Assert.True(copy is { Prototype: not null, FacetCount: > 500 });

        Assert.Equal(Box.Around(copy.Vertices), copy.Bounds);
        Assert.InRange(Silhouettes.Of(copy).Except(Silhouettes.Of(alone)).Area, 0, 1e-3);
        Assert.Equal(Silhouettes.Of(alone).Area, Silhouettes.Of(copy).Area, 1e-3);
        Assert.All((Metric[])[Distances.Direct, Distances.Horizontal], metric =>
            Assert.Equal(metric.OfBodies(new(alone), other, 100), metric.OfBodies(new(copy), other, 100), 1e-9));
    }

    [Theory]
    [InlineData("-3,1,0", true)]
    [InlineData("9,1,0", false)]
    public void A_distance_is_true_without_finer_facets_only_where_no_curve_is_nearest(string otherAt, bool isTrue)
    {
        var model = new ShapeModel();
        var withRoundEnd = new Body(model.Mesh($"{model.Block()},{model.Bar(model.Circle(1), 2, "5,1,0")}").Shape!);
        var cube = model.Add("Block", $"Position={model.Axes(otherAt)} XLength=1 YLength=1 ZLength=1");
        var other = new Body(model.Mesh(cube).Shape!);

        var metres = Distances.Direct.OfBodies(withRoundEnd, other, 100);

        Assert.Equal(isTrue, Distances.Direct.IsTrue(withRoundEnd, other, metres));
    }

    [Fact]
    public void A_beam_that_enters_a_wall_through_its_missing_face_passes_through_it()
    {
        var wall = BoxOf(new(0, 0, 0), new(4, 0.3, 3), faces: 5);
        var beam = BoxOf(new(-3, 0.1, 1), new(0.5, 0.2, 1.2), faces: 6);

        Assert.True(Overlaps.Between(beam, wall));
    }

    /// <summary>Its sides along X come first, and its west end last.</summary>
    private static Body BoxOf(Vector3D min, Vector3D max, int faces)
    {
        int[] triangles =
            [0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 1, 3, 7, 1, 7, 5, 0, 4, 6, 0, 6, 2];
        var corners =
            from z in (double[])[min.Z, max.Z]
            from y in (double[])[min.Y, max.Y]
            from x in (double[])[min.X, max.X]
            select new Vector3D(x, y, z);
        return new(new Shape([.. corners], triangles[..(6 * faces)], [0..(6 * faces)], Frame.Identity));
    }

    private static Figure Rectangle(double x, double y, double length, double width) =>
        Figure.Of((Vector3D[])[new(x, y, 0), new(x + length, y, 0), new(x + length, y + width, 0), new(x, y + width, 0)]);

    /// <summary>From the first point to the last, by Bellman and Ford's method.</summary>
    private static double ShortestWay(Cell cell, List<Vector3D> points)
    {
        var lines = points.Index().SelectMany(_ => points.Index(), (from, to) => (From: from, To: to))
            .Where(line => cell.Sees(line.From.Item, line.To.Item)).ToList();
        var metres = points.Select((_, i) => i == 0 ? 0 : double.PositiveInfinity).ToArray();
        foreach (var (from, to) in points.SelectMany(_ => lines))
        {
            metres[to.Index] = Math.Min(metres[to.Index], metres[from.Index] + (to.Item - from.Item).Length());
        }

        return metres[^1];
    }
}

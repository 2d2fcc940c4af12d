using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Proof;

/// <summary>
/// Small models with every kind of hole: absent, wrong, repeated, listed and bounded values, unrecorded relations,
/// missing and inexact shapes, and files that lie apart.
/// </summary>
internal sealed class RandomModel(Random random)
{
    private static readonly string[] Texts = ["a", "A ", "ab", "b", "Ba", "one", "q\"\\"];

    // The fourth is equal to the second within the tolerance.
    private static readonly double[] Numbers = [0.5, 1, 2, 1.0000002, 0, -1];

    private static readonly (double Least, double Most)[] Ranges =
    [
        (0.5, 1), (0.75, 1.25), (1, 2), (1.5, 3), (-1, 0.5), (-2, -1), (1, double.PositiveInfinity), (double.NegativeInfinity, 1),
    ];

    public TestModel Build()
    {
        var model = new TestModel();
        List<TestElement> Some(string ifcClass, int most) =>
            [.. Enumerable.Range(0, random.Next(10) == 0 ? 0 : random.Next(1, most + 1)).Select(_ => Fill(model.Add(ifcClass)))];

        var (storeys, spaces, walls, doors, pipes) =
            (Some("BuildingStorey", 2), Some("Space", 3), Some("Wall", 2), Some("Door", 3), Some("PipeSegment", 3));
        Link(storeys, Edge.HasPart, spaces);
        Link(spaces, Edge.HasPart, spaces, chance: 0.1);
        Link(spaces, Edge.HasBoundaryElement, [.. walls, .. doors]);
        Link(spaces, Edge.IsContaining, [.. pipes, .. doors], chance: 0.3);
        Link(walls, Edge.Hosts, doors);
        Link(pipes, Edge.IsConnectedTo, pipes, chance: 0.3);
        Link(pipes, Edge.PassesThrough, [.. walls, .. doors], chance: 0.4);
        Link(pipes, Edge.IsDuplicateOf, pipes, chance: 0.2);
        pipes.ForEach(Deepen);
        Hide(spaces, Edge.HasBoundaryElement, 0.15, "Door");
        Hide(spaces, Edge.HasBoundaryElement, 0.15, "Wall");
        Hide(pipes, Edge.IsConnectedTo, 0.25, "PipeSegment", "DistributionElement");
        Hide(pipes, Edge.IsConnectedTo, 0.1, "DistributionElement");
        Hide(pipes, Edge.IsConnectedTo, 0.1, "Wall");
        Hide(pipes, Edge.PassesThrough, 0.2, "Wall", "BuiltElement");
        Hide(pipes, Edge.IsDuplicateOf, 0.2, "PipeSegment");
        foreach (var space in spaces)
        {
            space.Possible.AddRange(Subset(0.1, doors).Select(door => (Edge.HasBoundaryElement, door)));
            space.Possible.AddRange(Subset(0.1, [.. pipes, .. doors]).Select(held => (Edge.IsContaining, held)));
        }

        if (random.Next(5) == 0)
        {
            model.Elements.ToList().ForEach(element => element.Frame = Pick(["a.ifc", "a.ifc", "a.ifc", "b.ifc"]));
        }

        return model;
    }

    /// <summary>An exact value for a property of this name. A grade can be a text that the map does not know.</summary>
    public object Value(string name) => name switch
    {
        "Size" => random.Next(4) == 0 ? 1000 * Pick(Numbers) : Measure.Metres(Pick(Numbers)),
        "Area" => Measure.SquareMetres(Pick(Numbers)),
        "Grade" => random.Next(2) == 0 ? Pick(Texts) : Pick(Numbers),
        "Open" => random.Next(2) == 0,
        _ => Pick(Texts),
    };

    public (double X, double Z) Position() => (random.Next(3), random.Next(4));

    /// <summary>Gives each of an element's overlaps a depth, unless it has one.</summary>
    public void Deepen(TestElement element)
    {
        foreach (var (_, other) in element.Edges.Where(link => link.Edge == Edge.PassesThrough))
        {
            element.Depths.TryAdd(other, Pick([0.005, 0.02, 0.1]));
            other.Depths[element] = element.Depths[other];
        }
    }

    private TestElement Fill(TestElement element)
    {
        element.With("GlobalId", Pick(["0a", "0b", "1a"]));
        Maybe(element, "A.Size", 0.6);
        Maybe(element, "B.Size", 0.7);
        Maybe(element, "*.Area", 0.85);
        Maybe(element, "A.Grade", 0.6);
        Maybe(element, "A.Label", 0.8);
        Maybe(element, "A.Open", 0.8);
        element.Position = random.Next(10) == 0 ? null : Position();
        element.Slack = random.Next(4) == 0 ? Pick([0.125, 0.125, 0.75]) : 0;
        element.IsUncut = random.Next(15) == 0;
        return random.Next(5) == 0 ? element : element.With("Name", Pick(Texts));
    }

    private void Maybe(TestElement element, string source, double chance)
    {
        var name = source.Split('.')[1];
        if (random.NextDouble() < chance)
        {
            element.With(source, random.Next(25) switch
            {
                0 => [new Conflict("1; 2")],
                1 => [Pick<object>(["big", true, 3.0, Measure.SquareMetres(1), new Bounded(1, 2, new(Time: 1))])],
                2 or 3 or 4 => [Value(name), Value(name)],
                < 10 => [AsRange(Value(name), name)],
                _ => [Value(name)],
            });
        }
    }

    private object AsRange(object value, string name)
    {
        var (least, most) = Pick(Ranges);
        return value switch
        {
            Measure measure => new Bounded(least, most, measure.Dimension),
            double when name == "Size" => new Bounded(1000 * least, 1000 * most),
            double => new Bounded(least, most),
            _ => value,
        };
    }

    private void Link(List<TestElement> sources, Edge edge, List<TestElement> targets, double chance = 0.55) =>
        sources.ForEach(source => source.Link(edge, Subset(chance, targets)));

    /// <summary>Some of the owners get a gap, and half of those a second that hides the same.</summary>
    private void Hide(List<TestElement> owners, Edge edge, double chance, params string[] classes)
    {
        foreach (var owner in Subset(chance, owners))
        {
            owner.Hiding(edge, random.Next(2) == 0 ? classes : [.. classes, .. classes]);
        }
    }

    private T[] Subset<T>(double chance, List<T> items) => [.. items.Where(_ => random.NextDouble() < chance)];

    private T Pick<T>(T[] items) => items[random.Next(items.Length)];
}

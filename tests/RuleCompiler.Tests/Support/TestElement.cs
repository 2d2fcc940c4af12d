using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Schema;

namespace RuleCompiler.Tests.Support;

internal sealed record Measure(double Number, Dimension Dimension)
{
    public static Measure Metres(double number) => new(number, new(Length: 1));

    public static Measure SquareMetres(double number) => new(number, new(Length: 2));
}

/// <summary>A range of measures or, without a dimension, of plain numbers.</summary>
internal sealed record Bounded(double Least, double Most, Dimension? Dimension = null);

internal sealed record Conflict(string Values);

/// <summary>An element of a <see cref="TestModel"/>. A value is a string, double, bool, measure, range or conflict.</summary>
internal sealed class TestElement(int id, IfcClass ifcClass)
{
    public int Id => id;

    public IfcClass Class => ifcClass;

    public Dictionary<ValueSource, object[]> Values { get; } = [];

    /// <summary>What extraction says of a fact that it measured.</summary>
    public Dictionary<ValueSource, string> Notes { get; } = [];

    public List<(Edge Edge, TestElement Target)> Edges { get; } = [];

    public List<(Edge Edge, IfcClass Hidden)> Gaps { get; } = [];

    /// <summary>Relations to particular elements that may or may not hold.</summary>
    public List<(Edge Edge, TestElement Target)> Possible { get; } = [];

    /// <summary>The metres by which it overlaps those that it passes through. An overlap that is not here is slight.</summary>
    public Dictionary<TestElement, double> Depths { get; } = [];

    /// <summary>The element's shape, which is a point; null if it has none.</summary>
    public (double X, double Z)? Position { get; set; }

    /// <summary>How far the true shape may be from the point.</summary>
    public double Slack { get; set; }

    /// <summary>The true shape may be any part of this one, and so any way farther from all others.</summary>
    public bool IsUncut { get; set; }

    /// <summary>The files that share its coordinates, if not all do.</summary>
    public string? Frame { get; set; }

    /// <summary>Null if either has no shape, or their frames differ.</summary>
    public Bounded? DistanceTo(TestElement other, ProximityKind way)
    {
        if ((Position, other.Position) is not ({ } a, { } b) || Frame != other.Frame)
        {
            return null;
        }

        if (way == ProximityKind.Vertical && a.X != b.X)
        {
            return new(Infinity.Value, Infinity.Value);
        }

        var metres = way == ProximityKind.Horizontal ? Math.Abs(a.X - b.X) : double.Hypot(a.X - b.X, a.Z - b.Z);
        var most = IsUncut || other.IsUncut ? Infinity.Value : metres + Slack + other.Slack;
        return other == this ? new(0, 0) : new(Math.Max(0, metres - Slack - other.Slack), most);
    }

    /// <summary>Sets an attribute (<c>Name</c>), a property (<c>Set.Name</c>) or a property of any set (<c>*.Name</c>).</summary>
    public TestElement With(string source, params object[] items) => With(
        source.Split('.', 2) switch
        {
            ["*", var name] => ValueSource.AnySet(name),
            [var set, var name] => ValueSource.Property(set, name),
            _ => ValueSource.Attribute(source),
        },
        items);

    public TestElement With(ValueSource source, params object[] items)
    {
        Values[source] = [.. items.Distinct()];
        return this;
    }

    public TestElement Link(Edge edge, params TestElement[] targets)
    {
        foreach (var target in targets)
        {
            Edges.Add((edge, target));
            target.Edges.AddRange(edge.IsSymmetric ? [(edge, this)] : []);
        }

        return this;
    }

    public TestElement Hiding(Edge edge, params string[] classes)
    {
        Gaps.AddRange(classes.Select(name => (edge, IfcVocabulary.Find(name)!)));
        return this;
    }

    public override string ToString()
    {
        var values = Values.Select(value => $"{value.Key}=[{string.Join(", ", value.Value.Select(Show))}]");
        var links = Edges.Select(link => $"{link.Edge}->#{link.Target.Id}")
            .Concat(Possible.Select(link => $"{link.Edge}?->#{link.Target.Id}"))
            .Concat(Depths.Select(overlap => $"{overlap.Value} m into #{overlap.Key.Id}"));
        var shape = $"{Position} ±{Slack}{(IsUncut ? " uncut" : "")} {Frame}";
        return string.Join(' ', [$"#{id} {ifcClass} {shape}", .. values, .. links, .. Gaps.Select(gap => $"gap{gap}")]);
    }

    private static string Show(object value) =>
        value is Measure measure ? $"{measure.Number} {measure.Dimension.Symbol}" : $"{value}";
}

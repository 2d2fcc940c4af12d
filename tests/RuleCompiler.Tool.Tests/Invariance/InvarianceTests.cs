using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Invariance;

/// <summary>A verdict is about the building, and not about how a file happens to describe it.</summary>
public class InvarianceTests : Workspace
{
    // No limit is a whole decimetre, so that rounding cannot turn a verdict.
    private const string Rules = """
        Every Space Has Door.
        Every Space Has Window.
        Every Space Has Alarm.
        Every Space Has Pipe.
        Every Space Has at least 3 Wall.
        Every Space its area >= 11.555 m2.
        Every Space its width >= 2.95 m.
        Every Space its height >= 2.55 m.
        Every Pipe its length >= 1.95 m and its bottomElevation <= 5.05 m.
        If Storey Has Space Then Storey Has at least 3 Alarm.
        Every Pipe not passesThrough Wall.
        Every Pipe not passesThrough Beam.
        Every Column not passesThrough Element.
        Every Window not passesThrough Wall.
        Every Pipe its distance to Beam >= 0.275 m.
        Every Pipe its horizontal distance to Column >= 0.555 m.
        Every Pipe its vertical net distance to Beam >= 0.25 m.
        Every Door its distance to Window <= 2.033 m.
        """;

    private static readonly string[] Ways =
        ["moved", "turned", "mirrored", "in other units", "cut in two", "split", "all at once"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, Count)];

    private static int Count =>
        int.TryParse(Environment.GetEnvironmentVariable("RULEC_RANDOM_BUILDINGS"), out var count) ? count : 6;

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_verdict_depends_on_how_a_building_is_written(int seed)
    {
        var random = new Random(seed);
        var things = RandomBuilding.Make(random);
        var expected = Verdicts(new BuildingWriter(new()).Write(things));
        Assert.Contains(expected, verdict => verdict.Contains("fail", StringComparison.Ordinal));

        foreach (var way in Ways)
        {
            var actual = Verdicts(Files(things, way, random));
            var changed =
                expected.Except(actual).Select(lost => $"- {lost}").Concat(actual.Except(expected).Select(@new => $"+ {@new}"));
            Assert.True(expected.SetEquals(actual), $"When it is {way}:\n{string.Join('\n', changed)}");
        }
    }

    private static string[] Files(List<Thing> things, string way, Random random)
    {
        if (way is not ("split" or "all at once"))
        {
            return [new BuildingWriter(DisguiseFor(way, random)).Write(things)];
        }

        var first = DisguiseFor(way, random) with { IsGeoreferenced = true };
        var second = DisguiseFor("all at once", random) with { IsGeoreferenced = true, IsMirrored = first.IsMirrored };
        return
        [
            new BuildingWriter(first).Write(things.Where(thing => !thing.IsService)),
            new BuildingWriter(second).Write(things.Where(thing => thing.IsService)),
        ];
    }

    private static Disguise DisguiseFor(string way, Random random)
    {
        bool Is(string one) => way == one || way == "all at once";
        return new()
        {
            Move = Is("moved") ? (random.Next(700_000), random.Next(6_000_000), random.Next(900)) : default,
            Turn = Is("turned") ? random.NextDouble() * Math.Tau : 0,
            IsMirrored = Is("mirrored"),
            MetresPerUnit = Is("in other units") ? random.GetItems<double>([0.001, 0.0254, 0.3048], 1)[0] : 1,
            CutsSolids = Is("cut in two"),
        };
    }

    private HashSet<string> Verdicts(params string[] models)
    {
        var paths = models.Select((text, i) => Write($"{i}.ifc", text));
        var outcome = Rulec(["check", .. paths, "--pack", Write("rules.snl", Rules), "--format", "json"]);
        var counts = outcome.Rules.Select(rule => $"{rule.GetProperty("id")} passes {rule.GetProperty("passed")}");
        var findings =
            from rule in outcome.Rules
            from finding in rule.GetProperty("findings").EnumerateArray()
            select $"{rule.GetProperty("id")} {finding.GetProperty("verdict")} {finding.GetProperty("name")}";
        return [.. counts, .. findings];
    }
}

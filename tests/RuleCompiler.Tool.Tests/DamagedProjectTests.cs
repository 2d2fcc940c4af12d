using System.Text.RegularExpressions;
using RuleCompiler.Tool.Tests.Support;
using Xunit.Abstractions;

namespace RuleCompiler.Tool.Tests;

/// <summary>The packs import no Core, which keeps a round short.</summary>
public sealed partial class DamagedProjectTests(ITestOutputHelper output) : DamageWorkspace(output)
{
    private const int Rounds = 40;

    private const string Rules = """
        Item wide
          Every Door its OverallWidth >= its limit + margin and its grade >= "B" and its trade != "Food".
        Item way
          Every Element its rise < 1 m.
        """;

    private const string Map = """
        concepts:
          Gate: { is: Door, where: its Name contains "A" }
        properties:
          grade: { from: Name }
          trade: { from: Name, dictionary: trades }
          rise: { unit: m, from: [{ shape: flightRise }, { shape: height }] }
        parameters:
          margin: { unit: mm, default: 50 }
          group: { choices: [office, shop], default: shop }
          strict: { type: boolean }
        tables:
          limit:
            of: Door
            unit: m
            by: [group, kind, strict]
            across: its OverallWidth
            columns: [under 0.75, "from 0.75 up to 2 m"]
            rows:
              - [office, any, any, 0.8, ~]
              - [shop, Gate, [true, false], 1, 1]
              - [shop, other, true, 1.2, 900 mm]
        orders:
          grade: [[C, B, A = best], [D, B]]
        """;

    private const string Dictionary = """
        dictionaries:
          trades:
            $head: first
            $ignore: [room, 室]
            ~=a: Food
            -bad: [Food, Post]
            post office: []
        """;

    private const string Example = """
        parameters: { strict: true, margin: 10 }
        elements:
          S: { is: Stair, stair: { risers: [3, 2], riser: 175 mm, tread: 0.28, width: 1.2, landing: 2, bend: back } }
          R: { is: Ramp, turn: 30, ramp: { length: [6, 3], rise: [0.4, 0.2], width: 1.5, bend: left } }
          W: { is: Wall, prism: { outline: [[0, 0], [4, 0], [4, 1], [0, 3]], height: 2.5 } }
        expect: { way: { pass: [S, R], fail: W } }
        """;

    // No path has a slash, so that no damage can lead a report out of the folder.
    private const string Project = """
        name: School
        models: ["*.ifc"]
        packs: [pack]
        only: [wide]
        parameters: { margin: 0.1 m, strict: false }
        decisions: decisions.yaml
        reports: [r.md, r.csv]
        allow: [unknown, warnings]
        """;

    private const string PackProject = """
        <Project Sdk="Microsoft.NET.Sdk"><ItemGroup>
        <ProjectReference Include="../far/Base/Base.csproj" Condition="a" />
        <PackageReference Include="Other" Version="[1.0, 2.0)" />
        <RuleReference Include="$(MSBuildThisFileDirectory)lib/*.spl;b.spl" />
        </ItemGroup></Project>
        """;

    private const string Assets = """
        { "libraries": {
            "Base/1.0.0": { "msbuildProject": "../far/Base/Base.csproj" },
            "Other/1.0.0": { "path": "other/1.0.0", "files": ["rules/Other.spl"] } },
          "packageFolders": { "cache": {} },
          "project": { "frameworks": { "net10.0": { "dependencies": { "Other": { "version": "[1.0.0, 2.0.0)" } } } } } }
        """;

    private static readonly string Decisions = $$"""
        - { rule: wide-1, element: {{DoorModel.IdOf("A")}}, value: 0.7 m, verdict: fail, reason: Old, until: 2999-01-31 }
        - rule: wide
          element: [{{DoorModel.IdOf("B")}}, 0ba5]
          values: { OverallWidth: 30 in, margin: infinite }
          with: [0ba5]
          reason: "Listed"
        """;

    private static readonly string[] OddValues =
        ["0", "1", "-1", "0.001", "200", "9999", "1e-300", "1e308", "\"\"", "\"a\\0\"", "\"*\"", "[]", "~", "any", "other"];

    private static readonly Mutator Data = new(Value(), "[", "{", "- ", "\"", "&a ", "*a", "<a>", "9", "\"\\0\"", "0.", "any, ");

    [Fact]
    public Task A_damaged_project_or_file_of_decisions_is_used_or_refused() =>
        SurviveDamageTo(["rulec.yaml", "decisions.yaml"], _ => ["check", "--project", PathOf("rulec.yaml"), "--format", "json"]);

    [Fact]
    public Task Damaged_tables_parameters_orders_and_dictionaries_are_used_or_refused() => SurviveDamageTo(
        ["pack/map.yaml", "pack/map.yaml", "pack/trades.yaml"],
        random => random.Next(5) == 0 ? ["doc", PathOf("pack")] : CommandFor(PathOf("pack"), random));

    [Fact]
    public Task Damaged_stairs_ramps_and_prisms_are_built_or_refused() =>
        SurviveDamageTo(["pack/tests/a.yaml"], _ => ["test", PathOf("pack")]);

    [Fact]
    public Task The_damaged_references_of_a_pack_are_followed_or_refused()
    {
        WritePack("far/Base", "Base", "", imports: "");
        Write("far/Base/Base.csproj", "<Project />");
        var user = WritePack("user", "User", "There is a Door.", imports: "Base");
        Write("user/lib/none.txt", "");
        return SurviveDamageTo(["user/User.csproj", "user/obj/project.assets.json"], _ => ["show", user]);
    }

    /// <summary>An odd value leaves the syntax whole, and so reaches further.</summary>
    private static string Damage(string text, Random random)
    {
        if (random.Next(2) == 0)
        {
            return Data.Mutate(text, random);
        }

        var value = Pick(random, Value().Matches(text).ToList());
        return text[..value.Index] + Pick(random, OddValues) + text[(value.Index + value.Length)..];
    }

    private Task SurviveDamageTo(string[] names, Func<Random, string[]> command)
    {
        Dictionary<string, string> files = new()
        {
            ["rulec.yaml"] = Project,
            ["decisions.yaml"] = Decisions,
            ["pack/map.yaml"] = Map,
            ["pack/trades.yaml"] = Dictionary,
            ["pack/tests/a.yaml"] = Example,
            ["user/User.csproj"] = PackProject,
            ["user/obj/project.assets.json"] = Assets,
        };
        WritePack("pack", "Acme", Rules, imports: "");
        Write("doors.ifc", DoorModel.Of([new("A", 700), new("B", 800)]));
        return Survive(
            random =>
            {
                var damaged = Pick(random, names);
                foreach (var (name, text) in files)
                {
                    Write(name, name == damaged ? Damage(text, random) : text);
                }

                return command(random);
            },
            count: Rounds);
    }

    [GeneratedRegex(@"(?<=[:,\[] ?|=)(""[^""]*""|[\w.]+)")]
    private static partial Regex Value();
}

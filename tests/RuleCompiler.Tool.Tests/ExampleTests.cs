using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class ExampleTests : Workspace
{
    private const string WideDoors = "Every Door its width >= 900 mm.";

    private const string Map = """
        properties:
          flow: { unit: l/s, from: [{ set: Mech. Data, name: Flow }] }
          use: { type: text, from: [Data.Use] }
          heat: { unit: °C, from: [Data.Heat] }
          slope: { unit: "%", from: [Data.Slope] }
          crossFall: { unit: deg, from: [Data.Fall] }
          category: { from: [{ material: category }] }
          scheme: { from: [{ classification: system }] }
        """;

    [Theory]
    [InlineData("Every Door its PredefinedType equals \"GATE\"", "Door, PredefinedType: gate", "Door, PredefinedType: DOOR")]
    [InlineData("Every Door its Name equals \"It's 门\\\\\"", "Door, Name: It's 门\\", "Door")]
    [InlineData("Every Wall is external", "Wall, P.IsExternal: yes", "IfcWall, P: { IsExternal: false }")]
    [InlineData("Every Wall its length > 1 m", "Wall, Qto.Length: 4 ft", "Wall, Qto.Length: 3ft")]
    [InlineData("Every Wall its fireRating equals \"60\"", "Wall, P.FireRating: '60'", "Wall, P.FireRating: EI30")]
    [InlineData("Every Pump its flow > 1", "Pump, Mech. Data: { Flow: 4 m3/h }", "Pump, Mech. Data: { Flow: 3 m3/h }")]
    [InlineData("Every Pump its heat > 60", "Pump, Data.Heat: 61 °C", "Pump, Data.Heat: 61 K")]
    [InlineData("Every Pump its use equals \"1:100\"", "Pump, Data.Use: 1:100", "Pump, Data.Use: 6 ft 8 in")]
    [InlineData("Every Ramp its crossFall <= 1:12", "Ramp, Data.Fall: 4.7636 deg", "Ramp, Data.Fall: 4.764 deg")]
    [InlineData("Every Ramp its slope < 6", "Ramp, Data.Slope: 5 %", "Ramp, Data.Slope: 7%")]
    [InlineData("Every Pump its use equals \"Hot\"", "Pump, Data.Use: [Cold, Hot]", "Pump, Data.Use: [Cold, Rain]")]
    [InlineData("Every Wall its material equals \"Brick\"", "Wall, material: [Lime, Brick]", "Wall, material: Oak")]
    [InlineData("Every Wall its category equals \"X\"", "Wall, material: { category: X }", "Wall, material: { category: Y }")]
    [InlineData("Every Wall its classification equals \"25\"", "Wall, classification: [1, 25]", "Wall, classification: 2")]
    [InlineData("Every Wall its scheme equals \"U\"", "Wall, classification: { system: U }",
        "Wall, classification: { system: V }")]
    [InlineData("Every Wall its elevation > 1 m", "Wall, at: [0, 0, 1.1], box: [4, 1, 2], turn: 90", "Wall, at: [5, 5, 900 mm]")]
    [InlineData("Every Door is external", "Door, hasType: X", "Door, hasType: X, P.IsExternal: no",
        "DoorType, P.IsExternal: yes")]
    [InlineData("Every Wall hosts Door", "Wall, hosts: X", "Wall", "Door")]
    [InlineData("Every Stair hasPart Railing", "Stair, hasPart: X", "Stair", "Railing")]
    [InlineData("Every Space isContaining Pump", "Space, isContaining: X", "Space", "Pump")]
    [InlineData("Every Space Has Pump", "Space", "Space", "Pump, in: A")]
    [InlineData("Every Storey Has Space", "BuildingStorey", "BuildingStorey", "Space, in: A")]
    [InlineData("Every Zone hasMember Space", "Zone, hasMember: X", "Zone", "Space")]
    [InlineData("Every System serves Building", "System, serves: X", "System", "Building")]
    [InlineData("Every Pump isConnectedTo Pipe", "Pump", "Pump, ports: true", "PipeSegment, isConnectedTo: A")]
    public void What_an_example_says_reaches_the_rule(string rule, string passing, string failing, string other = "Site")
    {
        Write("pack/map.yaml", Map);
        var outcome = Test(rule, $$"""
            elements: { A: { is: {{passing}} }, B: { is: {{failing}} }, X: { is: {{other}} } }
            expect: { 1: { pass: A, fail: B, not-counted: X, model: fail } }
            """);

        Assert.DoesNotContain("error", outcome.Error, StringComparison.Ordinal);
        Assert.Equal((0, "Acme: 4 of 4 expectations met.\n"), (outcome.ExitCode, outcome.Output));
    }

    [Fact]
    public void A_duplicate_has_the_same_shape_in_the_same_place()
    {
        var outcome = Test("Every Wall is not a duplicate of another Wall.", """
            elements:
              First: { is: Wall, box: [4, 0.2, 3] }
              Copy: { is: Wall, at: [0.002, 0, 0], box: [4, 0.2, 3] }
              Shorter: { is: Wall, box: [3, 0.2, 3] }
            expect: { 1: { pass: Shorter, fail: [First, Copy] } }
            """);

        Assert.Equal((0, "Acme: 3 of 3 expectations met.\n"), (outcome.ExitCode, outcome.Output));
    }

    [Fact]
    public void A_drop_counts_where_no_wall_or_railing_guards_the_edge()
    {
        var outcome = Test("Every Ramp its unguardedDrop <= 600 mm.", """
            elements:
              Ground: { is: Slab, at: [-2, -2, -0.2], box: [20, 24, 0.2] }
              Top: { is: Slab, at: [6, -2, 0.5], box: [3, 50, 0.2] }
              Open: { is: Ramp, ramp: { length: 6, rise: 0.7, width: 1.5 } }
              Low: { is: Ramp, at: [0, 5, 0], ramp: { length: 4, rise: 0.55, width: 1.5 } }
              Guarded: { is: Ramp, at: [0, 10, 0], ramp: { length: 6, rise: 0.7, width: 1.5 } }
              Wall: { is: Wall, at: [0, 9.8, 0], box: [6, 0.2, 3] }
              Rail: { is: Railing, at: [4, 11.5, 0], box: [2, 0.05, 1.6] }
              HalfGuarded: { is: Ramp, at: [0, 15, 0], ramp: { length: 6, rise: 0.7, width: 1.5 } }
              OtherWall: { is: Wall, at: [0, 14.8, 0], box: [6, 0.2, 3] }
              OverNothing: { is: Ramp, at: [0, 30, 0], ramp: { length: 6, rise: 0.7, width: 1.5 } }
            expect: { 1: { pass: [Low, Guarded], fail: [Open, HalfGuarded], unknown: OverNothing } }
            """);

        Assert.Equal((0, "Acme: 5 of 5 expectations met.\n"), (outcome.ExitCode, outcome.Output));
    }

    [Theory]
    [InlineData("Space, prism: { outline: [[0, 0], [4, 0], [4, 1], [1, 1], [1, 3], [0, 3]], height: 2.5 }", "area = 6 m2")]
    [InlineData("Stair, stair: { risers: [3, 1, 2], riser: 0.2, tread: 0.3, width: 1 }", "length = 3.2 m and its height = 1.2 m")]
    [InlineData("Ramp, ramp: { length: 6, rise: 0.5, width: 1.5 }, turn: 30", "slope > 4.76 deg and its slope < 4.77 deg")]
    [InlineData("Ramp, ramp: { length: 1, rise: 0.1, width: 3 }, P.Width: 1 m", "width = 3 m")]
    [InlineData("Ramp, box: [6, 1.5, 0.5]", "width = 1.5 m")]
    [InlineData("Ramp, box: [6, 1.5, 0.5], P.Width: 1 m", "width = 1 m")]
    [InlineData("Ramp, ramp: { length: [6, 3], rise: [0.4, 0.2], width: 1, landing: 1.8 }", "landingLength = 1.8 m")]
    [InlineData("Ramp, ramp: { length: [6, 3], rise: [0.4, 0.2], width: 1, bend: left }", "landingWidth = 1 m")]
    [InlineData("Ramp, ramp: { length: [6, 3, 3], rise: 0.2, width: 1, bend: right }", "landingLength = 1 m")]
    [InlineData("Ramp, ramp: { length: [6, 3], rise: [0.2, 0.4], width: 1, bend: back }", "landingWidth = 2.1 m")]
    [InlineData("Ramp, ramp: { length: [6, 3], rise: [0.2, 0.4], width: 1, bend: back }", "flightRise = 0.4 m")]
    [InlineData("Ramp, Ramp: { Width: 2 m }", "width = 2 m")]
    public void A_body_has_the_sizes_that_the_example_gives_it(string element, string test)
    {
        var outcome = Test($"Every {element.Split(',')[0]} its {test}.", $$"""
            elements: { A: { is: {{element}} } }
            expect: { 1: { pass: A } }
            """);

        Assert.True(outcome.ExitCode == 0, outcome.Error);
    }

    [Theory]
    [InlineData("Stair its riser = 175 mm and its tread = 280 mm and its riserCount = 16", "")]
    [InlineData("Stair its railedSides = 0", "")]
    [InlineData("Ramp its headroom > 10 m", "")]
    [InlineData("Ramp its headroom = 2.1 m", "is: Beam, at: [2.8, -1, 2.35], box: [0.2, 4, 0.3]")]
    [InlineData("Ramp its headroom > 10 m", "is: Slab, at: [0, 1.5, 2], box: [6, 4, 0.3]")]
    [InlineData("Ramp its headroom = 2.5 m", "is: Space, at: [-1, -1, 0], box: [9, 4, 3]")]
    [InlineData("Ramp its railedSides = 1", "")]
    [InlineData("Ramp its railedSides = 2", "is: Railing, at: [0, 1.5, 0.9], ramp: { length: 6, rise: 0.5, width: 0.05 }")]
    [InlineData("Ramp its railedSides = 1", "is: Railing, at: [0, 1.5, 0.9], ramp: { length: 3, rise: 0.25, width: 0.05 }")]
    [InlineData("Ramp its railedSides = 1", "is: Railing, at: [0, 0.7, 0.9], ramp: { length: 6, rise: 0.5, width: 0.05 }")]
    [InlineData("Railing its railingSide = \"right\" and its railingHeight = 0.9 m", "")]
    public void Stairs_ramps_and_railings_are_measured_among_their_neighbours(string rule, string other)
    {
        var outcome = Test($"Every {rule}.", $$"""
            elements:
              Floor: { is: Slab, at: [-2, -2, -0.2], box: [20, 20, 0.2] }
              Steps: { is: Stair, at: [0, 9, 0], stair: { risers: [9, 7], riser: 175 mm, tread: 280 mm, width: 1.2, bend: back } }
              Slope: { is: Ramp, ramp: { length: 6, rise: 0.5, width: 1.5 } }
              Rail: { is: Railing, at: [0, -0.05, 0.9], ramp: { length: 6, rise: 0.5, width: 0.05 } }
              Other: { {{(other == "" ? "is: Site" : other)}} }
            expect: { 1: pass }
            """);

        Assert.True(outcome.ExitCode == 0, outcome.Error);
    }

    [Fact]
    public void Only_a_pack_with_rules_needs_examples()
    {
        Assert.Equal(2, Rulec("test", WritePack("bare", "Bare", "Item 1\n  There is a Door.")).ExitCode);
        Assert.Equal(0, Rulec("test", Repository.PathOf("rulepacks/Core"), "--require-coverage").ExitCode);
    }

    [Fact]
    public void An_element_can_be_of_a_class_that_the_pack_declares()
    {
        Write("pack/map.yaml", "classes: { Station: { is: Facility }, Halt: { is: Station } }");

        var outcome = Test("Every Station its LongName exists. There is a Halt.", """
            elements: { A: { is: IfcHalt, LongName: North }, B: station, C: Facility }
            expect: { 1-1: { pass: A, fail: B, not-counted: C }, 1-2: pass }
            """);

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
    }

    [Fact]
    public void Ports_that_are_left_out_are_unrecorded() => Assert.Equal(
        0, Test("Every Pump isConnectedTo Pipe.", "{ elements: { P: Pump }, expect: { 1: { unknown: P } } }").ExitCode);

    [Fact]
    public void A_rule_about_the_model_is_covered_by_two_examples_in_a_file() => Assert.Equal(0, Test("There is a Stair.", """
        { elements: { S: Stair }, expect: { 1: pass } }
        ---
        { elements: { W: Wall }, expect: { 1-1: fail } }
        """, "--require-coverage").ExitCode);

    [Fact]
    public void An_unmet_expectation_gives_its_place_and_the_reason()
    {
        var outcome = Test(WideDoors, "elements: { D: { is: Door, OverallWidth: 0.8 m } }\nexpect: { 1: { pass: D } }");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(
            "a.yaml(2,22): error SNL0410: 1: expected pass for 'D', but found fail: width is 800 mm",
            outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_items_expectation_covers_only_the_rules_that_gave_the_verdict()
    {
        var outcome = Test(
            $"{WideDoors} Every Door its width <= 2 m.",
            "{ elements: { D: { is: Door, OverallWidth: 3 m } }, expect: { 1: { fail: D } } }", "--require-coverage");

        Assert.Equal(
            (1, "Acme: 1 of 1 expectation met.\nNo passing example: 1-1, 1-2\nNo failing example: 1-1\n"),
            (outcome.ExitCode, outcome.Output));
    }

    [Fact]
    public void A_models_elements_go_by_name_or_GlobalId()
    {
        Write("pack/tests/house.ifc", File.ReadAllText(House));
        var outcome = Test(
            WideDoors,
            "{ model: house.ifc, expect: { 1: { fail: [Bedroom 1 door, 2iNR8EVJ7PrHeIr2W4l8ow], not-counted: Bedroom 2 } } }");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
    }

    [Theory]
    [InlineData("Dor", "{ 1: pass }", "Did you mean 'Door'?")]
    [InlineData("{ is: Door, OveralWidth: 1 m }", "{ 1: pass }", "Did you mean 'OverallWidth'?")]
    [InlineData("{ is: Door, OverallWidth: 1 m2 }", "{ 1: pass }", "not a length")]
    [InlineData("{ is: Door, OverallWidth: 0,9 m }", "{ 1: pass }", "comma")]
    [InlineData("{ is: Door, P.Rating: 60 mins }", "{ 1: pass }", "put it in quotes")]
    [InlineData("{ is: Door, PredefinedType: GAET }", "{ 1: pass }", "Did you mean 'GATE'?")]
    [InlineData("{ is: Door, box: [1, 2] }", "{ 1: pass }", "three lengths")]
    [InlineData("{ is: Space, prism: { outline: [[0, 0], [4, 0]], height: 2 } }", "{ 1: pass }", "3 to 200 corners")]
    [InlineData("{ is: Space, prism: { outline: [[0, 0], [4, 3], [4, 0], [0, 3]], height: 2 } }", "{ 1: pass }", "crosses")]
    [InlineData("{ is: Space, prism: { outline: [[0, 0], [2, 0], [4, 0]], height: 2 } }", "{ 1: pass }", "encloses an area")]
    [InlineData("{ is: Stair, stair: { risers: 2.5, riser: 0.2, tread: 0.3, width: 1 } }", "{ 1: pass }", "a whole number")]
    [InlineData("{ is: Stair, stair: { risers: 3, riser: [0.2, 0.2], tread: 1, width: 1 } }", "{ 1: pass }", "a list of 3")]
    [InlineData("{ is: Stair, stair: { risers: 3, riser: 0.2, width: 1 } }", "{ 1: pass }", "'tread' is missing")]
    [InlineData("{ is: Ramp, ramp: { length: 6, rise: 0, width: 1 } }", "{ 1: pass }", "'0' is not a size")]
    [InlineData("{ is: Ramp, ramp: { length: 6, rise: 1, width: 1, bend: lfet } }", "{ 1: pass }", "Did you mean 'left'?")]
    [InlineData("{ is: Ramp, box: [1, 1, 1], ramp: { length: 6, rise: 1, width: 1 } }", "{ 1: pass }", "'box'")]
    [InlineData("{ is: Door, in: Hall }", "{ 1: pass }", "no element named 'Hall'")]
    [InlineData("Door", "{ 1: { not-counted: Frnt } }", "Did you mean 'Front'?")]
    [InlineData("Door", "{ 1: { pas: Front } }", "Did you mean 'pass'?")]
    [InlineData("Door", "{}", "a verdict")]
    [InlineData("Door", "{ 1: unknown, 1-1: { pass: [] } }", "a verdict")]
    public void A_mistake_is_named_and_never_passes(string element, string expect, string message)
    {
        var outcome = Test(WideDoors, $"elements: {{ Front: {element} }}\nexpect: {expect}");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_pack_without_examples_does_not_pass() => Assert.Equal(2, Test(WideDoors, "# None yet.").ExitCode);

    private Outcome Test(string rules, string example, params string[] options)
    {
        Write("pack/tests/a.yaml", example);
        return Rulec(["test", WritePack("pack", "Acme", $"Item 1\n  {rules}"), .. options]);
    }
}

using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Tests.Support;
using static RuleCompiler.Tests.Support.Measure;

namespace RuleCompiler.Tests.Semantics;

/// <summary>The five worked sentences of the SNL paper, as printed there.</summary>
public sealed class PaperSentenceTests
{
    private const string Map = """
        concepts:
          Elevator: { is: Space, where: its LongName contains "Elevator" }
          ExhaustOutlet: { is: AirTerminal, where: its Name contains "Exhaust outlet" }
        properties:
          Fire-proof: { from: ["*.Fire-proof"] }
          insulatedType: { from: ["*.InsulationType"], default: "" }
          insulatedThickness: { unit: mm, from: ["*.InsulationThickness"] }
        """;

    private readonly TestModel _model = new();

    [Fact]
    public void A_bedroom_without_a_window_fails_and_one_without_boundaries_is_unknown()
    {
        var lit = _model.Add("Space", "Bedroom");
        _model.Add("Space", "Bedroom 2");
        _model.Add("Space", "Bedroom 3").Hiding(Edge.HasBoundaryElement, "Window");
        _model.Add("Space", "Store");
        lit.Link(Edge.HasBoundaryElement, _model.Add("Window"));

        var result = _model.Check("Every Bedroom Has Window.", Map);

        Assert.Equal("#1 Pass, #2 Fail, #3 Unknown", result.Verdicts());
        Assert.Equal(
            ["has no Window", "cannot tell whether Bedroom Has Window: it was never recorded"],
            result.Findings.Select(finding => finding.Reason));
    }

    [Fact]
    public void A_small_living_room_fails_and_one_without_an_area_is_unknown()
    {
        _model.Add("Space", "LivingRoom").With("*.NetFloorArea", SquareMetres(10));
        _model.Add("Space", "LivingRoom").With("*.NetFloorArea", SquareMetres(8.2));
        _model.Add("Space", "LivingRoom");

        var result = _model.Check("Every LivingRoom its area ≥ 10", Map);

        Assert.Equal("#1 Pass, #2 Fail, #3 Unknown", result.Verdicts());
        Assert.Equal("area is 8.2 m², but must be at least 10 m²", result.Findings[0].Reason);
        Assert.StartsWith("area is missing: looked in *.NetFloorArea", result.Findings[1].Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_large_windowless_space_above_ground_needs_an_exhaust_outlet()
    {
        TestElement Space(double elevation, double area) =>
            _model.Add("Space").With(ValueSource.Elevation, Metres(elevation)).With("*.NetFloorArea", SquareMetres(area));
        TestElement[] spaces = [Space(3, 60), Space(3, 60), Space(3, 60), Space(3, 50), Space(-3, 60)];
        spaces[0].Link(Edge.IsContaining, _model.Add("AirTerminal", "Exhaust outlet 200"));
        spaces[1].Link(Edge.IsContaining, _model.Add("AirTerminal", "Supply diffuser"));
        spaces[2].Link(Edge.HasBoundaryElement, _model.Add("Window"));
        _model.Add("Building").Link(Edge.HasPart, _model.Add("BuildingStorey").Link(Edge.HasPart, spaces));

        var result = _model.Check(
            """
            If Building Has Space and Space its elevation > 0 and Space not Has Window and Space its area > 50
            Then Space Has ExhaustOutlet.
            """,
            Map);

        Assert.Equal("#1 Pass, #2 Fail", result.Verdicts());
    }

    [Fact]
    public void The_doors_of_an_underground_elevator_are_reported()
    {
        TestElement Door(string grade) => _model.Add("Door").With("*.Fire-proof", grade);
        TestElement[] doors = [Door("b "), Door("C"), _model.Add("Door"), Door("C")];
        _model.Add("Space", "Elevator B1").With(ValueSource.Elevation, Metres(-3)).Link(Edge.HasBoundaryElement, doors[..3]);
        _model.Add("Space", "Elevator F2").With(ValueSource.Elevation, Metres(3)).Link(Edge.HasBoundaryElement, doors[3]);

        var result =
            _model.Check("If Elevator Has Door and Elevator its elevation < 0 Then Door its Fire-proof equals \"B\"", Map);

        Assert.Equal("#1 Pass, #2 Fail, #3 Unknown", result.Verdicts());
        Assert.Equal("Fire-proof is \"C\", but must be \"B\"", result.Findings[0].Reason);
    }

    [Fact]
    public void A_fitting_whose_insulation_differs_from_its_pipes_fails()
    {
        TestElement Insulated(string ifcClass, double thickness) =>
            _model.Add(ifcClass, "Return").With("*.InsulationThickness", thickness);
        TestElement[] fittings = [Insulated("PipeFitting", 30), Insulated("PipeFitting", 35), Insulated("PipeFitting", 35)];
        Insulated("PipeSegment", 30).With("*.InsulationType", "foam").Link(Edge.IsConnectedTo, fittings[..2]);
        Insulated("PipeSegment", 0).Link(Edge.IsConnectedTo, fittings[2]);

        var result = _model.Check(
            """
            If PipeFitting isConnectedTo Pipe and Pipe its insulatedType notequals ""

            Then PipeFitting its insulatedThickness = Pipe its insulatedThickness.
            """,
            Map);

        Assert.Equal("#1 Pass, #2 Fail", result.Verdicts());
        Assert.Equal(
            "insulatedThickness is 35 mm, but must be 30 mm (insulatedThickness of \"Return\" (#4))", result.Findings[0].Reason);
    }
}

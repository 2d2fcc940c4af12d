using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Semantics;

public sealed class GapTests
{
    private readonly TestModel _model = new();

    [Fact]
    public void A_gap_in_the_middle_of_a_path_counts_whichever_class_it_hides()
    {
        const string Map = "relations: [{ subject: Space, verb: facesWall, object: Wall, path: hasBoundaryElement/^hosts }]";
        _model.Add("Space").Hiding(Edge.HasBoundaryElement, "Window");
        _model.Add("Wall").Link(Edge.Hosts, _model.Add("Window"));

        Assert.Equal(Verdict.Unknown, _model.Check("Every Space not facesWall Wall", Map).Verdict);
    }

    [Fact]
    public void The_plan_keeps_the_elements_on_which_a_gap_in_the_middle_of_a_path_can_lie()
    {
        const string Map = "relations: [{ subject: Pump, verb: drawsFrom, object: Tank, path: hasPart/isConnectedTo }]";

        Assert.Contains("Element", TestPack.Of("Every Pump drawsFrom Tank", Map).Compile().Plan.Classes.Keys);
    }

    [Fact]
    public void A_container_with_a_gap_may_hold_two_elements_of_one_name()
    {
        _model.Add("Space").Link(Edge.HasBoundaryElement, _model.Add("Door", "a"), _model.Add("Door", "b"));
        _model.Add("Space").Link(Edge.HasBoundaryElement, _model.Add("Door", "a"));
        _model.Add("Space").Hiding(Edge.HasBoundaryElement, "Door");

        Assert.Equal("#2 Unknown, #3 Pass, #5 Unknown", _model.Check("Every Door its Name is unique within Space").Verdicts());
    }

    [Fact]
    public void Several_gaps_that_hide_one_class_count_nothing_twice_and_give_their_cause_once()
    {
        _model.Add("Space").Link(Edge.HasBoundaryElement, _model.Add("Door")).Hiding(Edge.HasBoundaryElement, "Door", "Door");

        var finding = Assert.Single(_model.Check("Every Space Has at least 2 Door").Findings);

        Assert.Equal($"cannot tell whether Space Has Door: {TestModel.GapCause}", finding.Reason);
    }
}

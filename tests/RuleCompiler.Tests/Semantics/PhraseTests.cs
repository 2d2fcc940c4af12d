using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Semantics;

public sealed class PhraseTests
{
    private const string Map = """
        concepts:
          Aperture: { is: [Door, Window] }
          Wide: { is: [Door, Window], where: its span >= 1 m }
          Fitting: { is: [Aperture, Pump] }
        properties:
          reach: { unit: mm, from: P.Reach }
          fall: { unit: deg, from: P.Fall, default: 1:12 }
          gap: { unit: mm, from: P.Gap, default: 1/2 in }
          pull: { unit: N, from: P.Pull, default: 5 lbf }
          noise: { unit: dB, from: P.Noise, default: 45 dB }
          heat: { unit: °C, from: P.Heat, default: 21 °C }
          big: { type: boolean, from: P.Big }
          rounded: { unit: m, formula: its reach }
          span:
            - { of: Door, unit: mm, from: P.Leaf }
            - { of: Window, unit: mm, from: P.Pane }
        relations:
          - { subject: Space, verb: leadsThrough, object: Wide, path: hasBoundaryElement }
        """;

    private static readonly Dimension Length = new(Length: 1);

    private readonly TestModel _model = new();

    [Theory]
    [InlineData("its fall = 1:12 and its fall = 1 in 12 and its fall > 4.76 deg and its fall > 8.3 %")]
    [InlineData("its fall is between 1:12 and 1:20 and its fall not between 2 and 5 %")]
    [InlineData("its fall = if its Name exists then 1:12 else 1:20")]
    [InlineData("its reach / 24 m < 1:11")]
    [InlineData("its reach = 6 ft 8 in and its reach < 6 ft 8 1/2 in and its reach < 6 ft 8½ in and its reach > 6 ft 1/2 in")]
    [InlineData("its gap = 12.7 mm and its gap = 1/2 in and its gap = ½ in")]
    [InlineData("its gap * 3 = 1 1/2 in and its gap + 1 in = 1½ in")]
    [InlineData("its gap is between 1/4 in and 3/4 in and its gap - 1/4 in = 1/4 in")]
    [InlineData("its reach * 1/2 in = 40 and 1 / its reach = 1/80 in")]
    [InlineData("its pull > 22.2 and its pull < 22.3 and its noise = 45 dB")]
    [InlineData("its heat rounded up to 5 °C = 25 °C and its heat - its heat < (if its Name exists then 1 °C else 2 °C)")]
    [InlineData("its heat - (its heat - 3 °C) > (if its Name exists then 1 °C else 2 °C)")]
    [InlineData("its reach / 1 m rounded up = 3 and 0.1 * 3 * 10 rounded up = 3 and -1.5 rounded down = -2")]
    [InlineData("its rounded rounded down to a multiple of 50 mm = 2 m")]
    public void Numbers_mean_what_a_code_means_by_them(string clause)
    {
        _model.Add("Pump", "one").With("P.Reach", Measure.Metres(2.032));

        Assert.Equal("#1 Pass", _model.Check($"Every Pump {clause}", Map).Verdicts());
    }

    [Theory]
    [InlineData("its reach is between 900 and 1500 mm", "#1 Pass, #2 Fail, #3 Unknown, #4 Unknown")]
    [InlineData("its reach >= if is big then 1500 else 900", "#1 Fail, #2 Pass, #3 Unknown, #4 Unknown")]
    [InlineData("its reach >= if is big then 1000 else if 2 > 1 then 900 else 0", "#1 Pass, #2 Pass, #3 Pass, #4 Unknown")]
    [InlineData("the larger of (its reach, 1500, 1 m) = 1.5 m", "#1 Pass, #2 Fail, #3 Unknown, #4 Unknown")]
    [InlineData("smaller of (its reach, 1 m) = 1 m", "#1 Pass, #2 Pass, #3 Pass, #4 Unknown")]
    [InlineData("its reach rounded up to 2 m = 2 m", "#1 Pass, #2 Pass, #3 Pass, #4 Unknown")]
    public void A_choice_is_decided_only_if_all_that_is_possible_agrees(string clause, string expected)
    {
        _model.Add("Pump", "short").With("P.Reach", Measure.Metres(1)).With("P.Big", true);
        _model.Add("Pump", "long").With("P.Reach", Measure.Metres(2));
        _model.Add("Pump", "range").With("P.Reach", new Bounded(1, 2, Length));
        _model.Add("Pump", "bare");

        Assert.Equal(expected, _model.Check($"Every Pump {clause}", Map).Verdicts());
    }

    [Theory]
    [InlineData("its fall <= 1:20", "fall is 4.76 deg, but must be at most 2.86 deg (1:20)")]
    [InlineData("its reach is between 1200 and 1500", "reach is 1000 mm, but must be between 1200 mm and 1500 mm")]
    [InlineData("its Name contains the word \"on\"", "Name is \"one\", but must contain the word \"on\"")]
    [InlineData("its reach >= if is big then 1200 else 900", "reach is 1000 mm, but must be at least 1200 mm")]
    public void A_reason_says_what_was_asked(string clause, string expected)
    {
        _model.Add("Pump", "one").With("P.Reach", Measure.Metres(1)).With("P.Big", true);

        Assert.Equal(expected, Assert.Single(_model.Check($"Every Pump {clause}", Map).Findings).Reason);
    }

    [Fact]
    public void One_item_of_a_list_must_lie_between_both_ends()
    {
        _model.Add("Pump").With("P.Reach", Measure.Metres(1), Measure.Metres(9));

        Assert.Equal("#1 Fail", _model.Check("Every Pump its reach between 4 m and 5 m", Map).Verdicts());
    }

    [Theory]
    [InlineData("Showcase", "contains the word \"wc\"", "Fail")]
    [InlineData("Showcase", "contains one of (\"bath\", \"wc\")", "Pass")]
    [InlineData("Gäste-WC2", "contains one of the words (\"bath\", \"wc\")", "Pass")]
    [InlineData("Größe", "contains the word \"gr\"", "Fail")]
    [InlineData("Living  Room (1)", "contains the word \"living room (1)\"", "Pass")]
    [InlineData("EI300", "notcontains the word \"EI30\"", "Pass")]
    [InlineData("主卧室WC", "contains the word \"卧室\" and its Name contains the word \"wc\"", "Pass")]
    public void A_word_is_found_only_whole(string name, string test, string expected)
    {
        _model.Add("Pump", name);

        Assert.Equal($"#1 {expected}", _model.Check($"Every Pump its Name {test}").Verdicts());
    }

    [Theory]
    [InlineData("Has at least 50% of the Aperture whose span >= 1 m", "Pass")]
    [InlineData("Has at least 51% of Aperture whose span >= 1 m", "Fail")]
    [InlineData("Has at least 50% of Aperture whose is big", "Unknown")]
    [InlineData("leadsThrough exactly 1 Wide", "Pass")]
    [InlineData("Has exactly 3 Fitting", "Pass")]
    [InlineData("Has exactly 2 Aperture whose span exists", "Pass")]
    public void The_members_of_a_union_keep_their_own_properties_and_relations(string clause, string expected)
    {
        var room = _model.Add("Space");
        room.Link(Edge.HasBoundaryElement, _model.Add("Door").With("P.Leaf", Measure.Metres(1)));
        room.Link(Edge.HasBoundaryElement, _model.Add("Window").With("P.Pane", Measure.Metres(0.5)));
        room.Link(Edge.HasBoundaryElement, _model.Add("Wall"));
        room.Link(Edge.IsContaining, _model.Add("Pump"));
        room.Link(Edge.IsContaining, _model.Add("Door"));

        Assert.Equal($"#1 {expected}", _model.Check($"Every Space {clause}", Map).Verdicts());
    }

    [Fact]
    public void A_union_that_lists_itself_is_an_error()
    {
        var pack = TestPack.Of("There is a Gate.", "concepts: { Gate: { is: [Door, Hatch] }, Hatch: { is: [Window, Gate] } }");

        Assert.Contains("defined through each other", pack.OnlyDiagnostic().Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("overlaps no Beam by more than 25 mm", 0.025)]
    [InlineData("not overlaps Beam whose is external by more than 1/2 in", 0.0127)]
    public void An_overlap_is_extracted_at_the_depth_that_the_rule_names(string clause, double metres)
    {
        var plan = TestPack.Of($"Every Pump {clause}.").Compile().Plan;

        Assert.Equal(metres, plan.Proximities.Keys.Max(proximity => proximity.Depth), precision: 6);
    }

    [Fact]
    public void A_later_clause_about_the_nearest_element_gets_no_warning()
    {
        var pack = TestPack.Of("Every Door its distance to Window <= 2 m and Window its width >= 1 m.");

        Assert.Empty(PackCompiler.Compile(pack).Diagnostics);
    }
}

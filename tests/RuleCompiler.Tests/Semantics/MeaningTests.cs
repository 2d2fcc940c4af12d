using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Tests.Support;
using static RuleCompiler.Tests.Support.Measure;

namespace RuleCompiler.Tests.Semantics;

/// <summary>
/// Verdicts and reasons worked out from the language's definition. The random tests start from bound rules, so these
/// are what holds the binder.
/// </summary>
public sealed class MeaningTests
{
    private const string Temperatures = """
        properties:
          supply: { unit: °C, from: T.Supply }
          back: { unit: °C, from: T.Back }
          backK: { unit: K, formula: its back }
          spread: { unit: °C, formula: its supply - its back }
        """;

    private const string Map = """
        concepts:
          Hall: { is: Space, where: its area > 20 }
        properties:
          rating: { unit: h, from: ["*.FireRating"], values: { EI60: 1, EI30: 30 min } }
          glazing: { of: Window, unit: m2, formula: its OverallWidth * its OverallHeight }
        """;

    [Theory]
    [InlineData("Every Space its area <= 12 or Space Has Window", "#1 Pass, #2 Pass, #3 Unknown")]
    [InlineData("Every Space Has Door and Door its width > 1 m", "#1 Pass, #2 Fail, #3 Unknown")]
    [InlineData("Every Space Has Door whose width < 800 and its area > 20", "#1 Pass, #2 Fail, #3 Unknown")]
    [InlineData("Every Space Has no Window", "#1 Fail, #2 Pass, #3 Unknown")]
    [InlineData("Every Space not (Has Door and Door its width > 1 m)", "#1 Fail, #2 Pass, #3 Unknown")]
    [InlineData("Every Space Has at most 1 Door", "#1 Fail, #2 Pass, #3 Unknown")]
    [InlineData("Every Space Has at least 0 Door", "#1 Pass, #2 Pass, #3 Pass")]
    [InlineData("Every Hall Has Window", "#1 Pass, #3 Unknown")]
    [InlineData("Every Hall its Name notequals \"x\"", "#1 Pass, #3 Pass")]
    [InlineData("Every Space its area >= 20 unless Space not Has Window", "#1 Pass, #3 Unknown")]
    [InlineData("If Space Has Door Then Door its width >= 0.8 m", "#3 Unknown, #4 Pass, #5 Fail")]
    [InlineData("If Space Has Door Then Door its rating not exists", "#3 Unknown, #4 Fail, #5 Fail")]
    [InlineData("If Space Has Door Then Space its area > 10 and Door its width > 0", "#1 Pass, #2 Fail, #3 Unknown")]
    [InlineData(
        "If Space Has Door and Space Has another Door Then another Door its width < Door its width",
        "#3 Unknown, #4 Pass, #5 Fail")]
    [InlineData("If Door its width < 1 m and Space Has Door Then Space its area > 10", "#1 Pass, #2 Fail, #3 Unknown")]
    [InlineData("Every Space sum of (Window its glazing where Space Has Window) >= its area / 7", "#1 Fail, #2 Fail, #3 Unknown")]
    [InlineData("Every Space max of (Window its glazing where Space Has Window) >= 1", "#1 Pass, #2 Unknown, #3 Unknown")]
    [InlineData("Every Space its Name is unique", "#1 Fail, #2 Fail, #3 Unknown")]
    [InlineData("Every Space its Name is unique within Storey", "#1 Pass, #2 Pass, #3 Unknown")]
    [InlineData("Every Door its material contains \"oak\" and its material equals \"glass\"", "#4 Pass, #5 Unknown")]
    [InlineData("Every Door its material notequals \"oak\"", "#4 Fail, #5 Unknown")]
    [InlineData("Every Door its rating >= 60 min", "#4 Pass, #5 Unknown")]
    [InlineData("Every Door its width = 1200.001", "#4 Pass, #5 Fail")]
    [InlineData("Every Door its Name matches \"D\\d\"", "#4 Pass, #5 Fail")]
    [InlineData("There is no Door its width < 800", "#4 Pass, #5 Fail")]
    [InlineData("Apply Cardinality(Space, Has, Door, 2, 3)", "#1 Pass, #2 Fail, #3 Unknown")]
    [InlineData("Apply TypedExistence(Space, Has, Window)", "#1 Pass, #2 Fail, #3 Unknown")]
    [InlineData("Apply Existence(Door, material)", "#4 Pass, #5 Fail")]
    [InlineData("Apply Value(Door, width, <, 80 cm)", "#4 Fail, #5 Pass")]
    [InlineData("Apply Uniqueness(Door, Name)", "#4 Pass, #5 Pass")]
    public void A_sentence_gives_each_element_the_verdict_that_the_language_defines(string sentence, string expected) =>
        Assert.Equal(expected, House().Check(sentence, Map).Verdicts());

    [Theory]
    [InlineData("There is a Door its width > 1 m", "Pass")]
    [InlineData("There-is-a Space its area > 100", "Unknown")]
    [InlineData("There is a Stair", "Fail")]
    [InlineData("There is no Stair", "Pass")]
    [InlineData("Every Stair its Name exists", "NotApplicable")]
    public void A_rule_has_a_verdict_for_the_model(string sentence, string expected) =>
        Assert.Equal(expected, House().Check(sentence, Map).Verdict.ToString());

    [Theory]
    [InlineData("Every Door its width >= 700.1", "width is 700 mm, but must be at least 700.1 mm")]
    [InlineData("Every Door its width >= 0.8 m and its Name exists", "width is 0.7 m, but must be at least 0.8 m")]
    [InlineData("Every Door its material equals \"steel\"", "material is \"Glass\" and \"Oak\", but must be \"steel\"")]
    [InlineData("Every Door its rating >= 1", "rating is \"T90\" in *.FireRating, which is not among the map's values")]
    [InlineData("Every Door is external", "external has different values in *.IsExternal (true; false)")]
    [InlineData("Every Window its area > 1", "area is a length (2) in *.NetArea, where an area is needed")]
    [InlineData("Every Space Has at least 3 Door", "has 2 Door, but the rule asks for at least 3")]
    [InlineData("Every Space Has no Window", "has Window \"W1\" (#6), but must not")]
    [InlineData(
        "Every Space Has Door whose loadBearing = true", "loadBearing of \"D22\" (#5) is missing: looked in *.LoadBearing")]
    [InlineData("Every Space its Name is unique", "Name is \"101\", as is that of \"Store\" (#2), but must be unique")]
    [InlineData("Every Space is Hall", "is not a Hall, but must be")]
    [InlineData(
        "Every Window its width / (its height - 2 m) > 1",
        "cannot tell whether its width / (its height - 2 m) > 1: it divides by zero")]
    [InlineData("There is no Window", "there must be no Window")]
    [InlineData(
        "Every Space Has Stair or its area < Stair its elevation * 1 m",
        "has no Stair; the model has no Stair for which Space its area < Stair its elevation * 1 m")]
    [InlineData("Every Space Has Stair whose its Name notequals \"a\"", "has no Stair whose Name notequals \"a\"")]
    [InlineData("Every Space Has Stair whose its Name exists", "has no Stair whose Name exists")]
    [InlineData("Every Space Has Stair whose its Name is not unique", "has no Stair whose Name is not unique")]
    [InlineData("Every Space Has Stair whose Is Stair", "has no Stair that is Stair")]
    public void The_first_finding_says_what_is_wrong_or_missing(string sentence, string expected) =>
        Assert.Equal(expected, House().Check(sentence, Map).Findings[0].Reason);

    [Theory]
    [InlineData("its supply - its back <= 20")]
    [InlineData("its supply - its back <= 20 °C")]
    [InlineData("20 °C >= its supply - its back")]
    [InlineData("its supply - its back <= 20 K")]
    [InlineData("its supply <= its back + 20 °C")]
    [InlineData("its supply <= 20 + its back")]
    [InlineData("its supply - 20 °C <= its back")]
    [InlineData("70 - its back <= 20")]
    [InlineData("its spread <= 20 °C and its spread <= 20")]
    [InlineData("its supply - its backK <= 20 K")]
    [InlineData("(its supply + its back) / 2 >= 60 °C and its back > -5 °C")]
    [InlineData("its backK - 5 K >= 48 °C")]
    public void A_difference_of_temperatures_has_no_offset(string requirement)
    {
        var model = new TestModel();
        model.Add("Boiler").With("T.Supply", 70.0).With("T.Back", 55.0);
        model.Add("Boiler").With("T.Supply", 70.0).With("T.Back", 45.0);

        Assert.Equal("#1 Pass, #2 Fail", model.Check($"Every Boiler {requirement}.", Temperatures).Verdicts());
    }

    [Theory]
    [InlineData("its supply - its backK <= 20 °C", "SNL0124")]
    [InlineData("its supply - its backK <= 20", "SNL0122")]
    [InlineData("its backK - its backK <= 20 °C", "SNL0124")]
    [InlineData("its supply <= 2 * 30 °C", "SNL0124")]
    public void A_constant_that_may_be_a_temperature_or_a_difference_is_refused(string requirement, string code) =>
        Assert.Equal(code, TestPack.Of($"Every Boiler {requirement}.", Temperatures).OnlyDiagnostic().Code);

    [Fact]
    public void A_product_too_large_for_its_unit_is_left_to_the_query() =>
        Assert.NotEmpty(TestPack.Of("Every Door its width < 1e100 * 1e100 * 1e100 * 1e8 * 1 km.").Compile().Bytes());

    [Fact]
    public void A_reference_holds_where_the_item_passes_or_does_not_count_the_element()
    {
        var code = TestPack.Named("Code", "Item 5.2 If Space Has Door and Space its area < 10 Then Door its width > 1 m.");
        var pack = TestPack.Of("Every Door satisfies Item 5.2.", imports: "Code").Importing(code);

        var result = Assert.Single(Runtime.RuleRunner.Run(pack.Compile(), House().ToGraph()));

        Assert.Equal("#4 Pass, #5 Fail", result.Verdicts());
    }

    [Fact]
    public void A_project_map_replaces_terms_inside_the_definitions_of_a_published_bundle()
    {
        var bundle = TestPack.Of("Every Bedroom its area >= 10").Compile();
        var published = RuleCompiler.Language.Sources.PackSources.FromBundle(bundle);
        var map = RuleCompiler.Language.Sources.SourceFile.FromText(
            "ours.yaml", "properties: { roomName: { from: [Description] }, area: { unit: m2, from: [Eigen.Fläche] } }");
        var model = new TestModel();
        model.Add("Space").With("Description", "Schlafzimmer").With("Eigen.Fläche", 9.0);

        var result = Assert.Single(Runtime.RuleRunner.Run(published.Compile(new() { ProjectMaps = [map] }), model.ToGraph()));

        Assert.Equal("#1 Fail", result.Verdicts());
    }

    /// <summary>
    /// A hall with two doors and a window, a store with one of those doors, and a space of which nothing is recorded.
    /// </summary>
    private static TestModel House()
    {
        var model = new TestModel();
        var hall = model.Add("Space", "Hall").With("Name", "101").With("*.NetFloorArea", SquareMetres(30));
        var store = model.Add("Space", "Store").With("Name", " 101").With("*.NetFloorArea", SquareMetres(4));
        var blank = model.Add("Space").Hiding(Edge.HasBoundaryElement, "Door", "Window");
        var wide = model.Add("Door", "D1").With("OverallWidth", Metres(1.2)).With(ValueSource.MaterialName, "Oak", "Glass")
            .With("*.FireRating", "ei60").With("*.IsExternal", new Conflict("true; false"));
        var narrow = model.Add("Door", "D22").With("OverallWidth", Metres(0.7)).With("*.FireRating", "T90");
        var window = model.Add("Window", "W1").With("OverallWidth", Metres(1)).With("OverallHeight", Metres(2))
            .With("*.NetArea", Metres(2));
        hall.Link(Edge.HasBoundaryElement, wide, narrow, window);
        store.Link(Edge.HasBoundaryElement, narrow);
        model.Add("BuildingStorey").Link(Edge.HasPart, hall, blank);
        model.Add("BuildingStorey").Link(Edge.HasPart, store);
        return model;
    }
}

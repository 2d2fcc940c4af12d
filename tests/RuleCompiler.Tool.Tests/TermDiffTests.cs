using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

/// <summary>The packs import nothing, as binding Core would take most of each test's time.</summary>
public sealed class TermDiffTests : Workspace
{
    private const string Rules = """
        Template Lit(Room)
          Every Room Sees Window.
        Item light "Light."
          Apply Lit(Nook).
        Item wide
          Every Door its span >= its least.
        Item rated
          Every Door its rating >= "B".
        Item nested
          Every Door satisfies Item named.
        Item named
          Every Door its Name exists.
        """;

    private const string Map = """
        dictionaries:
          uses: { kitchen: Cosy }
        concepts:
          Nook: { is: Space, where: its use = "Cosy" }
        properties:
          use: { of: Space, from: LongName, dictionary: uses }
          span: { of: Door, unit: mm, from: OverallWidth }
          rating: { from: "*.FireRating" }
        relations:
          - { subject: Space, verb: Sees, object: Window, path: hasBoundaryElement }
        parameters:
          shop: { type: boolean, default: false }
        orders:
          rating: [A, B, C]
        tables:
          least: { title: T1, of: Door, unit: mm, by: shop, rows: [[true, 1200], [false, 550]] }
        """;

    [Theory]
    [InlineData("kitchen: Cosy", "kitchen: Cosy, snug: Cosy", "dictionary uses", "+   snug: Cosy", "light-1")]
    [InlineData("= \"Cosy\"", "!= \"Cosy\"", "concept Nook", "+   where: its use != \"Cosy\"", "light-1")]
    [InlineData("OverallWidth", "Ours.Width", "property span of Door", "+   from: Ours.Width", "wide-1")]
    [InlineData("path: hasBoundaryElement", "path: hasPart", "relation Space Sees Window", "+   path: HasPart", "light-1")]
    [InlineData("default: false", "default: true", "parameter shop", "+   default: true", "wide-1")]
    [InlineData("[A, B, C]", "[A, C, B]", "order rating", "+   A < C < B", "rated-1")]
    [InlineData("550", "650", "table least of Door", "-   false: 550 mm", "wide-1")]
    [InlineData("Room Sees", "Room not Sees", "template Lit", "+   Every Room not Sees Window.", "light-1")]
    public void A_changed_term_is_named_once_with_its_words_and_the_rules_that_it_reaches(
        string was, string now, string term, string line, string rule)
    {
        var lines = Diff((was, now)).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)[2..];

        Assert.Equal(["Changed in meaning", $"  {term}"], lines[..2]);
        Assert.Contains(line, lines);
        Assert.All(lines[2..^1], each => Assert.Matches("^[-+]   ", each));
        Assert.Equal($"    reaches 1 rule: {rule}", lines[^1]);
    }

    [Fact]
    public void A_rule_that_was_edited_as_well_as_reached_shows_its_own_edit()
    {
        var output = Diff([("550", "650"), ("span >=", "span >")]).Output;

        Assert.Contains("reaches 1 rule: wide-1\n  wide-1\n-   Every Door its span >= its", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_rule_that_changes_with_another_item_is_not_lost() => Assert.Contains(
        "  nested-1, through a term or item that it uses", Diff(("Name exists", "Tag exists")).Output, StringComparison.Ordinal);

    [Fact]
    public void A_tables_title_is_only_wording()
    {
        var output = Diff(("T1", "T2")).Output;

        Assert.Contains("patch version step", output, StringComparison.Ordinal);
        Assert.EndsWith("in wording\n  table least of Door\n-   title: T1\n+   title: T2\n", output, StringComparison.Ordinal);
    }

    [Fact]
    public void Of_an_imports_terms_only_those_that_reach_a_rule_are_named()
    {
        string Importing(string folder, string concept)
        {
            WritePack($"{folder}/base", "Base", "", imports: "");
            Write($"{folder}/base/map.yaml", $"concepts: {{ Gate: {{ is: {concept} }}, Idle: {{ is: {concept} }} }}");
            return WritePack($"{folder}/p", "Acme", "Item 1\nThere is a Gate.", "Base");
        }

        Assert.EndsWith(
            "in meaning\n  concept Gate, in Base\n-   is: Door\n+   is: Window\n    reaches 1 rule: 1-1\n",
            Rulec("diff", Importing("old", "Door"), Importing("new", "Window")).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_line_is_cut_to_the_words_around_the_change()
    {
        var names = string.Concat(Enumerable.Range(1, 9).Select(number => $" or its Name = \"{number}\""));
        var map = Map.Replace("\"Cosy\" }", $"\"Cosy\"{names} }}", StringComparison.Ordinal);

        var output = Rulec("diff", Pack("old", Rules, map), Pack("new", Rules, map.Replace('4', '0'))).Output;

        Assert.Contains("+   … or its Name = \"0\" or its Name = …\n", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_released_bundle_is_compared_by_the_sources_in_it()
    {
        var released = Repository.PathOf("tests/RuleCompiler.Tool.Tests/Released/format-1/rules.spl");

        var outcome = Rulec("diff", released, Pack("new", "Item only\nThere is a Door.", ""));

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("\nRemoved\n", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_shows_the_elements_that_turn_with_their_new_reasons()
    {
        var outcome = Diff(("550", "650"), House);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Matches(
            @"\nVerdicts on house.ifc\n  wide-1: pass -> fail\n    1 from pass to fail\n"
            + @"      Bedroom 1 door, First floor  \[IfcDoor #\d+\]: span is 600 mm, but must be at least 650 mm.*\n$",
            outcome.Output);
    }

    [Fact]
    public void A_parameter_is_set_in_both_versions() => Assert.EndsWith(
        "house.ifc\n  None has turned.\n", Diff(("550", "650"), House, "--set", "shop=true").Output, StringComparison.Ordinal);

    [Fact]
    public void Only_the_first_elements_of_a_turn_are_named_unless_all_are_asked_for()
    {
        Assert.Matches(@"from pass to fail\n(      .*IfcDoor.*\n){3}      and \d+ more\n$", Diff(("550", "5000"), House).Output);
        Assert.Matches(@"from pass to fail\n(      .*IfcDoor.*\n){4,}$", Diff(("550", "5000"), House, "--all").Output);
    }

    [Fact]
    public void A_rule_about_the_whole_model_turns_too_and_so_does_one_that_comes_or_goes()
    {
        var old = Pack("old", "Item 1\nThere is a Door.\nItem 2\nThere is a Door.", "");
        var current = Pack("new", "Item 1\nThere is a Pile.\nItem 3\nThere is a Door.", "");

        Assert.EndsWith(
            "  1-1: pass -> fail: the model has no such element\n  3-1: added, pass\n  2-1: removed, was pass\n",
            Rulec("diff", old, current, House).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Markdown_keeps_the_names_of_models_and_elements_as_text()
    {
        var text = File.ReadAllText(House).Replace("Bedroom 1 door", "```` @all", StringComparison.Ordinal);

        var output = Diff(("550", "650"), Write("[a](b).ifc", text), House, "--each", "--format", "markdown").Output;

        Assert.Contains("### Verdicts on \\[a\\](b).ifc\n\n```````diff\n", output, StringComparison.Ordinal);
        Assert.Contains("### Verdicts on house.ifc\n", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_that_cannot_be_read_leaves_no_half_of_a_diff() =>
        Diff(("550", "650"), PathOf("none.ifc")).ShouldBeRefused("none.ifc");

    private Outcome Diff((string Was, string Now) edit, params string[] arguments) => Diff([edit], arguments);

    private Outcome Diff((string Was, string Now)[] edits, params string[] arguments)
    {
        string Edited(string text) =>
            edits.Aggregate(text, (edited, edit) => edited.Replace(edit.Was, edit.Now, StringComparison.Ordinal));

        return Rulec(["diff", Pack("old", Rules, Map), Pack("new", Edited(Rules), Edited(Map)), .. arguments]);
    }

    private string Pack(string folder, string rules, string map)
    {
        Write($"{folder}/p/map.yaml", map);
        return WritePack($"{folder}/p", "Acme", rules, imports: "");
    }
}

using System.Text.RegularExpressions;
using RuleCompiler.Editing.Protocol;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Editors;

public sealed class LanguageServerTests : Workspace
{
    private const string Rules = """
        Item 4.1 "Gates are wide."
          Every Gate its span >= least_span.
        Template Unused(Thing)
          Every Thing Has Gate.

        """;

    private const string Map = """
        concepts:
          # A door for vehicles.
          Gate: { is: Door, where: its span > 2 m }
          Tall: { is: "Gate", where: 'its height > 3 m' }
        properties:
          span: { of: Door, unit: mm, from: [OverallWidth, Pset_A.Span] }
          spare: { formula: its span * 2 }
        parameters:
          least_span: { unit: m, default: 3 m }

        """;

    private const string Example = """
        parameters: { least_span: 2 m }
        elements:
          Main: { is: Door, OverallWidth: 3 m }
        expect:
          4.1-1: { pass: Main }

        """;

    private readonly string _rules;
    private readonly string _map;
    private readonly string _example;
    private readonly string _importer;

    public LanguageServerTests()
    {
        _rules = Path.Combine(WritePack("tür #1", "Gates", Rules), "rules.snl");
        _map = Write("tür #1/map.yaml", "\uFEFF" + Map.ReplaceLineEndings("\r\n"));
        _example = Write("tür #1/tests/gates.yaml", Example);
        var yard = WritePack("yard", "Yard", "Item y\n  Every Gate satisfies item Gates:4.1.\n", "Gates");
        _importer = Path.Combine(yard, "rules.snl");
    }

    [Fact]
    public void An_unsaved_map_changes_the_diagnostics_of_each_pack_that_reads_it_until_it_is_closed()
    {
        using var editor = new Editor();
        editor.Type(_importer, File.ReadAllText(_importer));

        editor.Type(_map, Map.Replace("  Gate:", "  Port:", StringComparison.Ordinal));
        Assert.Contains("SNL0101 Gate", editor.Diagnostics(_importer));
        Assert.Contains("SNL0101 Gate", editor.Diagnostics(_rules));

        editor.Notify("textDocument/didClose", new { textDocument = new { uri = Editor.UriOf(_map) } });
        Assert.Empty(editor.Diagnostics(_importer));
        Assert.Empty(editor.Diagnostics(_rules));
    }

    [Fact]
    public void A_rule_that_was_sound_gets_its_warning_when_a_map_changes_its_meaning()
    {
        using var editor = new Editor();
        var rules = PathOf("tür #1/more.snl");
        editor.Type(rules, "Every Tall its span > 1 m.");
        Assert.Single(editor.Diagnostics(rules));

        editor.Type(_map, Map.Replace("its span > 2 m", "its span < 2 m", StringComparison.Ordinal));
        Assert.Empty(editor.Diagnostics(rules));

        editor.Type(_map, Map);
        Assert.Single(editor.Diagnostics(rules));
    }

    [Fact]
    public void A_map_that_is_not_yaml_does_not_make_all_its_words_unknown()
    {
        using var editor = new Editor();
        editor.Type(_map, "concepts: {");

        Assert.Single(editor.Diagnostics(_map));
        Assert.Empty(editor.Diagnostics(_rules));
    }

    [Theory]
    [InlineData("\uFEFFEvery Dor Has Window.")]
    [InlineData("Item a\r\n  Every Space whose its Name = \"😀 u\u0308 a\u00ADb\" Has Dor.\r\n")]
    [InlineData("# one\u2028# two\f\nEvery Dor Has Window.")]
    public void A_diagnostic_marks_its_word_as_the_editor_counts(string text)
    {
        using var editor = new Editor();
        editor.Type("untitled:1", text);

        Assert.Equal(["SNL0101 Dor"], editor.Diagnostics("untitled:1"));
    }

    [Fact]
    public void A_project_map_sees_the_projects_packs_and_other_yaml_is_left_alone()
    {
        using var editor = new Editor();
        Write("site/rulec.yaml", "packs: ['../tür #1']\nmaps: [own.yaml]\n");
        editor.Type(Write("site/own.yaml", ""), "parameters: { least_span: wide }\n");
        editor.Type(PathOf("site/ci.yaml"), "jobs: [\n");

        Assert.EndsWith(" wide", Assert.Single(editor.Diagnostics(PathOf("site/own.yaml"))));
        Assert.Empty(editor.Diagnostics(PathOf("site/ci.yaml")));
    }

    [Theory]
    [InlineData("rules.snl", "Every Ga|et Has Window.", "Every Gate Has Window.")]
    [InlineData("rules.snl", "Evr|y Gate Has Window.", "Every Gate Has Window.")]
    [InlineData("more.yaml", "concepts:\n  A1: { is: Door, where: 'its sp|na > 1 m' }",
        "concepts:\n  A1: { is: Door, where: 'its span > 1 m' }")]
    [InlineData("tests/a.yaml", "elements: { Main: Door }\nexpect: { 4.1: { pass: Ma|ni } }",
        "elements: { Main: Door }\nexpect: { 4.1: { pass: Main } }")]
    public void A_suggestion_is_a_quick_fix(string file, string typed, string mended)
    {
        using var editor = new Editor();
        var path = PathOf($"tür #1/{file}");

        var action = Assert.Single(editor.Ask("codeAction", path, typed)["result"]!.AsArray())!;

        Assert.Equal(mended, editor.Edited(path, action["edit"]!["changes"]![Editor.UriOf(path)]));
    }

    [Theory]
    [InlineData("more.snl", "Every |", "Gate", "span")]
    [InlineData("more.snl", "Every Space as s Has Gate and s its |", "LongName", "span")]
    [InlineData("more.snl", "Every Gate satisfies item |", "4.1", "Gate")]
    [InlineData("map.yaml", "concepts:\n  A1: { is: Gate, where: its sp|", "span", "Space")]
    [InlineData("map.yaml", "concepts:\n  A1:\n    is: Door\n    |", "where", "Door")]
    [InlineData("map.yaml", "properties:\n  p: { from: [{ shape: he| }] }", "headroom", "width")]
    [InlineData("pack.yaml", "name: Gates\nversion: 1.0.0\nimports: [Core, |]", "Yard", "Gates")]
    [InlineData("tests/a.yaml", "elements: { Main: Door }\nexpect:\n  4.1: { pass: | }", "Main", "Door")]
    public void Completion_offers_what_fits_the_place(string file, string typed, string offered, string withheld)
    {
        using var editor = new Editor();
        editor.Type(_rules, Rules);
        editor.Diagnostics(_rules);

        var items = editor.Ask("completion", PathOf($"tür #1/{file}"), typed)["result"]!["items"]!.AsArray();

        Assert.Contains(offered, items.Select(item => (string?)item!["label"]));
        Assert.DoesNotContain(withheld, items.Select(item => (string?)item!["label"]));
    }

    [Theory]
    [InlineData("Every G|ate Has Window.", "A door for vehicles.", "`IfcDoor`", "`its span > 2 m`", "`Pset_A.Span`")]
    [InlineData("Every Gate its span| >=", "a number in mm", "the attribute `OverallWidth`")]
    [InlineData("Every Wall |hasPart Door.", "IfcRelAggregates", "IfcRelNests")]
    [InlineData("Every Wall |Has Door.", "`hosts`", "IfcRelFillsElement")]
    public void Hover_says_what_a_word_means_in_IFC(string typed, params string[] parts)
    {
        using var editor = new Editor();

        var text = (string)editor.Ask("hover", PathOf("tür #1/more.snl"), typed)["result"]!["contents"]!["value"]!;

        Assert.All(parts, part => Assert.Contains(part, text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("yard/more.snl", "Every Ga|te Has Gate.", "Gate")]
    [InlineData("lone.snl", "Every Bed|room Has Window.", "Bedroom")]
    [InlineData("tür #1/tests/a.yaml", "expect: { 4.|1-1: pass }", "4.1")]
    public void A_definition_is_a_place_in_a_file_that_the_editor_can_open(string file, string typed, string word)
    {
        using var editor = new Editor();

        var place = Assert.Single(editor.Ask("definition", PathOf(file), typed)["result"]!.AsArray())!;

        Assert.Equal(word, editor.TextAt(Addresses.PathOf((string)place["uri"]!), place["range"]!));
    }

    [Theory]
    [InlineData("Gate", "Portal", 5)]
    [InlineData("span", "reach", 4)]
    [InlineData("least_span", "limit", 3)]
    [InlineData("4.1", "7.2(a)", 3)]
    public void A_rename_reaches_each_reference_in_rules_maps_examples_and_importers(string word, string name, int uses)
    {
        using var editor = new Editor();
        var pattern = new Regex($@"\b{Regex.Escape(word)}\b");
        var typed = pattern.Replace(Rules, "|$0", 1);

        var changes = editor.Ask("rename", _rules, typed, name)["result"]!["changes"]!;

        Assert.Equal(uses, editor.Ask("references", _rules, typed)["result"]!.AsArray().Count);
        Assert.All([_rules, _map, _example, _importer], path =>
            Assert.Equal(pattern.Replace(editor.TextOf(path), name), editor.Edited(path, changes[Editor.UriOf(path)])));
    }

    [Theory]
    [InlineData("Every Bed|room Has Gate.", "Room2", "belongs to the pack Core")]
    [InlineData("Every Wa|ll Has Gate.", "Wall2", "a name of IFC")]
    [InlineData("Every Wall Has Ga|te.", "Window", "already the class Window")]
    [InlineData("Every Wall Has Ga|te.", "every", "keyword")]
    [InlineData("Every Gate its sp|an > its OverallHeight.", "OverallHeight", "would mean something else")]
    [InlineData("Ev|ery Wall Has Gate.", "Each", "no word here")]
    public void A_rename_is_refused_with_its_reason(string typed, string name, string reason)
    {
        using var editor = new Editor();

        Assert.Contains(reason, (string?)editor.Ask("rename", PathOf("tür #1/more.snl"), typed, name)["error"]?["message"]);
    }

    [Fact]
    public void The_outline_lists_items_templates_and_the_entries_of_maps()
    {
        using var editor = new Editor();
        IEnumerable<string?> Names(string path, string text) =>
            editor.Ask("documentSymbol", path, text)["result"]!.AsArray().Select(symbol => (string?)symbol!["name"]);

        Assert.Equal(["4.1", "Unused"], Names(_rules, Rules));
        Assert.Equal(["concepts", "Gate", "Tall", "properties", "span", "spare", "parameters", "least_span"], Names(_map, Map));
    }

    [Theory]
    [InlineData("Item a\r\nEvery   Gate Has Window.\r\n", "Item a\r\n  Every Gate Has Window.\r\n")]
    [InlineData("Item a\nEvery   Gate (\n", "Item a\nEvery   Gate (\n")]
    public void Formatting_keeps_line_ends_and_leaves_a_broken_file_alone(string typed, string formatted)
    {
        using var editor = new Editor();

        Assert.Equal(formatted, editor.Edited(_rules, editor.Ask("formatting", _rules, typed)["result"]));
    }

    [Fact]
    public void No_request_fails_on_a_file_that_is_cut_short()
    {
        using var editor = new Editor();
        var answers =
            from file in new[] { (Path: _rules, Text: Rules), (Path: _map, Text: Map), (Path: _example, Text: Example) }
            from length in Enumerable.Range(0, file.Text.Length).Where(length => length % 29 == 0)
            from method in (string[])["completion", "hover", "documentSymbol", "codeAction"]
            select editor.Ask(method, file.Path, file.Text[..length]);

        Assert.All(answers, answer => Assert.Null(answer["error"]));
    }
}

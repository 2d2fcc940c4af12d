using RuleCompiler.Language.Sources;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Files;

public sealed class TypingTests
{
    [Theory]
    [InlineData("Every\tDoor\tits\twidth\t>=\t800\tmm")]
    [InlineData("Every Door its width ≥ 800\u00A0mm.")]
    [InlineData("Every Door its width ＞＝ ８００ mm。")]
    [InlineData("Every Door its width ＞＝ ０．４米 ＊ ２．")]
    [InlineData("Every Door its width >= 800毫米")]
    public void A_comparison_is_read_as_meant(string sentence)
    {
        var model = new TestModel();
        model.Add("Door").With("OverallWidth", Measure.Metres(0.8));
        model.Add("Door").With("OverallWidth", Measure.Metres(0.79));

        Assert.Equal("#1 Pass, #2 Fail", model.Check(sentence).Verdicts());
    }

    [Theory]
    [InlineData("“Tür”", "Tür")]
    [InlineData("„Tür“", "Tür")]
    [InlineData("\"36\\\" door\"", "36\" door")]
    [InlineData("\"36\"\" door\"", "36\" door")]
    [InlineData("\"a\\b\\\\\"", "a\\b\\")]
    [InlineData("'a\\\\'", "a\\\\")]
    [InlineData("\"门＞１\"", "门＞１")]
    public void A_text_holds_what_its_quotes_enclose(string written, string meant)
    {
        var model = new TestModel();
        model.Add("Door", meant);
        model.Add("Door", "other");

        Assert.Equal("#1 Pass, #2 Fail", model.Check($"Every Door its Name equals {written}.").Verdicts());
    }

    [Fact]
    public void Names_may_be_Chinese_and_keep_their_wide_digits()
    {
        const string map = """
            concepts:
              卧室１: { is: Space, where: its LongName contains "卧室" }
            properties:
              面积: { unit: 平方米, from: 尺寸.面积 }
            """;
        var model = new TestModel();
        model.Add("Space", "主卧室").With("尺寸.面积", 12.0);
        model.Add("Space", "次卧室").With("尺寸.面积", 4.0);
        model.Add("Space", "厨房");

        Assert.Equal("#1 Pass, #2 Fail", model.Check("Every 卧室１ its 面积 >= 5 m2。", map).Verdicts());
    }

    [Theory]
    [InlineData("W/m2K")]
    [InlineData("W/(m2K)")]
    [InlineData("W/(m²·K)")]
    public void A_map_may_write_a_unit_as_data_sheets_do(string unit)
    {
        var model = new TestModel();
        model.Add("Wall").With("*.U", 0.2);
        model.Add("Wall").With("*.U", 0.4);
        var map = $"properties: {{ u: {{ unit: {unit}, from: '*.U' }} }}";

        Assert.Equal("#1 Pass, #2 Fail", model.Check("Every Wall its u <= 0.3 W/m2K.", map).Verdicts());
    }

    [Theory]
    [InlineData("Every Door its width > 0,8 m.", "decimal comma")]
    [InlineData("Every Door its width > ０，８ m.", "decimal comma")]
    [InlineData("Apply Value(Door, width, >, 0,8 m).", "decimal comma")]
    [InlineData("Every Door its width > 1 200 mm.", "without spaces or separators")]
    [InlineData("Every Door its width > 1'200 mm.", "without spaces or separators")]
    [InlineData("Every Door its Name is one of (\"a\"; \"b\").", "separated by commas")]
    [InlineData("Every Door its Name is one of (\"a\"、\"b\").", "separated by commas")]
    [InlineData("Every Door its Name is \"a\".", "'equals'")]
    [InlineData("Every Door its Name does not exist.", "'not exists'")]
    [InlineData("Every Door must have width >= 800 mm.", "Leave out 'must'")]
    [InlineData("Every Space shall Have Window.", "Leave out 'shall'")]
    [InlineData("Every Bathroom does not have Window.", "'Has no'")]
    [InlineData("Every Living Room its area > 8 m2.", "Did you mean 'LivingRoom'?")]
    [InlineData("Every Space as square square its area >> 1 m2.", "The comparisons are")]
    [InlineData("Every Door its height >= 2 m 10 cm.", "1 h + 30 min")]
    [InlineData("Every Door its width is at least 800 mm.", "Write '>='")]
    [InlineData("Every Space its area > 70 sq ft.", "ft2")]
    [InlineData("Every Door its Pset_DoorCommon.FireRating exists.", "a word of a map")]
    [InlineData("Every Door its fireRating >= 30 min.", "'values'")]
    [InlineData("Every Ramp its slope <= 1:0.", "divide by zero")]
    [InlineData("Every Door its width rounded up >= 1 m.", "rounded up to 50 mm")]
    [InlineData("Every Door its width rounded up to 0 mm >= 1 m.", "above zero")]
    [InlineData("Every Door its width >= if is external then 1 m.", "else 800 mm")]
    [InlineData("Every Door its width >= if is external then 1 m else 2 m2.", "Cannot choose between a length and an area")]
    [InlineData("Every Door its width >= the larger of its height and 1 m.", "stand in brackets")]
    [InlineData("Every Door its Name contains the word \" \".", "a word in quotes")]
    [InlineData("Every Storey Has at least 5 m of Door whose is external.", "a share from 0% to 100%")]
    [InlineData("Every Ramp its slope <= 1/12.", "If it is a gradient, write 1:12.")]
    [InlineData("Every Door 0.9 <= its width.", "is read as 0.9 mm")]
    [InlineData("Every Door its width >= 90.", "is read as 90 mm")]
    [InlineData("Every Door its height >= 2.", "is read as 2 mm")]
    [InlineData("Every Stair its width >= 44.", "is read as 44 mm")]
    [InlineData("Every Wall its height <= 2000.", "is read as 2000 m")]
    [InlineData("Every Door its PredefinedType is not one of (\"DOOR\", \"gaet\").", "Did you mean 'GATE'?")]
    [InlineData("Every Space its use = \"Ｂｅｄｒｏｏｍ\".", "Did you mean 'Bedroom'?")]
    [InlineData("Every Space its area > 8 m^2.", "m2 or m²")]
    [InlineData("\u001B[32mEvery Door is external.", "the control character U+001B")]
    [InlineData("Every Door its width > 1 m — 5 cm.", "U+2014")]
    [InlineData("If Slab as one Has Slab as two Then two is external.", "'one' was not expected here. It is a keyword")]
    [InlineData("Template Wide(Thing, within)\n  There is a Thing.", "It is a keyword")]
    [InlineData("If Space is Bedroom Then Space sum of (Window its area) > 1.", "no subject before it")]
    [InlineData("If Space is Bedroom Then Space its count of (Window) > 1.", "no subject before it")]
    [InlineData("If Door is external Then Door distance to Window > 1.", "'Door its distance to Window'")]
    [InlineData("Every Space Has Door and Door its width > 1 m unless its height < 2 m.", "continues Door beyond")]
    [InlineData("Every Space not (Has Door and Door is external) and its width > 1 m.", "continues Door beyond")]
    public void A_slip_in_a_rule_gets_one_message_that_names_it(string sentence, string cause) =>
        Assert.Contains(cause, TestPack.Of(sentence).OnlyDiagnostic().Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("Every Door its width >= 0.9 mm and its width >= 900 and its width > 0.")]
    [InlineData("Every Space its PredefinedType != \"NFA\". Every Covering its PredefinedType != \"SEALING\".")]
    [InlineData("Every Wall its width >= 90. Every Stair its riser <= 190. Every Door its width >= 90 mm.")]
    [InlineData("Every Ramp its slope <= 0.5 or its slope > 90 / 2.")]
    [InlineData("Every Door its PredefinedType is one of (\"gate\", \"Revolving\") or its PredefinedType contains \"GAT\".")]
    public void A_constant_that_is_plainly_meant_gets_no_warning(string sentence) =>
        Assert.Empty(PackCompiler.Compile(TestPack.Of(sentence)).Diagnostics);

    [Fact]
    public void A_doubt_about_an_import_is_left_to_its_author()
    {
        var import = new PackSources("Code", [SourceFile.FromText("a.snl", "Item 1\nEvery Door its width >= 0.9.")], _ => null);
        var pack = TestPack.Of("Every Door satisfies Item 1.", imports: "Code").Importing(import);

        Assert.Equal("SNL0309", import.OnlyDiagnostic().Code);
        Assert.Empty(PackCompiler.Compile(pack).Diagnostics);
    }

    [Fact]
    public void A_pack_that_leaves_out_Core_is_told_so() => Assert.EndsWith(
        "does not import Core.", TestPack.Of("Every Door its width > 1 m.", imports: "").OnlyDiagnostic().Message);

    [Theory]
    [InlineData("concepts:\n  Loft:\n    is: Space\n    uri: see: below", "must stand in quotes")]
    [InlineData("concepts:\n\tLoft: { is: Space }", "tab")]
    [InlineData("concepts:\n  Loft: { is: Space }\nproperties:\n  span:\n\tunit: m", "this line is indented with a tab")]
    [InlineData("```yaml\nconcepts:\n```", "Markdown fence")]
    [InlineData("concepts:\n  Loft： { is: Space }", "full-width colon")]
    [InlineData("concepts:\n  Loft:\n    is：Space", "full-width colon")]
    [InlineData("concepts:\n  Loft: { is: Space, where: its Name is one of (\"a\", \"b\") }", "single quotes")]
    [InlineData("concepts:\n  Loft:\n    is: Space\n    where: its Name = \"Room #1\"", "single quotes")]
    [InlineData("properties:\n  gap: { unit: m, from: A.B, default: 0,5 }", "decimal comma")]
    [InlineData("properties:\n  gap: { unit: m, from: A.B, values: { small: 0,5, large: 1 } }", "decimal comma")]
    [InlineData("properties:\n  gap:\n    from: A.x, B.y", "one source")]
    [InlineData("properties:\n  gap: { from: [A.x，B.y] }", "one source")]
    [InlineData("properties:\n  gap: { from: 【A.x】 }", "full-width")]
    [InlineData("relations:\n  – subject: Wall", "starts with '-'")]
    [InlineData("properties:\n  gap: { of: [], from: A.B }", "at least one name")]
    [InlineData("relations:\n  - { subject: [], verb: holds, object: Door, path: hosts }", "at least one name")]
    public void A_slip_in_a_map_gets_one_message_that_names_it(string map, string cause) =>
        Assert.Contains(cause, TestPack.Of("", map).OnlyDiagnostic().Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("properties:\n  Fire\u2011proof: { from: A.B }")]
    [InlineData("properties:\n\u3000\u3000Fire-proof:\u3000{ from: A.B\u200B }")]
    [InlineData("properties:\n\u00A0\u00A0Fire-proof:\u2009{ from: “A.B” }")]
    public void A_map_that_was_pasted_from_a_document_is_read_as_meant(string map)
    {
        var model = new TestModel();
        model.Add("Door").With("A.B", "yes");

        Assert.Equal("#1 Pass", model.Check("Every Door its Fire\u2011proof equals \"yes\".", map).Verdicts());
    }

    [Theory]
    [InlineData("'its Name is one of (\"a\", \"Room #1\")'")]
    [InlineData("its Name = \"Room#1\" or its Name = \"a\"")]
    public void A_condition_that_YAML_leaves_whole_is_read(string condition)
    {
        var model = new TestModel();
        model.Add("Door", "a");
        model.Add("Door", "b");
        var map = $"concepts:\n  Marked: {{ is: Door, where: {condition} }} # note";

        Assert.Equal("#1 Pass, #2 Fail", model.Check("Every Door is Marked.", map).Verdicts());
    }
}

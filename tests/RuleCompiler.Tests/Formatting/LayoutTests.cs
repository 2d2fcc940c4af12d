using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Formatting;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Syntax.Generated;
using RuleCompiler.Language.Text;
using RuleCompiler.Tests.Proof;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Formatting;

public sealed partial class LayoutTests
{
    private const int RandomCases = 30;

    [Theory]
    [InlineData("", "")]
    [InlineData("\n  Every\tDoor its width>=900mm .\n\n\n", "Every Door its width >= 900 mm.\n")]
    [InlineData("Every Door its a=- 1 ft 8 1 / 2 in+31 ½ in -1 / 2 in", "Every Door its a = -1 ft 8 1/2 in + 31½ in - 1/2 in\n")]
    [InlineData("Every Pipe its a<2 m / s or its b/2<1 : 12", "Every Pipe its a < 2 m/s or its b / 2 < 1:12\n")]
    [InlineData("Every A Has at least 5 % of B whose c<2%", "Every A Has at least 5% of B whose c < 2 %\n")]
    [InlineData("Template T ( a ,b ) Apply U ( a,>= ,- 1 ) .", "Template T(a, b)\n  Apply U(a, >=, -1).\n")]
    [InlineData("Item 五 ：“卧室  要亮”\nEvery 卧室 its 面积＞＝７平方米。", "Item 五： “卧室  要亮”\n  Every 卧室 its 面积 ＞＝ ７ 平方米。\n")]
    [InlineData("Item a\n'x'\nwarning Apply B(). Item b Apply C()", "Item a 'x' warning\n  Apply B().\n\nItem b\n  Apply C()\n")]
    public void Spaces_and_line_breaks_are_made_uniform(string typed, string expected) => Assert.Equal(expected, Format(typed));

    [Fact]
    public void Comments_stay_with_what_they_are_about()
    {
        const string Typed = """

              # The file.


              # The item.
            Item a # Its header.
            # The sentence.
            Every Door is b # Why b.
            # Why c.
            and is c.
            # Every Door is d.

            Item b Every Door is e.

                # The end.
            """;

        Assert.Equal(
            """
            # The file.

            # The item.
            Item a  # Its header.
              # The sentence.
              Every Door is b  # Why b.
                # Why c.
                and is c.
              # Every Door is d.

            Item b
              Every Door is e.

            # The end.

            """,
            Format(Typed));
    }

    [Fact]
    public void A_long_sentence_breaks_before_its_parts_and_then_at_its_loosest_joints()
    {
        var clause = $"its {new string('x', 40)} exists";

        Assert.Equal(
            $"""
            If Door is a
            Then Door is b and {clause}
              and ({clause} or {clause}
                or {clause})
            unless is c.

            """,
            Format($"If Door is a Then Door is b and {clause} and ({clause} or {clause} or {clause}) unless is c."));
    }

    [Fact]
    public void A_Chinese_character_takes_two_columns()
    {
        var clause = $"is {new string('门', 30)}";

        Assert.Equal($"Every Door {clause}\n  and {clause}\n", Format($"Every Door {clause} and {clause}"));
    }

    [Fact]
    public void Random_rules_get_one_layout_however_they_are_spaced_and_keep_their_queries()
    {
        foreach (var seed in Enumerable.Range(0, RandomCases))
        {
            var random = new Random(seed);
            var rules = new RandomRule(random).Write();
            var formatted = Format(rules);

            Assert.Equal(formatted, Format(formatted));
            Assert.Equal(formatted, Format(Respace(rules, random, " ", "  ", "\t", "\n", "\n\n   ")));
            Assert.All(formatted.Split('\n'), line => Assert.InRange(line.Length, 0, StatementLayout.Width));
            Assert.Equal(Meaning(rules), Meaning(formatted));
        }
    }

    [Fact]
    public void Comments_at_any_place_in_random_rules_are_kept_and_settle_at_once()
    {
        foreach (var seed in Enumerable.Range(0, RandomCases))
        {
            var random = new Random(seed);
            var rules = Respace(new RandomRule(random).Write(), random, " ", " ", " ", "#a\n", "\n#b\n", "\n\n#c\n\n#d\n");
            var formatted = Format(rules);

            Assert.Equal(WithoutBlanks(rules), WithoutBlanks(formatted));
            Assert.Equal(formatted, Format(formatted));
        }
    }

    [Fact]
    public void Damaged_rules_are_left_alone_or_keep_their_meaning()
    {
        var mutator = new Mutator(Word(), " ", "#", "\r", "\f", "\u00AD", "\u0301", "\u200B", "\u3000", "\u2028", ".", "-");
        var formattedFiles = 0;
        foreach (var seed in Mutator.Seeds(60))
        {
            var random = new Random(seed);
            var rules = Respace(new RandomRule(random).Write(), random, " ", " ", " ", " ", "\r\n", "\u00A0", " #a\u200F\n");
            var damaged = SourceFile.FromText("a.snl", mutator.Mutate(rules, random));
            if (FileFormatter.Format(damaged, new()) is { } formatted)
            {
                formattedFiles++;
                Assert.Equal(Meaning(Encoding.UTF8.GetString(damaged.Content)), Meaning(Encoding.UTF8.GetString(formatted)));
                Assert.Equal(formatted, FileFormatter.Format(damaged with { Content = formatted }, new()));
            }
        }

        Assert.NotEqual(0, formattedFiles);
    }

    [Theory]
    [InlineData("Every Door its width > 1 m # why", true)]
    [InlineData("Every Door its width > 1m # why", true)]
    [InlineData("Every Door its width > 1 m", false)]
    [InlineData("Every Door its width > 1 mm # why", false)]
    [InlineData("Every Door its width # > 1 m # why", false)]
    public void The_guard_takes_only_the_same_tokens_and_comments(string result, bool isTaken)
    {
        var tree = SnlReader.ReadFile(new SourceText("", "", "Every Door its width>1 m # why"), new()).Tree;

        Assert.Equal(isTaken, Formatter.ReadsAlike(tree, result, Limits.Default));
    }

    [Theory]
    [InlineData(65001, true, "\r\n", "门 e\u0301 \uF900 \u200Fשלום \U00020BB7")]
    [InlineData(65001, false, "\r", "so\u00ADft")]
    [InlineData(1200, true, "\r\n", "门")]
    [InlineData(1201, false, "\n", "门")]
    [InlineData(1252, false, "\r\n", "Tür")]
    public void A_file_keeps_its_encoding_its_mark_its_line_ends_and_each_character(
        int codePage, bool hasMark, string lineEnd, string words)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] Saved(string text) =>
            [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))];
        var expected = Saved($"# {words}\nItem a \"{words}\"\n  There is a Door.\n");

        var formatted = FileFormatter.Format(new("a.snl", Saved($"# {words} \nItem  a\"{words}\"\n\nThere is a Door.")), new());

        Assert.Equal(expected, formatted);
        Assert.Equal(expected, FileFormatter.Format(new SourceFile("a.snl", expected), new()));
    }

    private static string Format(string text)
    {
        var diagnostics = new DiagnosticBag();
        return Formatter.Format(new SourceText("a.snl", "a.snl", text), diagnostics)
            ?? throw new InvalidOperationException($"{diagnostics.Sorted()[0]}\n{text}");
    }

    private static string WithoutBlanks(string text) => string.Concat(text.Where(character => !char.IsWhiteSpace(character)));

    /// <summary>An id must stand on the line of its <c>Item</c>.</summary>
    private static string Respace(string rules, Random random, params string[] gaps) => string.Concat(
        from token in Tokenizer.Tokenize(rules)
        select token.Text + (token.Type == SnlLexer.ITEM ? " " : gaps[random.Next(gaps.Length)]));

    /// <summary>The ids and queries or, as a few random rules do not compile, the codes of the errors.</summary>
    private static List<string> Meaning(string rules)
    {
        var result = PackCompiler.Compile(TestPack.Of(rules, RandomRule.Map, imports: ""));
        return result.Bundle is { } bundle
            ? [.. bundle.Rules.Select(rule => rule.Id + WithoutBlanks(rule.Sparql))]
            : [.. result.Diagnostics.Select(diagnostic => diagnostic.Code)];
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}

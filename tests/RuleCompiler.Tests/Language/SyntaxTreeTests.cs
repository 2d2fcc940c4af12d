using System.Text.RegularExpressions;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Tests.Language;

public sealed partial class SyntaxTreeTests
{
    private const string Sample = """
        # Doors
        Item 1.2 "Wide # enough"
        Every Door whose (its width > ８００ mm or its height exists)  # a remark
            its width >= (1 m + 2 m) / -2, unless Door is external.
        Every Door its its width.
        Template Few(n): Every Space Has at most n Window.
        # The end
        """;

    [Fact]
    public void The_tree_of_each_shipped_rule_file_gives_back_its_text() =>
        Assert.All(ShippedRules(), AssertNothingIsLost);

    [Fact]
    public void The_tree_of_a_damaged_text_gives_back_that_text()
    {
        var mutator = new Mutator(Word(), "(", "not ", "\"", "#", "Item ", "\r\n", "\uD83D");
        var shipped = ShippedRules();
        foreach (var seed in Mutator.Seeds())
        {
            var random = new Random(seed);
            var text = seed % 2 == 0 ? Sample : shipped[random.Next(shipped.Count)];
            AssertNothingIsLost(mutator.Mutate(text[..Math.Min(text.Length, 1000)], random));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData(" \n\n")]
    [InlineData("# only a comment")]
    [InlineData("Item \n# no id")]
    public void A_text_without_a_sentence_is_kept_too(string text) => AssertNothingIsLost(text);

    [Fact]
    public void A_broken_statement_keeps_its_place_among_the_others()
    {
        var statements = Parse(Sample).Root.Children.OfType<SyntaxNode>().ToList();

        Assert.Equal(5, statements.Count);
        var broken = Assert.Single(statements, statement => statement.Kind == SyntaxKind.BrokenStatement);
        Assert.Same(statements[2], broken);
        Assert.Equal("Every Door its its width.\n", broken.ToFullText());
    }

    [Fact]
    public void A_comment_belongs_to_the_token_before_it_on_its_line_or_else_to_the_next()
    {
        var tokens = Parse(Sample).Root.Tokens().ToList();

        Assert.Contains(new Trivia(TriviaKind.Comment, "# Doors"), tokens[0].Leading);
        Assert.Contains(new Trivia(TriviaKind.Comment, "# a remark"), tokens.First(token => token.Text == ")").Trailing);
        Assert.Equal([new Trivia(TriviaKind.Comment, "# The end")], tokens[^1].Leading);
    }

    [Fact]
    public void A_place_gives_its_token_and_the_nodes_around_it()
    {
        var tree = Parse(Sample);
        var offset = tree.Source.OffsetOf(line: 4, column: 23);

        var plus = tree.TokenAt(offset)!;

        Assert.Equal("+", plus.Text);
        Assert.Equal('+', Assert.IsType<ArithmeticSyntax>(tree.NodeAt(offset).Syntax).Operator);
        SyntaxKind[] around =
        [
            SyntaxKind.Expression, SyntaxKind.Brackets, SyntaxKind.Expression, SyntaxKind.Condition, SyntaxKind.Statement,
            SyntaxKind.File,
        ];
        Assert.Equal(around, plus.Ancestors().Select(node => node.Kind));
    }

    [Fact]
    public void A_cursor_just_after_a_word_is_on_it_and_one_in_a_comment_is_on_no_token()
    {
        var tree = Parse(Sample);
        var inComment = Sample.IndexOf("remark", StringComparison.Ordinal);

        Assert.Equal("Door", tree.TokenAt(tree.Source.OffsetOf(line: 3, column: 11))?.Text);
        Assert.Null(tree.TokenAt(inComment));
        Assert.IsType<EverySyntax>(tree.NodeAt(inComment).Syntax);
        Assert.Same(tree.Root, tree.NodeAt(tree.Source.OffsetOf(line: 99, column: 1)));
    }

    private static void AssertNothingIsLost(string text)
    {
        var tree = Parse(text);

        Assert.Equal(text, tree.Root.ToFullText());
        foreach (var token in tree.Root.Tokens().SkipLast(1).Take(300))
        {
            Assert.Same(token, tree.TokenAt(token.Start));
            Assert.NotSame(tree.Root, token.Parent);
            var spaces = token.Leading.Concat(token.Trailing).Where(trivia => trivia.Kind == TriviaKind.Space);
            Assert.DoesNotContain(spaces, space => space.Text.Any(char.IsLetterOrDigit));
        }
    }

    private static SyntaxTree Parse(string text) =>
        SnlReader.ReadFile(new SourceText("rules.snl", "rules.snl", text), new DiagnosticBag()).Tree;

    private static List<string> ShippedRules()
    {
        var paths = Directory.GetFiles(Repository.PathOf("rulepacks"), "*.snl", SearchOption.AllDirectories);
        Assert.NotEmpty(paths);
        return [.. paths.Order(StringComparer.Ordinal).Select(File.ReadAllText)];
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}

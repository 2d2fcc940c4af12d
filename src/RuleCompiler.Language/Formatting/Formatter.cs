using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Formatting;

/// <summary>Gives a rule file its one layout. Only what lies between tokens changes.</summary>
internal static class Formatter
{
    /// <summary>The text with LF line ends, or null if it has syntax errors, which go to the bag.</summary>
    /// <exception cref="RuleCompilerException">The result would not be read as the source is.</exception>
    public static string? Format(SourceText source, DiagnosticBag diagnostics) => Workers.Run(() =>
    {
        if (Parse(source, diagnostics) is not { } tree)
        {
            return null;
        }

        var text = FileLayout.Of(tree);
        return text == source.Content || ReadsAlike(tree, text, diagnostics.Limits) ? text : throw Refusal(source);
    });

    /// <summary>Whether a text has the statements, tokens and comments of a tree.</summary>
    public static bool ReadsAlike(SyntaxTree tree, string text, Limits limits) =>
        Parse(new SourceText(tree.Source.Path, tree.Source.DisplayPath, text), new DiagnosticBag(limits)) is { } other
        && Content(tree).SequenceEqual(Content(other));

    public static RuleCompilerException Refusal(SourceText source) =>
        new($"{source.DisplayPath}: left as it is, since it would not read the same once formatted.");

    private static SyntaxTree? Parse(SourceText source, DiagnosticBag diagnostics)
    {
        var errorsBefore = diagnostics.ErrorsReported;
        var file = diagnostics.UntilTooManyErrors(() => SnlReader.ReadFile(source, diagnostics));
        return diagnostics.ErrorsReported == errorsBefore ? file?.Tree : null;
    }

    private static IEnumerable<(int Statement, int Type, string Text)> Content(SyntaxTree tree) =>
        from statement in tree.Root.Children.Index()
        from token in statement.Item.Tokens()
        from text in Comments.In(token.Leading).Append(token.Text).Concat(Comments.In(token.Trailing))
        select (statement.Index, token.Type, text);
}

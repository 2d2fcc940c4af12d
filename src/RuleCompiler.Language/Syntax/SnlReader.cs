using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using RuleCompiler.Bundles;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Syntax.Generated;
using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Syntax.Tokenizer;

namespace RuleCompiler.Language.Syntax;

/// <summary>The way into the parser: from text to syntax, going on past mistakes.</summary>
internal static class SnlReader
{
    public static RuleFileSyntax ReadFile(SourceText file, DiagnosticBag diagnostics)
    {
        var fragment = new Fragment(file);
        if (SizeCheck.Refusal(fragment, diagnostics.Limits) is { } refusal)
        {
            diagnostics.Add(refusal);
            return new(new SyntaxTree(new SourceText(file.Path, file.DisplayPath, ""), []), [], []);
        }

        List<NodeSpan> spans = [];
        List<(int FirstToken, StatementSyntax? Syntax)> statements = [];
        foreach (var tokens in StatementSplitter.Split(Tokenize(fragment.Text)))
        {
            var statement = ReadStatement(fragment, tokens, spans, diagnostics);
            var kind = statement is null ? SyntaxKind.BrokenStatement : SyntaxKind.Statement;
            spans.Add(new NodeSpan(kind, statement, tokens[0].StartIndex, tokens[^1].StopIndex + 1));
            statements.Add((tokens[0].Type, statement));
        }

        return Group(new SyntaxTree(file, spans), statements, diagnostics);
    }

    public static ConditionSyntax? ReadCondition(Fragment fragment, DiagnosticBag diagnostics) =>
        Read(fragment, diagnostics, (parser, builder) => builder.Condition(parser.wholeCondition().condition()));

    public static ExpressionSyntax? ReadExpression(Fragment fragment, DiagnosticBag diagnostics) =>
        Read(fragment, diagnostics, (parser, builder) => builder.Expression(parser.wholeExpression().expression()));

    public static bool IsName(string word) =>
        Tokenize(word).Take(2).ToList() is [var only] && TokenKinds.IsName(only.Type) && only.Text == word;

    private static StatementSyntax? ReadStatement(
        Fragment fragment, List<IToken> tokens, List<NodeSpan> spans, DiagnosticBag diagnostics)
    {
        if (SyntaxErrors.BeforeStatement(fragment, tokens) is { } error)
        {
            diagnostics.Add(error);
            return null;
        }

        return Read(
            fragment, tokens, spans, diagnostics, (parser, builder) => builder.Statement(parser.wholeStatement().statement()));
    }

    private static T? Read<T>(Fragment fragment, DiagnosticBag diagnostics, Func<SnlParser, SyntaxBuilder, T> read)
        where T : class
    {
        if (SizeCheck.Refusal(fragment, diagnostics.Limits) is { } refusal)
        {
            diagnostics.Add(refusal);
            return null;
        }

        return Read(fragment, [.. Tokenize(fragment.Text)], spans: [], diagnostics, read);
    }

    private static T? Read<T>(
        Fragment fragment, List<IToken> tokens, List<NodeSpan> spans, DiagnosticBag diagnostics,
        Func<SnlParser, SyntaxBuilder, T> read)
        where T : class
    {
        if (SyntaxErrors.BeforeParsing(fragment, tokens, diagnostics.Limits) is { } error)
        {
            diagnostics.Add(error);
            return null;
        }

        // Where the words of a phrase make no sense as keywords, they are names.
        List<IToken>[] readings = KeywordPhrases.Mark(tokens) is { } marked ? [marked, tokens] : [tokens];
        var withValues = ValuePhrases.Mark(readings[0]);
        List<int> failures = [];
        foreach (var reading in withValues is null ? readings : [.. readings, withValues])
        {
            var builder = new SyntaxBuilder(fragment, reading, spans, diagnostics);
            if (Parse(reading, parser => read(parser, builder), out var failure) is { } syntax)
            {
                return syntax;
            }

            failures.Add(failure);
        }

        diagnostics.Add(withValues is not null && failures[^1] >= failures[0]
            ? SyntaxErrors.At(fragment, withValues, failures[^1])
            : SyntaxErrors.At(fragment, readings[0], failures[0]));
        return null;
    }

    /// <summary>The syntax, or null and the index of the token at which the parser stumbled.</summary>
    private static T? Parse<T>(List<IToken> tokens, Func<SnlParser, T> read, out int failure)
        where T : class
    {
        // SLL prediction is much quicker and nearly always enough; only full LL can say that the text is wrong.
        failure = 0;
        foreach (var mode in (PredictionMode[])[PredictionMode.SLL, PredictionMode.LL])
        {
            var parser = new SnlParser(new CommonTokenStream(new ListTokenSource(tokens)))
            {
                ErrorHandler = new BailErrorStrategy(),
            };
            parser.RemoveErrorListeners();
            parser.Interpreter.PredictionMode = mode;
            try
            {
                return read(parser);
            }
            catch (ParseCanceledException e)
            {
                failure = (e.InnerException as RecognitionException)?.OffendingToken.TokenIndex ?? 0;
            }
        }

        return null;
    }

    /// <summary>Gives each item and template the sentences up to the next one.</summary>
    private static RuleFileSyntax Group(
        SyntaxTree tree, IEnumerable<(int FirstToken, StatementSyntax? Syntax)> statements, DiagnosticBag diagnostics)
    {
        List<(StatementSyntax? Header, List<SentenceSyntax?> Body)> sections = [];
        foreach (var (firstToken, syntax) in statements)
        {
            if (firstToken is SnlLexer.ITEM or SnlLexer.TEMPLATE)
            {
                sections.Add((syntax, []));
                continue;
            }

            if (sections.Count == 0)
            {
                var id = new Name(Path.ChangeExtension(tree.Source.Path, null), tree.Source.Locate(0, 0));
                sections.Add((new ItemSyntax(id, null, Severity.Error, []), []));
            }

            sections[^1].Body.Add(syntax as SentenceSyntax);
        }

        List<ItemSyntax> items = [];
        List<TemplateSyntax> templates = [];
        foreach (var (header, body) in sections)
        {
            List<SentenceSyntax> sentences = [.. body.OfType<SentenceSyntax>()];
            if (header is ItemSyntax item)
            {
                items.Add(item with { Sentences = sentences });
            }
            else if (header is TemplateSyntax template)
            {
                templates.Add(template with { Sentences = sentences });
            }

            if (body.Count == 0 && ((header as ItemSyntax)?.Id ?? (header as TemplateSyntax)?.Name) is { } name)
            {
                diagnostics.Add(FileDiagnostics.Empty(name.Location, name.Text));
            }
        }

        return new(tree, items, templates);
    }
}

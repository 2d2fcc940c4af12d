using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Expressions;

internal static class Strings
{
    /// <summary>SPARQL has no trim, so queries replace this with nothing.</summary>
    public const string TrimPattern = @"^\s+|\s+$";

    private static readonly char[] Spaces = [' ', '\t', '\n', '\r'];

    public static TextEvaluator Always(string text) => () => text;

    public static TextEvaluator PlainText(QueryRun run, Evaluator operand) => () => run.TextOf(operand());

    public static TextEvaluator LexicalForm(QueryRun run, Evaluator operand) => () =>
        operand() is { IsBound: true } value ? run.TermOf(value).Text : null;

    public static TextEvaluator LowerCase(TextEvaluator text) => () => text()?.ToLowerInvariant();

    public static TextEvaluator Trim(TextEvaluator text) => () => text()?.Trim(Spaces);

    public static TextEvaluator Concat(TextEvaluator[] parts) => () =>
        Array.ConvertAll(parts, part => part()) is var texts && Array.IndexOf(texts, null) < 0 ? string.Concat(texts) : null;

    public static Evaluator Intern(QueryRun run, TextEvaluator text) => () =>
        text() is { } made ? run.ValueOf(RdfTerm.OfText(made)) : Value.Error;

    public static Evaluator Length(TextEvaluator text) => () =>
        text() is { } whole ? Value.Of(whole.Length - whole.Count(char.IsLowSurrogate)) : Value.Error;

    public static Evaluator IsOneOf(TextEvaluator text, string[] choices) => () =>
        text() is { } sought ? Value.Of(Array.IndexOf(choices, sought) >= 0) : Value.Error;

    public static Evaluator Search(Function function, TextEvaluator text, TextEvaluator part) => () =>
        text() is { } whole && part() is { } sought
            ? Value.Of(function switch
            {
                Function.StartsWith => whole.StartsWith(sought, StringComparison.Ordinal),
                Function.EndsWith => whole.EndsWith(sought, StringComparison.Ordinal),
                _ => whole.Contains(sought, StringComparison.Ordinal),
            })
            : Value.Error;
}

using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Expressions;

/// <summary>Arithmetic, all of it in doubles.</summary>
internal static class Numbers
{
    public static Evaluator Arithmetic(Function function, Evaluator left, Evaluator right) => () =>
        left() is { IsNumber: true, Number: var a } && right() is { IsNumber: true, Number: var b }
            ? Value.Of(function switch
            {
                Function.Add => a + b,
                Function.Subtract => a - b,
                Function.Multiply => a * b,
                _ => a / b,
            })
            : Value.Error;

    public static Evaluator Abs(Evaluator operand) => () =>
        operand() is { IsNumber: true } value ? Value.Of(Math.Abs(value.Number)) : Value.Error;

    /// <summary>A half goes towards positive infinity.</summary>
    public static Evaluator Round(Evaluator operand) => () =>
        operand() is { IsNumber: true, Number: var number }
            ? Value.Of(Math.Floor(number) + (number - Math.Floor(number) >= 0.5 ? 1 : 0))
            : Value.Error;

    /// <summary><c>xsd:double(x)</c>.</summary>
    public static Evaluator Cast(QueryRun run, Evaluator operand) => () =>
    {
        var value = operand();
        return run.FormOf(value) switch
        {
            TermForm.Number => value,
            TermForm.Boolean => Value.Of(value == Value.True ? 1 : 0),
            TermForm.Text => Parse(run.TextOf(value)!),
            _ => Value.Error,
        };
    };

    /// <summary><c>xsd:double(STR(x))</c>, which for a measure need not go through text.</summary>
    public static Evaluator ParseLexicalForm(QueryRun run, Evaluator operand) => () =>
        run.TermOf(operand()) is var term && term.Number is { } number ? Value.Of(number) : Parse(term.Text);

    private static Value Parse(string text) => XsdNumbers.TryParse(text, out var number) ? Value.Of(number) : Value.Error;
}

using System.Runtime.CompilerServices;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Expressions;

/// <summary>Works out an expression for the solution that is in the slots.</summary>
internal delegate Value Evaluator();

/// <summary>Works out a plain string without interning it. Null is an error.</summary>
internal delegate string? TextEvaluator();

/// <summary>Turns expressions into closures over the slots.</summary>
internal sealed class ExpressionCompiler(QueryRun run, Value[] slots, Func<ExistsExpression, Evaluator> planExists)
{
    public Evaluator Compile(QueryExpression expression)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return expression switch
        {
            ConstantExpression constant => Always(run.ValueOf(constant.Term)),
            VariableExpression variable => Read(slots, variable.Slot),
            ExistsExpression exists => planExists(exists),
            CallExpression call when WorksOnText(call) && call.Mentioned.ToArray() is [var slot] =>
                Remember(slots, slot, CompileCall(call)),
            CallExpression call => CompileCall(call),
            _ => throw new ArgumentOutOfRangeException(nameof(expression)),
        };
    }

    /// <summary>Compiles for the effective boolean value: true, false or an error.</summary>
    public Evaluator CompileCondition(QueryExpression expression) =>
        IsBoolean(expression) ? Compile(expression) : Logic.EffectiveBoolean(run, Compile(expression));

    private static bool IsBoolean(QueryExpression expression) => expression is ExistsExpression or CallExpression
    {
        Function: Function.Or or Function.And or Function.Not or Function.Bound or Function.In or Function.SameTerm
            or Function.Equal or Function.Less or Function.LessOrEqual or Function.Greater or Function.GreaterOrEqual
            or Function.IsNumeric or Function.IsIri or Function.IsLiteral
            or Function.Contains or Function.StartsWith or Function.EndsWith or Function.Regex,
    };

    private static bool MakesText(QueryExpression expression) =>
        expression is CallExpression { Function: Function.Str or Function.Concat or Function.LowerCase or Function.Replace };

    private static bool WorksOnText(CallExpression call) => call switch
    {
        { Function: Function.Contains or Function.StartsWith or Function.EndsWith or Function.Regex } => true,
        { Function: Function.Equal or Function.In } => MakesText(call.Arguments[0]),
        _ => MakesText(call),
    };

    private static Evaluator Always(Value value) => () => value;

    private static Evaluator Read(Value[] slots, int slot) => () => slots[slot];

    // Names and other texts repeat from element to element. A small direct-mapped cache costs little where they do not.
    private static Evaluator Remember(Value[] slots, int slot, Evaluator compute)
    {
        const int Size = 256;
        Value[]? pairs = null;
        return () =>
        {
            var input = slots[slot];
            if (!input.IsBound)
            {
                return compute();
            }

            pairs ??= new Value[Size * 2];
            var place = (int)(((ulong)input.Bits * 0x9E3779B97F4A7C15) >> 56) * 2;
            if (pairs[place] != input)
            {
                var result = compute();
                pairs[place] = input;
                pairs[place + 1] = result;
            }

            return pairs[place + 1];
        };
    }

    private Evaluator CompileCall(CallExpression call) => (call.Function, call.Arguments) switch
    {
        (Function.Or, var operands) => Logic.Chain(Array.ConvertAll(operands, CompileCondition), decidedBy: Value.True),
        (Function.And, var operands) => Logic.Chain(Array.ConvertAll(operands, CompileCondition), decidedBy: Value.False),
        (Function.Not, [var operand]) => Logic.Not(CompileCondition(operand)),
        (Function.If, [var test, var then, var otherwise]) => Logic.If(CompileCondition(test), Compile(then), Compile(otherwise)),
        (Function.Coalesce, var choices) => Logic.Coalesce(Array.ConvertAll(choices, Compile)),
        (Function.Bound, [VariableExpression variable]) => Logic.Bound(slots, variable.Slot),

        (Function.Equal or Function.In, [var text, _, ..] all) when MakesText(text) && TextConstants(all[1..]) is { } choices =>
            Strings.IsOneOf(CompileText(text), choices),
        (Function.Equal, [CallExpression { Function: Function.Datatype, Arguments: [var value] }, ConstantExpression iri])
            when iri.Term.Kind == TermKind.Iri => Terms.HasDatatype(run, Compile(value), iri.Term.Text),
        (Function.Equal, [VariableExpression variable, ConstantExpression { Term.Form: TermForm.Text } text]) =>
            Comparisons.IsText(run, slots, variable.Slot, run.ValueOf(text.Term)),
        (Function.Equal, [var left, var right]) => Comparisons.Equal(run, Compile(left), Compile(right)),
        (Function.In, var all) => Comparisons.In(run, Compile(all[0]), Array.ConvertAll(all[1..], Compile)),
        (Function.SameTerm, [var left, var right]) => Comparisons.SameTerm(Compile(left), Compile(right)),
        (Function.Less, [var left, var right]) => Comparisons.Less(run, Compile(left), Compile(right), orEqual: false),
        (Function.LessOrEqual, [var left, var right]) => Comparisons.Less(run, Compile(left), Compile(right), orEqual: true),
        (Function.Greater, [var left, var right]) => Comparisons.Less(run, Compile(right), Compile(left), orEqual: false),
        (Function.GreaterOrEqual, [var left, var right]) => Comparisons.Less(run, Compile(right), Compile(left), orEqual: true),

        (Function.Add or Function.Subtract or Function.Multiply or Function.Divide, [var left, var right]) =>
            Numbers.Arithmetic(call.Function, Compile(left), Compile(right)),
        (Function.Abs, [var number]) => Numbers.Abs(Compile(number)),
        (Function.Round, [var number]) => Numbers.Round(Compile(number)),
        (Function.ToDouble, [CallExpression { Function: Function.Str, Arguments: [var value] }]) =>
            Numbers.ParseLexicalForm(run, Compile(value)),
        (Function.ToDouble, [var value]) => Numbers.Cast(run, Compile(value)),

        (Function.Datatype, [var value]) => Terms.Datatype(run, Compile(value)),
        (Function.IsNumeric, [var value]) => Terms.IsNumeric(Compile(value)),
        (Function.IsIri, [var value]) => Terms.Is(run, Compile(value), TermKind.Iri),
        (Function.IsLiteral, [var value]) => Terms.Is(run, Compile(value), TermKind.Literal),

        (Function.Length, [var text]) => Strings.Length(CompileText(text)),
        (Function.Contains or Function.StartsWith or Function.EndsWith, [var text, var part]) =>
            Strings.Search(call.Function, CompileText(text), CompileText(part)),
        (Function.Regex, [var text, var pattern, .. var flags]) =>
            Regexes.IsMatch(run, CompileText(text), CompileText(pattern), CompileFlags(flags)),
        _ when MakesText(call) => Strings.Intern(run, CompileText(call)),
        _ => throw new ArgumentOutOfRangeException(nameof(call)),
    };

    private TextEvaluator CompileText(QueryExpression expression)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return expression switch
        {
            ConstantExpression { Term.Form: TermForm.Text } constant => Strings.Always(constant.Term.Text),
            CallExpression { Function: Function.Str, Arguments: [var value] } => Strings.LexicalForm(run, Compile(value)),
            CallExpression { Function: Function.Concat } call => Strings.Concat(Array.ConvertAll(call.Arguments, CompileText)),
            CallExpression { Function: Function.LowerCase, Arguments: [var text] } => Strings.LowerCase(CompileText(text)),
            CallExpression { Function: Function.Replace, Arguments: [var text, var pattern, var replacement] }
                when TextConstants([pattern, replacement]) is [Strings.TrimPattern, ""] => Strings.Trim(CompileText(text)),
            CallExpression { Function: Function.Replace, Arguments: [var text, var pattern, var replacement, .. var flags] } =>
                Regexes.Replace(run, CompileText(text), CompileText(pattern), CompileText(replacement), CompileFlags(flags)),
            _ => Strings.PlainText(run, Compile(expression)),
        };
    }

    private TextEvaluator CompileFlags(QueryExpression[] flags) => flags is [var given] ? CompileText(given) : Strings.Always("");

    private static string[]? TextConstants(QueryExpression[] expressions) =>
        Array.TrueForAll(expressions, expression => expression is ConstantExpression { Term.Form: TermForm.Text })
            ? Array.ConvertAll(expressions, expression => ((ConstantExpression)expression).Term.Text)
            : null;
}

using RuleCompiler.Language.Logic;

namespace RuleCompiler.Sparql;

/// <summary>A SPARQL expression. Its operators fold constants, so that no query shows <c>true &amp;&amp; ...</c>.</summary>
internal abstract record Expression
{
    public static Expression True { get; } = new BooleanLiteral(true);

    public static Expression False { get; } = new BooleanLiteral(false);

    public static implicit operator Expression(string text) => new TextLiteral(text);

    public static implicit operator Expression(double number) => new NumberLiteral(number);

    public static Expression operator &(Expression left, Expression right) => All([left, right]);

    public static Expression operator |(Expression left, Expression right) => Any([left, right]);

    public static Expression operator !(Expression operand) => operand switch
    {
        BooleanLiteral literal => new BooleanLiteral(!literal.Value),
        Negation negation => negation.Operand,
        Infix { Operator: "&&" } and => Any(and.Operands.Select(part => !part)),
        Infix { Operator: "||" } or => All(or.Operands.Select(part => !part)),
        Infix { Operator: "=" } equal => equal with { Operator = "!=" },
        Infix { Operator: "!=" } unequal => unequal with { Operator = "=" },
        _ => new Negation(operand),
    };

    public static Expression All(IEnumerable<Expression> operands) => Connect("&&", True, operands);

    public static Expression Any(IEnumerable<Expression> operands) => Connect("||", False, operands);

    public static Expression If(Expression condition, Expression then, Expression otherwise) => condition switch
    {
        _ when condition == True || then == otherwise => then,
        _ when condition == False => otherwise,
        Negation negation => new Call("IF", negation.Operand, otherwise, then),
        _ => new Call("IF", condition, then, otherwise),
    };

    public static Expression Coalesce(params IReadOnlyList<Expression> options) =>
        options is [var only] ? only : new Call("COALESCE", options);

    public Expression Op(string symbol, Expression right) => new Infix(symbol, [this, right]);

    protected static int HashOf(IReadOnlyList<Expression> parts)
    {
        var hash = new HashCode();
        foreach (var part in parts)
        {
            hash.Add(part);
        }

        return hash.ToHashCode();
    }

    private static Expression Connect(string symbol, Expression neutral, IEnumerable<Expression> operands)
    {
        var flat = operands
            .SelectMany(operand => operand is Infix infix && infix.Operator == symbol ? infix.Operands : [operand])
            .Where(operand => operand != neutral)
            .Distinct()
            .ToList();
        return flat switch
        {
            [] => neutral,
            [var only] => only,
            _ => flat.Find(operand => operand is BooleanLiteral) ?? new Infix(symbol, flat),
        };
    }
}

internal sealed record Var(string Name) : Expression
{
    public Expression IsBound => new Call("BOUND", this);
}

internal sealed record Iri(string Value) : Expression;

/// <summary>A property path, which stands only as the predicate of a triple.</summary>
internal sealed record PropertyPath(EdgePath Path) : Expression;

internal sealed record TextLiteral(string Value) : Expression;

internal sealed record NumberLiteral(double Value, bool IsExact = false) : Expression;

internal sealed record BooleanLiteral(bool Value) : Expression;

internal sealed record Negation(Expression Operand) : Expression;

internal sealed record Exists(IReadOnlyList<Pattern> Patterns) : Expression;

internal sealed record Infix(string Operator, IReadOnlyList<Expression> Operands) : Expression
{
    private readonly int _operandsHash = HashOf(Operands);

    public bool Equals(Infix? other) =>
        ReferenceEquals(this, other) || (other?.Operator == Operator && Operands.SequenceEqual(other.Operands));

    public override int GetHashCode() => HashCode.Combine(Operator, _operandsHash);
}

/// <summary>A built-in function or an aggregate by its name, or a cast by its IRI.</summary>
internal sealed record Call(string Function, params IReadOnlyList<Expression> Arguments) : Expression
{
    private readonly int _argumentsHash = HashOf(Arguments);

    /// <summary><c>COUNT(*)</c>.</summary>
    public static Call CountRows { get; } = new("COUNT");

    public bool Equals(Call? other) =>
        ReferenceEquals(this, other) || (other?.Function == Function && Arguments.SequenceEqual(other.Arguments));

    public override int GetHashCode() => HashCode.Combine(Function, _argumentsHash);
}

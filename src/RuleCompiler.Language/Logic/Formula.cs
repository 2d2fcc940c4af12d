namespace RuleCompiler.Language.Logic;

/// <summary>Something that is true, false or unknown.</summary>
internal abstract record Formula : Node
{
    public static Formula True { get; } = new And([]);

    public static Formula False { get; } = new Or([]);

    /// <summary>The formula in the sentence's words. It is empty for what the sentence only implies.</summary>
    public abstract string Wording { get; }

    /// <summary>How the wording begins, if it is that of one clause without a subject.</summary>
    public Opening? Opening { get; init; }

    public static Formula All(params IEnumerable<Formula> formulas)
    {
        List<Formula> operands = [.. formulas.SelectMany(formula => formula.Conjuncts)];
        return operands is [var only] ? only : new And(operands);
    }

    public static Formula Any(params IEnumerable<Formula> formulas)
    {
        List<Formula> operands = [.. formulas.SelectMany(formula => (formula as Or)?.Operands ?? [formula])];
        return operands is [var only] ? only : new Or(operands);
    }

    public IReadOnlyList<Formula> Conjuncts => (this as And)?.Operands ?? [this];

    /// <summary>The atoms outside any quantifier, each with whether an even number of negations stands above it.</summary>
    public IEnumerable<(Atom Atom, bool IsPositive)> Atoms(bool isPositive = true) => this is Atom atom
        ? [(atom, isPositive)]
        : Children.OfType<Formula>().SelectMany(child => child.Atoms(isPositive != this is Not));

    /// <summary>The most formulas whose conjunction is this one, found through definitions and negations too.</summary>
    public IEnumerable<Formula> Split() => this switch
    {
        And and => and.Operands.SelectMany(operand => operand.Split()),
        NamedFormula defined => defined.Body.Split(),
        Not { Operand: Not twice } => twice.Operand.Split(),
        Not { Operand: NamedFormula defined } => new Not(defined.Body).Split(),
        Not { Operand: Or or } => or.Operands.SelectMany(operand => new Not(operand).Split()),
        _ => [this],
    };
}

internal sealed record And(IReadOnlyList<Formula> Operands) : Formula
{
    public override IEnumerable<Node> Children => Operands;

    public override string Wording =>
        string.Join(" and ", Operands.Select(operand => operand.Wording).Where(words => words.Length > 0));

    public override Node Rewrite(IRewriter rewriter) => Operands.Count == 0 ? this : All(Operands.Select(rewriter.Replace));
}

internal sealed record Or(IReadOnlyList<Formula> Operands) : Formula
{
    public override IEnumerable<Node> Children => Operands;

    public override string Wording => $"({string.Join(" or ", Operands.Select(operand => operand.Wording))})";

    public override Node Rewrite(IRewriter rewriter) => Operands.Count == 0 ? this : Any(Operands.Select(rewriter.Replace));
}

/// <param name="Operand">What is negated.</param>
/// <param name="Clause">The clause, if the negation is part of one, as in <c>notequals</c>. No quantifier goes inside it.</param>
internal sealed record Not(Formula Operand, string? Clause = null) : Formula
{
    public override IEnumerable<Node> Children => [Operand];

    public override string Wording => Clause ?? $"not ({Operand.Wording})";

    public override Node Rewrite(IRewriter rewriter) => this with { Operand = rewriter.Replace(Operand) };
}

/// <summary>A definition or another item, written out. Reasons speak of it as a whole.</summary>
/// <param name="Clause">The words that stand for it.</param>
/// <param name="Subject">The element that it is about.</param>
/// <param name="Body">What it means.</param>
/// <param name="IfFalse">What to say of the subject if it is false and should be true.</param>
/// <param name="IfTrue">What to say of the subject if it is true and should be false.</param>
internal sealed record NamedFormula(string Clause, Variable Subject, Formula Body, string IfFalse = "", string IfTrue = "")
    : Formula
{
    /// <summary>What a reason shows of the subject, if anything.</summary>
    public Evidence? Evidence { get; init; }

    public override IEnumerable<Node> Children => [Body];

    public override bool HasImpliedChildren => true;

    public override string Wording => Clause;

    protected override IEnumerable<Variable> Named => [Subject];

    public override Node Rewrite(IRewriter rewriter) =>
        this with { Subject = rewriter.Replace(Subject), Body = rewriter.Replace(Body) };
}

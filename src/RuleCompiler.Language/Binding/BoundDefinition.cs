using System.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Symbols;

namespace RuleCompiler.Language.Binding;

/// <summary>What a symbol says of an element, for which <paramref name="parameter"/> stands.</summary>
internal sealed class BoundDefinition(DeclaredSymbol symbol, Variable parameter, Node body)
{
    private bool? _mentionsParameter;

    public DeclaredSymbol Symbol => symbol;

    public Variable Parameter => parameter;

    /// <summary>A formula or a term, which may refer to further definitions.</summary>
    public Node Body => body;

    /// <summary>Gives the dimension and the unit of a body that is a term.</summary>
    public BoundValue? Value { get; init; }

    public bool MentionsParameter => _mentionsParameter ??= body.Mentions(parameter);
}

/// <summary>A node that stands for a definition, said of one element, until <see cref="DefinitionWriter"/> replaces it.</summary>
internal interface IDefinitionUse
{
    BoundDefinition Definition { get; }

    Variable Subject { get; }
}

/// <summary>The condition of a concept, of a yes-or-no property or of an item.</summary>
internal sealed record ConditionUse(BoundDefinition Definition, Variable Subject) : Formula, IDefinitionUse
{
    public override string Wording => Definition.Symbol.Name;

    protected override IEnumerable<Variable> Named => Definition.MentionsParameter ? [Subject] : [];

    public override Node Rewrite(IRewriter rewriter) => throw new UnreachableException("A use is written out, not copied.");
}

/// <summary>The formula of a property.</summary>
internal sealed record FormulaUse(BoundDefinition Definition, Variable Subject)
    : Term(((Term)Definition.Body).Kind), IDefinitionUse
{
    protected override IEnumerable<Variable> Named => Definition.MentionsParameter ? [Subject] : [];

    public override Node Rewrite(IRewriter rewriter) => throw new UnreachableException("A use is written out, not copied.");
}

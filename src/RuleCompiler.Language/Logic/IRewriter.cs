namespace RuleCompiler.Language.Logic;

/// <summary>Says what takes the place of each part when a node is copied by <see cref="Node.Rewrite"/>.</summary>
internal interface IRewriter
{
    Variable Replace(Variable variable);

    T Replace<T>(T node)
        where T : Node;
}

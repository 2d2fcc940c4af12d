using RuleCompiler.Language.Logic;

namespace RuleCompiler.Language.Binding;

/// <summary>
/// The pass after binding: replaces each use of a definition by its body, so that the back end meets no symbols.
/// <see cref="Expansion"/> has already refused what would grow too large.
/// </summary>
internal sealed class DefinitionWriter : IRewriter
{
    // A part that several places share stays shared, as the back end evaluates it once.
    private readonly Dictionary<Node, Node> _written = new(ReferenceEqualityComparer.Instance);

    // Null outside any definition, where variables stay themselves. Inside one, each use gets variables of its own.
    private readonly Dictionary<Variable, Variable>? _variables;

    private DefinitionWriter(IDefinitionUse? use = null, Variable? subject = null)
    {
        if (use is not null && subject is not null)
        {
            _variables = new() { [use.Definition.Parameter] = subject };
        }
    }

    public static T WriteOut<T>(T node)
        where T : Node => new DefinitionWriter().Replace(node);

    public static BoundRule WriteOut(BoundRule rule)
    {
        var writer = new DefinitionWriter();
        return rule with
        {
            Domains = [.. rule.Domains.Select(domain => domain.Rewrite(writer))],
            Condition = writer.Replace(rule.Condition),
            Requirement = writer.Replace(rule.Requirement),
        };
    }

    public Variable Replace(Variable variable)
    {
        if (_variables is null)
        {
            return variable;
        }

        if (!_variables.TryGetValue(variable, out var own))
        {
            _variables[variable] = own = variable.Copy();
        }

        return own;
    }

    public T Replace<T>(T node)
        where T : Node
    {
        if (!_written.TryGetValue(node, out var written))
        {
            written = node is IDefinitionUse use
                ? new DefinitionWriter(use, Replace(use.Subject)).Replace(use.Definition.Body)
                : node.Rewrite(this);
            _written[node] = written;
        }

        return (T)written;
    }
}

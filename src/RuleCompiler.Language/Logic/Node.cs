using RuleCompiler.Schema;

namespace RuleCompiler.Language.Logic;

/// <summary>An element that a rule speaks of. Two variables are the same only if they are the same object.</summary>
/// <param name="name">The sentence's word for it.</param>
/// <param name="concept">The concept that it belongs to, for reasons.</param>
/// <param name="ifcClass">The class over which it ranges.</param>
internal sealed class Variable(string name, string concept, IfcClass ifcClass)
{
    public string Name => name;

    public string Concept => concept;

    public IfcClass Class => ifcClass;

    /// <summary>The classes that its concept's elements can have. For a union these are fewer than it ranges over.</summary>
    public IReadOnlyList<IfcClass> MemberClasses { get; init; } = [ifcClass];

    /// <summary>Another element of the same sort.</summary>
    public Variable Copy() => new(name, concept, ifcClass) { MemberClasses = MemberClasses };

    public override string ToString() => name;
}

/// <summary>A part of a bound rule: a formula, a term or a scope.</summary>
internal abstract record Node
{
    public virtual IEnumerable<Node> Children => [];

    /// <summary>Whether its children come from definitions, and are not what the sentence itself says.</summary>
    public virtual bool HasImpliedChildren => false;

    /// <summary>Whether a query states its children twice, which counts towards the limits on a rule's size.</summary>
    public virtual bool StatesChildrenTwice => false;

    /// <summary>The path that this node itself follows, if any.</summary>
    public virtual EdgePath? FollowedPath => null;

    /// <summary>The variables that this node itself names, apart from those of its children.</summary>
    protected virtual IEnumerable<Variable> Named => [];

    /// <summary>The same node, with each variable and child replaced.</summary>
    public abstract Node Rewrite(IRewriter rewriter);

    /// <summary>In the order of their first mention.</summary>
    public virtual IEnumerable<Variable> FreeVariables() =>
        Named.Concat(Children.SelectMany(child => child.FreeVariables())).Distinct();

    public bool Mentions(Variable variable) => FreeVariables().Contains(variable);

    /// <summary>Each node before its children, and those in order.</summary>
    public IEnumerable<Node> DescendantsAndSelf()
    {
        var waiting = new Stack<Node>([this]);
        while (waiting.TryPop(out var node))
        {
            yield return node;
            foreach (var child in node.Children.Reverse())
            {
                waiting.Push(child);
            }
        }
    }
}

/// <summary>
/// What a variable ranges over: every element of its class, or those that a link reaches from an earlier variable.
/// Where the model may have left a link unrecorded, the variable is also bound to a stand-in, of which everything is unknown.
/// </summary>
internal sealed record Domain(Variable Variable, Related? Link = null)
{
    public Domain Rewrite(IRewriter rewriter) => new(rewriter.Replace(Variable), Link is null ? null : rewriter.Replace(Link));
}

/// <summary>The bindings of some variables for which a formula holds.</summary>
/// <param name="Domains">The variables.</param>
/// <param name="Where">The formula.</param>
/// <param name="Value">What an aggregate takes from each binding.</param>
internal sealed record Scope(IReadOnlyList<Domain> Domains, Formula Where, Term? Value = null) : Node
{
    public override IEnumerable<Node> Children =>
        Domains.Select(domain => (Node?)domain.Link).Append(Where).Append(Value).OfType<Node>();

    public override IEnumerable<Variable> FreeVariables() =>
        base.FreeVariables().Except(Domains.Select(domain => domain.Variable));

    public override Node Rewrite(IRewriter rewriter) =>
        new Scope(
            [.. Domains.Select(domain => domain.Rewrite(rewriter))],
            rewriter.Replace(Where),
            Value is null ? null : rewriter.Replace(Value));
}

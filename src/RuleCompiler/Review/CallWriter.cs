using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Review;

/// <summary>Puts a call in place of each use of a term, and notes the terms that have no symbol to be found by.</summary>
internal sealed class CallWriter(CallingPack pack) : IRewriter
{
    private readonly ILookup<string, VerbSymbol> _verbs =
        pack.Symbols.OfType<VerbSymbol>().ToLookup(verb => verb.Name, Name.Comparer);

    private readonly HashSet<Property> _stored = new(
        pack.Symbols.OfType<PropertySymbol>().Select(symbol => symbol.Meaning).OfType<Stored>().Select(each => each.Property),
        ReferenceEqualityComparer.Instance);

    // A part that several places share stays shared, as the back end evaluates it once.
    private readonly Dictionary<Node, Node> _written = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Variable, Variable> _renamed = [];

    /// <summary>The attributes, measures and kinds from dictionaries that were called.</summary>
    public HashSet<Property> OtherProperties { get; } = [];

    public HashSet<ProjectValue> Parameters { get; } = [];

    public HashSet<OrderEntry> Orders { get; } = [];

    public static Callee CalleeOf(Symbol symbol) => new(symbol is VerbSymbol ? "verb" : symbol.Kind, symbol.Name);

    public static Callee CalleeOf(Property property) => new("property", property.Name);

    public static Callee CalleeOf(ProjectValue parameter) => new("parameter", parameter.Name);

    public static Callee CalleeOf(OrderEntry order) => new("order", order.Name.Text);

    /// <summary>The body of a definition, said of an element. Each definition can be asked for once.</summary>
    public Node BodyOf(BoundDefinition definition, Variable subject)
    {
        _renamed[definition.Parameter] = subject;
        return Replace(definition.Body);
    }

    public Variable Replace(Variable variable) => _renamed.GetValueOrDefault(variable, variable);

    public T Replace<T>(T node)
        where T : Node
    {
        if (!_written.TryGetValue(node, out var written))
        {
            _written[node] = written = Write(node);
        }

        return (T)written;
    }

    private Node Write(Node node) => node switch
    {
        // Other concepts are calls already, so this is the condition of the one that is being shown.
        ConditionUse { Definition.Symbol: ConceptSymbol } own => BodyOf(own.Definition, Replace(own.Subject)),
        ConditionUse use => new ConditionCall($"is {use.Wording}", CalleeOf(use.Definition.Symbol), Replace(use.Subject)),
        FormulaUse use => new ValueCall(CalleeOf(use.Definition.Symbol), use.Kind, Replace(use.Subject)),
        PropertyRead read when IsCalled(read.Property) => Call(read),
        HasValue { Read: var read } when IsCalled(read.Property) => Presence(read),
        ProjectValue parameter => Call(parameter),
        Comparison { Order: { } order } comparison => Call(comparison, order),
        Related related => (Related)related.Rewrite(this) with { Path = Call(related.Verb, related.Path) },
        _ => node.Rewrite(this),
    };

    // Reading a text attribute is as short as a call.
    private bool IsCalled(Property property) =>
        _stored.Contains(property) || property is not { Kind: ValueKind.Text, Sources: [{ Kind: SourceKind.Attribute }] };

    private ValueCall Call(PropertyRead read)
    {
        var property = read.Property;
        if (!_stored.Contains(property))
        {
            OtherProperties.Add(property);
        }

        return new(CalleeOf(property), property.Kind, Replace(read.Variable)) { IsAlwaysKnown = property.IsAlwaysKnown };
    }

    private ConditionCall Presence(PropertyRead read)
    {
        var value = Call(read);
        return new($"{value.Callee.Name} exists", value.Callee with { Kind = "exists" }, value.Subject);
    }

    private ValueCall Call(ProjectValue parameter)
    {
        Parameters.Add(parameter);
        return new(CalleeOf(parameter), parameter.Kind, Subject: null);
    }

    private ConditionCall Call(Comparison comparison, RatingOrder order)
    {
        var entry = pack.Layer.Visible.SelectMany(layer => layer.Orders.Values).First(each => each.Order == order);
        Orders.Add(entry);
        var limits = comparison.Right.Select(side => Replace(side.Term));
        return new($"{entry.Name.Text} {comparison.Operator}", CalleeOf(entry), Subject: null)
        {
            Arguments = [Replace(comparison.Left.Term), new TextConstant($"{comparison.Operator}"), .. limits],
        };
    }

    private EdgePath Call(string verb, EdgePath path) =>
        _verbs[verb].FirstOrDefault(symbol => symbol.Entry.Path == path) is { } defined ? new PathCall(CalleeOf(defined)) : path;
}

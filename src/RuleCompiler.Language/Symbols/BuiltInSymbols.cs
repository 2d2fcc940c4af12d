using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Maps;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Symbols;

internal sealed class ClassSymbol(IfcClass ifcClass) : Symbol(ifcClass.Name)
{
    public IfcClass Class => ifcClass;

    public override string Kind => "class";
}

internal sealed class AttributeSymbol(IfcAttribute attribute) : Symbol(attribute.Name), IValueSymbol
{
    public PropertyMeaning Meaning { get; } = new Stored(KnownSource.PropertyOf(attribute));

    public override string Kind => "attribute";

    Symbol IValueSymbol.Symbol => this;
}

/// <summary>An edge of the graph, whose name is a verb without any map.</summary>
internal sealed class EdgeSymbol(Edge edge) : Symbol(edge.ToString())
{
    public Edge Edge => edge;

    public override string Kind => "edge";
}

/// <summary>Makes the symbols that no pack declares, each when it is first needed.</summary>
internal sealed class BuiltInSymbols
{
    private readonly Dictionary<object, Symbol> _symbols = [];

    public ClassSymbol Of(IfcClass ifcClass) => Intern(ifcClass, () => new ClassSymbol(ifcClass));

    public AttributeSymbol Of(IfcAttribute attribute) => Intern(attribute, () => new AttributeSymbol(attribute));

    public EdgeSymbol Of(Edge edge) => Intern(edge, () => new EdgeSymbol(edge));

    private T Intern<T>(object key, Func<T> create)
        where T : Symbol
    {
        if (!_symbols.TryGetValue(key, out var symbol))
        {
            _symbols[key] = symbol = create();
        }

        return (T)symbol;
    }
}

using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Symbols;

/// <summary>What a word means. A compilation has one symbol for each definition, so symbols compare by reference.</summary>
internal abstract class Symbol(string name)
{
    public string Name => name;

    /// <summary>What messages call this sort of symbol, such as "concept".</summary>
    public abstract string Kind { get; }

    /// <summary>Tells it from other symbols of its name: "width of Door".</summary>
    public virtual string FullName => Name;

    /// <summary>Null for what the IFC schema or the graph's vocabulary defines.</summary>
    public virtual Location? DefinedAt => null;

    public override string ToString() => $"{Kind} {FullName}";
}

/// <summary>A symbol that a map or a rule file declares.</summary>
internal abstract class DeclaredSymbol(Name declaration, Layer home) : Symbol(declaration.Text)
{
    /// <summary>Its name as written. The entries of one property share it.</summary>
    public Name Declaration => declaration;

    /// <summary>The layer in which the words of its definition are looked up.</summary>
    public Layer Home => home;

    public override Location DefinedAt => declaration.Location;
}

/// <summary>A symbol that gives an element a value: a map's property or an IFC attribute.</summary>
internal interface IValueSymbol
{
    Symbol Symbol { get; }

    /// <summary>Null if the entry has a mistake.</summary>
    PropertyMeaning? Meaning { get; }
}

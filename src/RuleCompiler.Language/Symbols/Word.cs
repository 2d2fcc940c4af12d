using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Symbols;

/// <summary>A name, with the layer in which it was written and so is looked up.</summary>
/// <param name="Name">The name.</param>
/// <param name="Home">The layer.</param>
/// <param name="User">The symbol whose definition holds it. Without one, looking the word up records no reference.</param>
internal sealed record Word(Name Name, Layer Home, DeclaredSymbol? User = null)
{
    public string Text => Name.Text;

    public Location Location => Name.Location;

    public static Word In(DeclaredSymbol user, Name name) => new(name, user.Home, user);
}

/// <summary>A place in the definition of <paramref name="User"/> at which a word means <paramref name="Symbol"/>.</summary>
internal sealed record SymbolReference(Location Location, Symbol Symbol, DeclaredSymbol User);

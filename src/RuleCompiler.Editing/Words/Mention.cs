using RuleCompiler.Editing.Documents;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Editing.Words;

/// <summary>A word in a file, with one of its meanings.</summary>
internal sealed record Mention(Document Document, Location Location, Symbol Symbol)
{
    public TextRange Range => Document.Lines.RangeOf(Location);

    /// <summary>Where the symbol's name is written in its definition. Null for what IFC defines.</summary>
    public Location? Declaration => (Symbol as DeclaredSymbol)?.Declaration.Location ?? Symbol.DefinedAt;

    public bool IsDeclaration => Declaration == Location;

    /// <summary>The same in every compilation, and for all the entries that one pack has for a property or a verb.</summary>
    public string Identity => Symbol switch
    {
        LocalSymbol or ElementSymbol => $"{Symbol.Kind} {Symbol.DefinedAt}",
        DeclaredSymbol declared => $"{Symbol.GetType().Name} {Symbol.Name.ToUpperInvariant()} {declared.Home.PackName}",
        _ => Symbol.ToString(),
    };
}

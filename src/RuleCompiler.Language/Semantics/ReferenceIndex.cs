using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Semantics;

/// <summary>The references that binding recorded, by place, by symbol and by user.</summary>
internal sealed class ReferenceIndex
{
    private readonly ILookup<string, (Location Location, Symbol Symbol)> _byFile;
    private readonly ILookup<Symbol, Location> _bySymbol;
    private readonly ILookup<Symbol, Symbol> _byUser;

    public ReferenceIndex(IEnumerable<SymbolReference> references, IEnumerable<DeclaredSymbol> declared)
    {
        var ordered = references
            .OrderBy(reference => reference.Location.File, StringComparer.Ordinal)
            .ThenBy(reference => Start(reference.Location))
            .ToList();
        var declarations = declared.SelectMany(WithParameters).Select(symbol => (symbol.Declaration.Location, (Symbol)symbol));
        _byFile = ordered.Select(reference => (reference.Location, reference.Symbol))
            .Concat(declarations)
            .ToLookup(word => word.Location.File);
        _bySymbol = ordered.ToLookup(reference => reference.Symbol, reference => reference.Location);
        _byUser = ordered.ToLookup(reference => (Symbol)reference.User, reference => reference.Symbol);
    }

    /// <summary>A caret just after a word is still at it.</summary>
    public IReadOnlyList<Symbol> At(string file, int line, int column)
    {
        var caret = new Location(file, line, column, line, column);
        return [.. _byFile[file].Where(word => Encloses(word.Location, caret)).Select(word => word.Symbol).Distinct()];
    }

    public IEnumerable<(Location Location, Symbol Symbol)> In(string file) => _byFile[file];

    public IReadOnlyList<Location> To(Symbol symbol)
    {
        var declaration = (symbol as DeclaredSymbol)?.Declaration.Location;
        return [.. _bySymbol[symbol].Where(location => location != declaration).Distinct()];
    }

    public IReadOnlyList<Symbol> UsedBy(Symbol user) => WithoutLocals(_byUser[user]);

    public IReadOnlyList<Symbol> Within(Location stretch) =>
        WithoutLocals(_byFile[stretch.File].Where(word => Encloses(stretch, word.Location)).Select(word => word.Symbol));

    private static List<Symbol> WithoutLocals(IEnumerable<Symbol> symbols) =>
        [.. symbols.Where(symbol => symbol is not LocalSymbol).Distinct()];

    private static IEnumerable<DeclaredSymbol> WithParameters(DeclaredSymbol symbol) =>
        symbol is TemplateSymbol template ? [template, .. template.Parameters] : [symbol];

    private static bool Encloses(Location outer, Location inner) =>
        Start(outer).CompareTo(Start(inner)) <= 0 && End(inner).CompareTo(End(outer)) <= 0;

    private static (int Line, int Column) Start(Location location) => (location.Line, location.Column);

    private static (int Line, int Column) End(Location location) => (location.EndLine, location.EndColumn);
}

using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Binding;

/// <summary>The parameters of a pack and its imports, with the values that maps give them. One name is one parameter.</summary>
internal sealed class ParameterValues(DiagnosticBag diagnostics)
{
    private readonly OrderedDictionary<string, (PropertySymbol Symbol, Given Given)> _declared = new(Name.Comparer);
    private readonly Dictionary<string, (Constant Value, string Origin)> _set = new(Name.Comparer);
    private readonly List<Diagnostic> _undeclared = [];

    /// <summary>An error for each value of a parameter that this pack lacks. Another pack of the check may have it.</summary>
    public IReadOnlyList<Diagnostic> Undeclared => _undeclared;

    public IReadOnlyList<ParameterEntry> Entries => [.. _declared.Values.Select(each => Entry(each.Symbol.Name, each.Given))];

    /// <param name="layers">Nearest first.</param>
    public void Read(IReadOnlyList<Layer> layers)
    {
        foreach (var symbol in layers.Reverse().SelectMany(layer => layer.Properties).SelectMany(entries => entries))
        {
            if (symbol.Meaning is Given given && !_declared.TryAdd(symbol.Name, (symbol, given)))
            {
                diagnostics.Add(MapDiagnostics.Duplicate(symbol.DefinedAt, symbol.Name, _declared[symbol.Name].Symbol.DefinedAt));
            }
        }

        foreach (var (name, written) in layers.SelectMany(layer => layer.Settings.Values))
        {
            if (!_declared.TryGetValue(name.Text, out var declared))
            {
                _undeclared.Add(TableDiagnostics.UnknownParameter(name.Location, name.Text, _declared.Keys));
            }
            else if (ParameterReader.Value(name.Text, declared.Given.Domain, written, diagnostics) is { } value)
            {
                _set.TryAdd(name.Text, (value, Path.GetFileName(name.Location.File)));
            }
        }
    }

    public BoundValue Bind(string name, Given given, Location at)
    {
        var domain = given.Domain;
        var side = new Side(new ProjectValue(name, domain.Kind, Current(name, given).Value), name);
        return new(side, domain.Unit.Dimension, domain.Unit, at) { Choices = domain.Choices };
    }

    private (Constant? Value, string Origin) Current(string name, Given given) =>
        _set.TryGetValue(name, out var set) ? set : (given.Default, ParameterEntry.DefaultOrigin);

    private ParameterEntry Entry(string name, Given given)
    {
        var domain = given.Domain;
        var entry = new ParameterEntry(name, $"{domain.Kind}".ToLowerInvariant(), domain.Unit.Display?.Symbol, domain.Choices);
        return Current(name, given) is ({ } value, var origin)
            ? entry with { Value = domain.Show(value), Origin = origin }
            : entry;
    }
}

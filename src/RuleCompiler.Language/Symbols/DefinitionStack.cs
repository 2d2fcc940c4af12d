using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Symbols;

/// <summary>The definitions or imports that are being followed inside each other, to stop cycles and endless chains.</summary>
internal sealed class DefinitionStack(DiagnosticBag diagnostics)
{
    private readonly List<Name> _open = [];
    private readonly long _maxDepth = diagnostics.Limits.SourceNesting.Value;

    public int Depth => _open.Count;

    /// <summary>Whether following some declarations from here, so many deep, would meet no cycle and no limit.</summary>
    public bool HasRoomFor(IReadOnlySet<Name> declarations, int depth) =>
        _open.Count + depth <= _maxDepth && !_open.Exists(declarations.Contains);

    /// <summary>Reads the body of what a name declares, or reports why it cannot and gives null.</summary>
    public T? Inside<T>(Name declaration, Func<T?> read)
        where T : class
    {
        if (_open.IndexOf(declaration) is >= 0 and var start)
        {
            ReportCycle(_open[start..]);
            return null;
        }

        if (_open.Count >= _maxDepth)
        {
            diagnostics.Add(FileDiagnostics.TooDeep(declaration.Location, diagnostics.Limits));
            return null;
        }

        _open.Add(declaration);
        var result = read();
        _open.RemoveAt(_open.Count - 1);
        return result;
    }

    // Wherever a cycle is entered, it is shown from the same member, and so is reported once.
    private void ReportCycle(List<Name> cycle)
    {
        var first = cycle.IndexOf(cycle.MinBy(name => name.Text, StringComparer.Ordinal)!);
        var names = cycle[first..].Concat(cycle[..(first + 1)]).Select(name => name.Text);
        diagnostics.Add(BindingDiagnostics.Cycle(cycle[first].Location, names));
    }
}

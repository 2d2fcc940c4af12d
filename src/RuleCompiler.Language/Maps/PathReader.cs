using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Maps;

/// <summary>Reads a path such as <c>hasPart+/(isContaining|^hosts)</c>, whose operators bind as SPARQL's do.</summary>
internal sealed partial class PathReader
{
    private static readonly Dictionary<string, Edge> Edges = new(
        [
            .. Catalog.Edges.Select(row => KeyValuePair.Create(row.Edge.Name, row.Edge)),
            .. Catalog.Edges.Where(row => row.Alias is not null).Select(row => KeyValuePair.Create(row.Alias!, row.Edge)),
        ],
        Name.Comparer);

    private readonly Queue<string> _tokens;

    private PathReader(IEnumerable<string> tokens) => _tokens = new(tokens);

    public static IEnumerable<string> EdgeNames => Edges.Keys;

    public static Step? FindEdge(string name) => Edges.TryGetValue(name, out var edge) ? new(edge) : null;

    public static EdgePath? Read(Fragment text, DiagnosticBag diagnostics)
    {
        var tokens = Token().Matches(text.Text);
        var whole = text.Locate(0, text.Text.Length);
        var unknown = tokens.Where(token => token.Groups["name"].Success && FindEdge(token.Value) is null).ToList();
        foreach (var token in unknown)
        {
            var at = text.Locate(token.Index, token.Index + token.Length);
            diagnostics.Add(MapDiagnostics.UnknownEdge(at, token.Value, EdgeNames));
        }

        if (tokens.Count > diagnostics.Limits.SourceNesting.Value)
        {
            diagnostics.Add(FileDiagnostics.TooDeep(whole, diagnostics.Limits));
            return null;
        }

        var reader = new PathReader(tokens.Select(token => token.Value));
        if (reader.Alternatives() is { } path && reader._tokens.Count == 0)
        {
            return path;
        }

        if (unknown.Count == 0)
        {
            diagnostics.Add(MapDiagnostics.InvalidPath(whole, text.Text));
        }

        return null;
    }

    private EdgePath? Alternatives()
    {
        var first = Steps();
        if (first is null || !Take("|"))
        {
            return first;
        }

        return Alternatives() is { } rest ? new Alternative(first, rest) : null;
    }

    private EdgePath? Steps()
    {
        var first = Repeated();
        if (first is null || !Take("/"))
        {
            return first;
        }

        return Steps() is { } rest ? new Sequence(first, rest) : null;
    }

    private EdgePath? Repeated()
    {
        if (Take("^"))
        {
            return Repeated()?.Inverse;
        }

        var path = EdgeOrBrackets();
        return path is not null && Take("+") ? new Repetition(path) : path;
    }

    private EdgePath? EdgeOrBrackets()
    {
        if (Take("("))
        {
            var inner = Alternatives();
            return Take(")") ? inner : null;
        }

        return _tokens.TryDequeue(out var name) ? FindEdge(name) : null;
    }

    private bool Take(string symbol) => _tokens.TryPeek(out var next) && next == symbol && _tokens.TryDequeue(out _);

    [GeneratedRegex(@"(?<name>[\w-]+)|\S")]
    private static partial Regex Token();
}

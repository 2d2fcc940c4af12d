using System.Diagnostics;
using System.Globalization;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using static RuleCompiler.Sparql.Layout;

namespace RuleCompiler.Sparql;

/// <summary>The one place where a query becomes text.</summary>
internal sealed class SparqlPrinter
{
    private const int Tightest = 6;

    private readonly SortedSet<string> _prefixes = new(StringComparer.Ordinal);

    private bool IsTight { get; init; }

    public static string Print(Select query, params IEnumerable<string> heading)
    {
        var printer = new SparqlPrinter();
        var body = printer.Query(query);
        var prefixes = printer._prefixes.Select(prefix => (Layout)$"PREFIX {prefix}: <{Namespaces.Expand($"{prefix}:")}>");
        return Lines([.. heading.Select(line => (Layout)Escapes.Comment(line)), .. prefixes, body, ""]).Render();
    }

    /// <summary>A query on few lines, without prefixes and comments.</summary>
    public static string PrintTightly(Select query) => Lines([new SparqlPrinter { IsTight = true }.Query(query), ""]).Render();

    private Layout Query(Select query)
    {
        var columns = query.Columns.Select(column => column.Value is null
            ? Print(column.Name)
            : Join("(", Print(column.Value), " AS ", Print(column.Name), ")"));
        List<Layout> lines =
            [Fill([query.IsDistinct ? "SELECT DISTINCT" : "SELECT", .. columns]), Group("WHERE ", query.Where, mustBreak: true)];
        if (query.GroupBy.Count > 0)
        {
            lines.Add(Fill(["GROUP BY", .. query.GroupBy.Select(key => Print(key))]));
        }

        if (query.Limit is { } limit)
        {
            lines.Add(string.Create(CultureInfo.InvariantCulture, $"LIMIT {limit}"));
        }

        return IsTight ? Join([lines[0], .. lines.Skip(1).Select(line => Join(" ", line))]) : Lines(lines);
    }

    private Layout Group(string keyword, IReadOnlyList<Pattern> patterns, bool mustBreak = false)
    {
        if (patterns is [Select only] && !mustBreak)
        {
            return IsTight
                ? Join(keyword + "{ ", Query(only), " }")
                : Bracket(keyword + "{", [Query(only)], "", "}", mustBreak: true);
        }

        if (IsTight)
        {
            return Bracket(keyword + "{", TightLines(patterns), "", "}", " ", mustBreak);
        }

        List<Layout> lines = [];
        foreach (var (index, pattern) in patterns.Index())
        {
            lines.AddRange(pattern is Comment && index > 0 ? ["", Print(pattern)] : [Print(pattern)]);
        }

        return Bracket(keyword + "{", lines, "", "}", " ", mustBreak || patterns.Any(pattern => pattern is Comment));
    }

    /// <summary>Triples share a line, and so does a filter with the value before it.</summary>
    private List<Layout> TightLines(IEnumerable<Pattern> patterns)
    {
        List<List<Pattern>> lines = [];
        foreach (var pattern in patterns.Where(pattern => pattern is not Comment))
        {
            if ((lines.LastOrDefault()?[^1], pattern) is not ((Triple, Triple) or (Bind, Filter)))
            {
                lines.Add([]);
            }

            lines[^1].Add(pattern);
        }

        return lines.ConvertAll(line => Fill([.. line.Select(Print)]));
    }

    private Layout Print(Pattern pattern) => pattern switch
    {
        Triple { Predicate: Iri { Value: Iris.Type } } typed => Join(Print(typed.Subject), " a ", Print(typed.Object), " ."),
        Triple triple => Join(Print(triple.Subject), " ", Print(triple.Predicate), " ", Print(triple.Object), " ."),
        Optional optional => Group("OPTIONAL ", optional.Patterns),
        Union union => Lines([.. union.Branches.Select((branch, index) => Group(index == 0 ? "" : "UNION ", branch))]),
        Bind bind => Join("BIND (", Print(bind.Value), " AS ", Print(bind.Target), ")"),
        Filter filter => Join("FILTER (", Print(filter.Condition), ")"),
        Comment comment => Escapes.Comment(comment.Text),
        Select => Group("", [pattern]),
        _ => throw new UnreachableException(),
    };

    private Layout Print(Expression expression, int context = 0) => expression switch
    {
        Var variable => $"?{variable.Name}",
        Iri iri => Shorten(iri.Value),
        PropertyPath path => Print(path.Path, 0),
        TextLiteral text => Escapes.Text(text.Value),
        NumberLiteral number => Escapes.Number(number.Value, number.IsExact),
        BooleanLiteral boolean => boolean.Value ? "true" : "false",
        Negation { Operand: Exists exists } => Group("NOT EXISTS ", exists.Patterns),
        Negation negation => Join("!", Print(negation.Operand, Tightest)),
        Exists exists => Group("EXISTS ", exists.Patterns),
        Call { Arguments: [] } count => $"{count.Function}(*)",
        Call { Arguments: [var only] } call => Join($"{Function(call)}(", Print(only), ")"),
        Call call => Bracket($"{Function(call)}(", [.. call.Arguments.Select(argument => Print(argument))], ",", ")"),
        Infix infix => Print(infix, context),
        _ => throw new UnreachableException(),
    };

    // Operators of one level are always bracketed, which spares the reader, and parsers that group from the right.
    private Layout Print(Infix infix, int context)
    {
        var level = infix.Operator switch { "||" or "&&" => 1, "+" or "-" => 4, "*" or "/" => 5, _ => 2 };
        var operands = infix.Operands.Select((operand, index) => index == 0
            ? Print(operand, level + 1)
            : Join($"{infix.Operator} ", Print(operand, level + 1)));
        var text = Fill([.. operands]);
        return level < context ? Join("(", text, ")") : text;
    }

    private string Print(EdgePath path, int context)
    {
        var (text, level) = path switch
        {
            Alternative either => ($"{Print(either.First, 0)}|{Print(either.Second, 0)}", 0),
            Sequence both => ($"{Print(both.First, 1)}/{Print(both.Second, 1)}", 1),
            Repetition repetition => ($"{Print(repetition.Path, 3)}+", 2),
            PathCall call => (call.Callee.Function, 3),
            Step step => step.IsInverse ? ($"^{Shorten(step.Key.Iri)}", 2) : (Shorten(step.Key.Iri), 3),
            _ => throw new UnreachableException(),
        };
        return level < context ? $"({text})" : text;
    }

    private string Function(Call call) =>
        call.Function.Contains(':', StringComparison.Ordinal) ? Shorten(call.Function) : call.Function;

    private string Shorten(string iri)
    {
        var name = Namespaces.Shorten(iri);

        // SPARQL allows any number of dots in a prefixed name, but Oxigraph's parser stops at the second.
        if (name.AsSpan().Count('.') > 1)
        {
            return $"<{iri}>";
        }

        _prefixes.Add(name[..name.IndexOf(':', StringComparison.Ordinal)]);
        return name;
    }
}

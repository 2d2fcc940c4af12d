namespace RuleCompiler.Runtime.Tests.Queries;

/// <summary>Writes queries that reuse a few variables at every depth, so that scopes clash as often as they can.</summary>
internal sealed class RandomQuery(int seed)
{
    private static readonly string[] Variables = ["?a", "?b", "?c", "?d"];
    private readonly Random _random = new(seed);

    public string Write() => $"SELECT {Pick("", "", "DISTINCT ")}?a ?b ?c ?d {Group(3)}";

    private string Pick(params string[] choices) => choices[_random.Next(choices.Length)];

    private string Variable() => Pick(Variables);

    private string Group(int depth)
    {
        var text = "";
        for (var count = _random.Next(1, 4); count > 0; count--)
        {
            text += " " + (_random.Next(depth > 0 ? 11 : 5) switch
            {
                0 => $"FILTER ({Condition(depth)})",
                1 when Variable() is var target && !text.Contains(target, StringComparison.Ordinal) =>
                    $"BIND ({Pick(Variable(), $"COALESCE({Variable()}, :e1)", $"IF({Condition(depth)}, :e1, :e2)")} AS {target})",
                < 5 => Triple(),
                5 or 6 => $"OPTIONAL {Group(depth - 1)}",
                7 => Group(depth - 1),
                8 => $"{Group(depth - 1)} UNION {Group(depth - 1)}",
                _ => $"{Pick("", "OPTIONAL ")}{{ {Subquery(depth - 1)} }}",
            });
        }

        return $"{{{text} }}";
    }

    private string Triple() => _random.Next(5) == 0
        ? $"{Variable()} a {Pick(":A", ":B")} ."
        : $"{Variable()} {Pick(":p", ":q", ":p", "^:q", ":n", ":p/:q", ":p|:q", ":p+", "(:p/^:q)+")} {Variable()} .";

    private string Condition(int depth) => _random.Next(depth > 0 ? 5 : 3) switch
    {
        0 => $"{Pick("", "!")}BOUND({Variable()})",
        1 => $"{Variable()} != {Variable()}",
        2 => $"!BOUND({Variable()}) || {Variable()} != :e1",
        _ => $"{Pick("", "NOT ")}EXISTS {{ {Triple()} {Pick("", Triple(), $"FILTER ({Condition(depth - 1)})")} }}",
    };

    private string Subquery(int depth)
    {
        var keys = string.Join(' ', Variables.Where(_ => _random.Next(3) == 0).DefaultIfEmpty("?a"));
        var total = $"?total{_random.Next()}";
        var result = Variables.FirstOrDefault(name => !keys.Contains(name, StringComparison.Ordinal)) ?? "?e";
        return _random.Next(3) == 0
            ? $"SELECT {Pick("", "DISTINCT ")}{keys} {Group(depth)}"
            : $"SELECT {keys} ({total} AS {result}) {{ SELECT {keys} (COUNT({Pick("", "DISTINCT ")}{Variable()}) AS {total}) "
                + $"{Group(depth)} GROUP BY {keys} }}";
    }
}

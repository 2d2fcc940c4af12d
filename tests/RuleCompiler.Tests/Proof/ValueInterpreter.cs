using System.Collections.Immutable;
using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Logic;
using RuleCompiler.Tests.Support;
using static RuleCompiler.Tests.Proof.Interpreter;

namespace RuleCompiler.Tests.Proof;

/// <summary>The meaning of terms. A value is a string, a bool, a <see cref="Span"/> of numbers, or null for unknown.</summary>
internal sealed class ValueInterpreter(Interpreter formulas)
{
    public Kleene Compare(Comparison comparison, Binding binding) => Any(
        from items in Choices(comparison.Reads, binding)
        from right in comparison.Right
        select Test(Value(comparison.Left.Term, items, binding), comparison.Operator, Value(right.Term, items, binding)));

    /// <summary>For each item of a value, what makes it the same as another; null if it is unknown or blank.</summary>
    public IEnumerable<object?> Keys(Term term, Binding binding) =>
        Choices(term.Reads, binding).Select(items => Value(term, items, binding) switch
        {
            string text => Fold(text) is [_, ..] key ? key : null,
            Span span => span.Single is { } number ? Math.Floor((number / 1e-6) + 0.5) + 0.0 : null,
            var other => other,
        });

    private static string Fold(string text) => text.Trim().ToUpperInvariant();

    private static Kleene Test(object? left, Operator symbol, object? right) => (left, right) switch
    {
        (string a, string b) => Of(symbol switch
        {
            Operator.Contains => Fold(a).Contains(Fold(b), StringComparison.Ordinal),
            Operator.StartsWith => Fold(a).StartsWith(Fold(b), StringComparison.Ordinal),
            Operator.EndsWith => Fold(a).EndsWith(Fold(b), StringComparison.Ordinal),
            Operator.Matches => Regex.IsMatch(a, Patterns.Anchor(b)),
            _ => Fold(a) == Fold(b),
        }),
        (bool a, bool b) => Of(a == b),
        (Span a, Span b) => symbol switch
        {
            Operator.Less => Below(a, b, orEqual: false),
            Operator.LessOrEqual => Below(a, b, orEqual: true),
            Operator.Greater => Below(b, a, orEqual: false),
            Operator.GreaterOrEqual => Below(b, a, orEqual: true),
            _ => All([Below(a, b, orEqual: true), Below(b, a, orEqual: true)]),
        },
        _ => Kleene.Unknown,
    };

    private static Kleene Below(Span a, Span b, bool orEqual)
    {
        bool Holds(double x, double y) =>
            double.IsFinite(x - y) && Math.Abs(x - y) <= Math.Max(1e-6 * Math.Max(Math.Abs(x), Math.Abs(y)), 1e-9)
                ? orEqual
                : x < y;

        return Holds(a.High, b.Low) ? Kleene.True : Holds(a.Low, b.High) ? Kleene.Unknown : Kleene.False;
    }

    /// <summary>Every way to pick one item of each list.</summary>
    private static IEnumerable<ImmutableDictionary<Read, object?>> Choices(IEnumerable<Read> reads, Binding binding) =>
        reads.Distinct().Aggregate(
            (IEnumerable<ImmutableDictionary<Read, object?>>)[ImmutableDictionary<Read, object?>.Empty],
            (choices, read) =>
                from choice in choices
                from item in Items(binding[read.Variable], read.Property)
                select choice.Add(read, item));

    private static IEnumerable<object?> Items(TestElement? element, Property property) =>
        property.Sources.Select(source => element?.Values.GetValueOrDefault(source))
            .FirstOrDefault(items => items is not null) is not { } found
            ? [property.Default is null ? null : Plain(property.Default)]
            : found.Select(item => (item, property.Kind) switch
            {
                (string text, _) when property.Table.FirstOrDefault(row => Fold(row.Text) == Fold(text)).Value is { } value =>
                    Plain(value),
                (string, ValueKind.Text) or (bool, ValueKind.Boolean) => item,
                (double plain, ValueKind.Number) => Span.Of(property.Unit.ToSi(plain)),
                (Measure measure, ValueKind.Number) when measure.Dimension == property.Unit.Dimension => Span.Of(measure.Number),
                _ => null,
            });

    private static object Plain(Constant constant) => constant switch
    {
        NumberConstant number => Span.Of(number.Value),
        TextConstant text => text.Value,
        _ => constant is BooleanConstant { Value: true },
    };

    private object? Value(Term term, ImmutableDictionary<Read, object?> items, Binding binding) => term switch
    {
        Constant constant => Plain(constant),
        Read read => items[read],
        Arithmetic sum =>
            (Value(sum.Left, items, binding), Value(sum.Right, items, binding)) is (Span a, Span b) ? Calculate(sum, a, b) : null,
        _ when term.FreeVariables().Any(variable => binding[variable] is null) => null,
        Distance pair => binding[pair.From]!.DistanceTo(binding[pair.To]!, pair.Way) is { } metres ? Span.Of(metres) : null,
        Nearest nearest => Least(nearest, binding),
        Aggregate { Function: AggregateFunction.Count } count => Count(count.Scope, binding),
        Aggregate aggregate => Summarise(aggregate, binding),
        _ => throw new NotSupportedException(term.GetType().Name),
    };

    private static Span? Calculate(Arithmetic term, Span a, Span b) => (term.Operator, a.Single, b.Single) switch
    {
        ('+', _, _) => new(a.Low + b.Low, a.High + b.High),
        ('-', _, _) => new(a.Low - b.High, a.High - b.Low),
        ('/', _, 0.0) => null,
        ('*', { } x, { } y) => Span.Of(x * y),
        ('/', { } x, { } y) => Span.Of(x / y),
        ('*', _, { } y) when term.Right is Constant => a.Times(y),
        ('*', { } x, _) when term.Left is Constant => b.Times(x),
        ('/', _, { } y) when term.Right is Constant => a.Times(1 / y),
        _ => null,
    };

    private Span Least(Nearest nearest, Binding binding)
    {
        var subject = binding[nearest.From]!;
        var candidates = formulas.Members(nearest.Candidates, binding)
            .Select(member => (Element: member.Binding[nearest.To]!, member.Truth))
            .Where(candidate => candidate.Element != subject || subject.Position is null)
            .Select(candidate => (Metres: subject.DistanceTo(candidate.Element, nearest.Way), candidate.Truth))
            .Append((Metres: Infinity.Value, Truth: Kleene.True))
            .ToList();
        var certain = candidates.Where(each => each.Truth == Kleene.True);
        return new(candidates.Min(each => each.Metres ?? 0), certain.Min(each => each.Metres ?? Infinity.Value));
    }

    private Span Count(Scope scope, Binding binding)
    {
        var members = formulas.Members(scope, binding).ToList();
        var isOpen = members.Exists(member => scope.Domains.Any(domain => member.Binding[domain.Variable] is null));
        return new(members.Count(member => member.Truth == Kleene.True), isOpen ? double.PositiveInfinity : members.Count);
    }

    private Span? Summarise(Aggregate aggregate, Binding binding)
    {
        var values = (
            from member in formulas.Members(aggregate.Scope, binding)
            from items in Choices(aggregate.Scope.Value!.Reads, member.Binding)
            select member.Truth == Kleene.True ? (Value(aggregate.Scope.Value!, items, member.Binding) as Span)?.Single : null)
                .ToList();
        var result = values.Contains(null) ? null : aggregate.Function switch
        {
            AggregateFunction.Sum => values.Sum(),
            AggregateFunction.Min => values.Min(),
            AggregateFunction.Max => values.Max(),
            _ => values.Average(),
        };
        return result is { } number ? Span.Of(number) : null;
    }

    private sealed record Span(double Low, double High)
    {
        public double? Single => Low == High ? Low : null;

        public static Span Of(double number) => new(number, number);

        public Span Times(double factor) =>
            factor == 0 ? Of(0) : new(Math.Min(Low * factor, High * factor), Math.Max(Low * factor, High * factor));
    }
}

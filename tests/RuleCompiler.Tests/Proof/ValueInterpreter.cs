using System.Collections.Immutable;
using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Language.Logic;
using RuleCompiler.Tests.Support;
using static RuleCompiler.Tests.Proof.Interpreter;

namespace RuleCompiler.Tests.Proof;

/// <summary>The meaning of terms. A value is a string, a bool, a <see cref="Span"/> of numbers, or null for unknown.</summary>
internal sealed class ValueInterpreter(Interpreter formulas)
{
    private const double KeyStep = 1e-6;

    /// <summary>Whether two values are the same to <c>is unique</c>.</summary>
    public static Kleene AreSame(object a, object b) => (a, b) switch
    {
        (string x, string y) => Of(Fold(x) == Fold(y)),
        (Span { IsRange: false } x, Span { IsRange: false } y) =>
            Of(Math.Floor((x.Low / KeyStep) + 0.5) == Math.Floor((y.Low / KeyStep) + 0.5)),
        (Span x, Span y) => x.Low <= y.High + KeyStep && y.Low <= x.High + KeyStep ? Kleene.Unknown : Kleene.False,
        _ => Of(a.Equals(b)),
    };

    public static bool Exists(TestElement element, Property property) =>
        property.Sources.Any(element.Values.ContainsKey) || (property.Default is { } fallback && !IsBlank(Plain(fallback)));

    /// <summary>What an item of a model is to a property; null if it does not fit.</summary>
    public static object? Decode(object item, Property property)
    {
        double InSi(double plain) => (plain * property.Unit.Scale) + property.Unit.Offset;

        return (item, property.Kind) switch
        {
            (string text, _) when property.Table.FirstOrDefault(row => Fold(row.Text) == Fold(text)).Value is { } value =>
                Plain(value),
            (string, ValueKind.Text) or (bool, ValueKind.Boolean) => item,
            (double plain, ValueKind.Number) => Span.Of(InSi(plain)),
            (Bounded { Dimension: null } plain, ValueKind.Number) => new Span(InSi(plain.Least), InSi(plain.Most)),
            (Measure measure, ValueKind.Number) when measure.Dimension == property.Unit.Dimension => Span.Of(measure.Number),
            (Bounded range, ValueKind.Number) when range.Dimension == property.Unit.Dimension => Span.Of(range),
            _ => null,
        };
    }

    public Kleene Compare(Comparison comparison, Binding binding) => Any(
        from items in Choices(comparison.Right.Append(comparison.Left).SelectMany(side => RuleParts.ReadsOf(side.Term)), binding)
        let left = Value(comparison.Left.Term, items, binding)
        let rights = comparison.Right.Select(right => Value(right.Term, items, binding)).ToList()
        select comparison.Operator == Operator.Between
            ? All([
                Test(comparison, left, Operator.GreaterOrEqual, rights[0]),
                Test(comparison, left, Operator.LessOrEqual, rights[1])])
            : Any(rights.Select(right => Test(comparison, left, comparison.Operator, right))));

    /// <summary>Each item of a value; null if it is unknown or blank.</summary>
    public IEnumerable<object?> Given(Term term, Binding binding) => Choices(RuleParts.ReadsOf(term), binding)
        .Select(items => Value(term, items, binding))
        .Select(value => IsBlank(value) ? null : value);

    private static bool IsBlank(object? value) => value is string text && Fold(text).Length == 0;

    private static bool Matches(string text, string pattern) =>
        Regex.IsMatch(text, pattern.StartsWith('^') || pattern.EndsWith('$') ? pattern : $@"\A({pattern})\z");

    private static string Words(string text) => $" {string.Join(' ', Regex.Matches(Fold(text), @"\p{L}+|\d+"))} ";

    private static string Fold(string text) => text.Trim().ToUpperInvariant();

    private static Kleene Test(Comparison comparison, object? left, Operator symbol, object? right) =>
        comparison.Order is { } order
            ? RatingInterpreter.Test(order.Chains, left as string, symbol, right as string)
            : Test(left, symbol, right);

    private static Kleene Test(object? left, Operator symbol, object? right) => (left, right) switch
    {
        (string a, string b) => Of(symbol switch
        {
            Operator.Contains => Fold(a).Contains(Fold(b), StringComparison.Ordinal),
            Operator.StartsWith => Fold(a).StartsWith(Fold(b), StringComparison.Ordinal),
            Operator.EndsWith => Fold(a).EndsWith(Fold(b), StringComparison.Ordinal),
            Operator.ContainsWord => Words(a).Contains(Words(b), StringComparison.Ordinal),
            Operator.Matches => Matches(a, b),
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
    private static IEnumerable<ImmutableDictionary<PropertyRead, object?>> Choices(
        IEnumerable<PropertyRead> reads, Binding binding) =>
        reads.Distinct().Aggregate(
            (IEnumerable<ImmutableDictionary<PropertyRead, object?>>)[ImmutableDictionary<PropertyRead, object?>.Empty],
            (choices, read) =>
                from choice in choices
                from item in Items(binding[read.Variable], read.Property)
                select choice.Add(read, item));

    private static IEnumerable<object?> Items(TestElement? element, Property property) =>
        property.Recognition is { } dictionary ? Kinds(element, dictionary) : Stated(element, property);

    /// <summary>The first source that holds a known word decides. Each text of a random model is one word.</summary>
    private static IEnumerable<object?> Kinds(TestElement? element, Recognition dictionary)
    {
        var known = dictionary.Sources.Select(source => (
            from text in (element?.Values.GetValueOrDefault(source) ?? []).OfType<string>()
            from entry in dictionary.Entries
            where Words(text) == Words(entry.Word)
            select entry).ToList());
        var deciding = known.FirstOrDefault(entries => entries.Count > 0) ?? [];
        return deciding.SelectMany(entry => entry.Kinds).Distinct().DefaultIfEmpty("");
    }

    private static IEnumerable<object?> Stated(TestElement? element, Property property) =>
        property.Sources.Select(source => element?.Values.GetValueOrDefault(source))
            .FirstOrDefault(items => items is not null) is not { } found
            ? [property.Default is null ? null : Plain(property.Default)]
            : found.Select(item => Decode(item, property));

    private static object Plain(Constant constant) => constant switch
    {
        NumberConstant number => Span.Of(number.Value),
        TextConstant text => text.Value,
        _ => constant is BooleanConstant { Value: true },
    };

    private object? Value(Term term, ImmutableDictionary<PropertyRead, object?> items, Binding binding) => term switch
    {
        Constant constant => Plain(constant),
        PropertyRead read => items[read],
        ProjectValue parameter => parameter.Value is null ? null : Plain(parameter.Value),
        Lookup table => LookUp(table, binding),
        Arithmetic sum =>
            (Value(sum.Left, items, binding), Value(sum.Right, items, binding)) is (Span a, Span b) ? Calculate(sum, a, b) : null,
        Conditional choice => Choose(
            formulas.Truth(choice.Condition, binding),
            Value(choice.Then, items, binding),
            Value(choice.Otherwise, items, binding)),
        Extreme pair => (Value(pair.Left, items, binding), Value(pair.Right, items, binding)) is (Span a, Span b)
            ? a.Combine(b, pair.IsLarger ? Math.Max : Math.Min)
            : null,
        Rounded rounded => Value(rounded.Value, items, binding) is Span span
            ? new Span(Round(span.Low, rounded.IsUp), Round(span.High, rounded.IsUp))
            : null,
        _ when binding.HasStandInFor(term) => null,
        Distance pair => Span.Of(binding[pair.From]!.DistanceTo(binding[pair.To]!, pair.Way)),
        Nearest nearest => Least(nearest, binding),
        Aggregate { Function: AggregateFunction.Count } count => Count(count.Scope, binding),
        Aggregate aggregate => Summarise(aggregate, binding),
        _ => throw new NotSupportedException(term.GetType().Name),
    };

    private object? LookUp(Lookup table, Binding binding)
    {
        var fits = table.Tests.Select(test => formulas.Truth(test.Condition, binding)).ToList();
        var cells = table.Cells.ToLookup(cell => All(cell.Tests.Select(index => fits[index])), cell => cell.Value);
        var values = cells[Kleene.True].Union(cells[Kleene.Unknown]).ToList();
        return cells.Contains(Kleene.True) && values is [var only] ? Plain(only) : null;
    }

    private static object? Choose(Kleene condition, object? then, object? otherwise) => (condition, then, otherwise) switch
    {
        (Kleene.True, _, _) => then,
        (Kleene.False, _, _) => otherwise,
        (_, Span a, Span b) => new Span(Math.Min(a.Low, b.Low), Math.Max(a.High, b.High)),
        _ => null,
    };

    private static double Round(double number, bool isUp)
    {
        if (Test(Span.Of(number), Operator.Equal, Span.Of(Math.Round(number))) == Kleene.True)
        {
            return Math.Round(number);
        }

        return isUp ? Math.Ceiling(number) : Math.Floor(number);
    }

    private static Span? Calculate(Arithmetic term, Span a, Span b)
    {
        var isByConstant = term.Right is Constant || term is { Operator: '*', Left: Constant };
        var mixesRangeAndSign = !isByConstant && ((a.IsRange && b.Low < 0) || (b.IsRange && a.Low < 0));
        return term.Operator switch
        {
            '+' => new(a.Low + b.Low, a.High + b.High),
            '-' => new(a.Low - b.High, a.High - b.Low),
            _ when mixesRangeAndSign => null,
            '*' => a.Combine(b, (x, y) => x * y),
            _ => b.Low <= 0 && b.High >= 0 ? null : a.Combine(b, (x, y) => x / y),
        };
    }

    private Span Least(Nearest nearest, Binding binding)
    {
        var subject = binding[nearest.From]!;
        var contender = nearest.Contender is null ? null : binding[nearest.Contender];
        var candidates = (
            from member in formulas.Members(new([new(nearest.To)], nearest.Membership), binding)
            let element = member.Binding[nearest.To]!
            where element != subject || subject.Position is null
            let metres = Span.Of(subject.DistanceTo(element, nearest.Way)) ?? new(0, Infinity.Value)
            select (Element: element, Metres: metres, member.Truth)).ToList();
        var lows = candidates.Where(each => each.Element != contender).Select(each => each.Metres.Low);
        var highs = candidates.Where(each => each.Truth == Kleene.True).Select(each => each.Metres.High);
        return new(lows.Append(Infinity.Value).Min(), highs.Append(Infinity.Value).Min());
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
            from items in Choices(RuleParts.ReadsOf(aggregate.Scope.Value!), member.Binding)
            select member.Truth == Kleene.True ? Value(aggregate.Scope.Value!, items, member.Binding) as Span : null).ToList();
        if (values.Contains(null) || (values.Count == 0 && aggregate.Function != AggregateFunction.Sum))
        {
            return null;
        }

        double Over(IEnumerable<double> ends) => aggregate.Function switch
        {
            AggregateFunction.Sum => ends.Sum(),
            AggregateFunction.Min => ends.Min(),
            AggregateFunction.Max => ends.Max(),
            _ => ends.Average(),
        };

        return new(Over(values.Select(value => value!.Low)), Over(values.Select(value => value!.High)));
    }
}

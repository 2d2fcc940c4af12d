using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Language.Logic;

/// <summary>A text that is equal for two nodes which say the same of the same elements, whatever their words.</summary>
internal sealed class Fingerprint
{
    private static readonly ConditionalWeakTable<Property, string> Properties = [];

    private readonly Dictionary<Variable, int> _inner = [];

    public static string Of(Node node) => new Fingerprint().Print(node);

    public static string Of(BoundRule rule)
    {
        var printer = new Fingerprint();
        return $"{rule.Kind} {printer.Print(rule.Subjects)} {printer.Name(rule.Reported)} {printer.Print(rule.Requirement)}";
    }

    public static string Of(Property property)
    {
        var unit = property.Unit;
        var fallback = property.Default is null ? "" : Of(property.Default);
        var sources = property.Sources.Select(source => source.Iri);
        var table = property.Table.Select(row => Of(new TextConstant(row.Text)) + Of(row.Value));
        var kind = $"{property.Kind} {unit.Dimension.Symbol} {Digits(unit.ToSi(1))}";
        return string.Join(' ', [kind, .. sources, fallback, .. table]);
    }

    public static string Of(EdgePath path) => path switch
    {
        Step step => $"{(step.IsInverse ? "^" : "")}{step.Edge}{EdgeKey.Suffix(step.Depth)}",
        Sequence both => $"({Of(both.First)}/{Of(both.Second)})",
        Alternative either => $"({Of(either.First)}|{Of(either.Second)})",
        Repetition repetition => $"({Of(repetition.Path)}+)",
        _ => throw Unknown(path),
    };

    private static string Of(FieldTest test) => test.Restriction is var (values, patterns, bounds, lengths, _)
        ? $"{test.Field} {test.Quantity} {string.Join('\0', [.. values, "", .. patterns, "", .. bounds, "", .. lengths])}"
            + string.Concat(test.Restriction.Times) + string.Concat(test.Restriction.Digits)
        : $"{test.Field} {test.Quantity}";

    // Twelve digits hide what converting a unit leaves over.
    private static string Digits(double number) => (number + 0.0).ToString("G12", CultureInfo.InvariantCulture);

    private static UnreachableException Unknown(object part) => new($"{part.GetType().Name} has no fingerprint.");

    private string Print(Node node) => Append(node, new StringBuilder()).ToString();

    private StringBuilder Append(Node node, StringBuilder text)
    {
        if (node is NamedFormula defined)
        {
            return Append(defined.Body, text);
        }

        text.Append(node.GetType().Name).Append(' ').Append(Detail(node)).Append('(');
        var separator = "";
        foreach (var child in node.Children)
        {
            Append(child, text.Append(separator));
            separator = ",";
        }

        return text.Append(')');
    }

    private string Detail(Node node) => node switch
    {
        TextConstant text => $"{text.Value.Length}:{text.Value}",
        NumberConstant number => Digits(number.Value),
        BooleanConstant boolean => $"{boolean.Value}",
        PropertyRead read => $"{Name(read.Variable)} {Properties.GetValue(read.Property, Of)}",
        Related related => $"{Name(related.Subject)} {Of(related.Path)} {Name(related.Target)}",
        HasRecord recorded => $"{Name(recorded.Variable)} {recorded.Source.Iri} {string.Join(' ', recorded.Tests.Select(Of))}",
        InstanceOf test => $"{Name(test.Variable)} {test.Class}",
        DifferentElements pair => $"{Name(pair.First)} {Name(pair.Second)}",
        Precedes pair => $"{Name(pair.First)} {Name(pair.Second)}",
        Distance distance => $"{distance.Way} {Name(distance.From)} {Name(distance.To)}",
        Nearest nearest => $"{nearest.Way} {Name(nearest.From)}",
        Comparison comparison => $"{comparison.Operator}{comparison.Order}",
        ProjectValue parameter => $"{parameter.Name} {(parameter.Value is null ? "" : Of(parameter.Value))}",
        Lookup table => string.Join(' ', table.Cells.Select(cell => $"{string.Join('&', cell.Tests)}:{Of(cell.Value)}")),
        ConditionCall call => $"{call.Callee.Function} {(call.Subject is null ? "" : Name(call.Subject))}",
        Arithmetic arithmetic => $"{arithmetic.Operator}",
        Extreme extreme => $"{extreme.IsLarger}",
        Rounded rounded => $"{rounded.IsUp}",
        Aggregate aggregate => $"{aggregate.Function}",
        SharedValue { Within: { } within } => Of(within.Path),
        Scope scope =>
            string.Concat(scope.Domains.Select(domain => $"{domain.Variable.Class}{_inner[domain.Variable] = _inner.Count}")),

        // These are no more than their kind and their children.
        And or Or or Not or HasValue or Existential or SharedValue or Conditional => "",
        _ => throw Unknown(node),
    };

    private string Name(Variable variable) =>
        _inner.TryGetValue(variable, out var number) ? $"#{number}" : $"{variable.Name}@{RuntimeHelpers.GetHashCode(variable)}";
}

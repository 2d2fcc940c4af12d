using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Language.Maps;

/// <summary>The values that a parameter, or a key or cell of a table, can have.</summary>
/// <param name="Kind">Their kind.</param>
/// <param name="Unit">The dimension of a number, and the unit of a bare one.</param>
/// <param name="Choices">The texts, if only some are allowed.</param>
internal sealed record ValueDomain(ValueKind Kind, Unit Unit, IReadOnlyList<string>? Choices = null)
{
    public static ValueDomain YesOrNo { get; } = new(ValueKind.Boolean, Unit.One);

    public string InWords => Kind switch
    {
        ValueKind.Boolean => "true or false",
        ValueKind.Number => Unit.KindInWords,
        _ => Choices is null ? "a text" : $"one of {string.Join(", ", Choices)}",
    };

    /// <summary>All the values, or null if there is no end to them.</summary>
    public IReadOnlyList<Constant>? Values => Kind == ValueKind.Boolean
        ? [new BooleanConstant(true), new BooleanConstant(false)]
        : Choices?.Select(Constant (choice) => new TextConstant(choice)).ToList();

    /// <summary>Reads the keys <c>type</c>, <c>unit</c> and <c>choices</c>.</summary>
    public static ValueDomain Declared(YamlFields fields, DiagnosticBag diagnostics)
    {
        var yaml = new YamlShapes(diagnostics);
        var unit = yaml.ReadName(fields["unit"]) is { } symbol ? Unit.Find(symbol, diagnostics) : null;
        var implied = fields["unit"] is null ? ValueKind.Text : ValueKind.Number;
        var type = yaml.Choice(fields["type"], "text", "number", "boolean");
        var kind = type is null ? implied : Enum.Parse<ValueKind>(type, ignoreCase: true);
        fields.Exclude("unit", "choices");
        fields.Exclude("type", kind switch
        {
            ValueKind.Text => ["unit"],
            ValueKind.Number => ["choices"],
            _ => ["unit", "choices"],
        });
        var choices = YamlShapes.Items(fields["choices"]).Select(item => yaml.ReadName(item)?.Text).OfType<string>().ToList();
        return new(kind, unit ?? Unit.One, choices.Count == 0 ? null : choices);
    }

    /// <summary>The value that a text spells, or null if it is none of these.</summary>
    public Constant? Read(string written)
    {
        var text = written.Trim();
        switch (Kind)
        {
            case ValueKind.Number:
                return ReadNumber(text);
            case ValueKind.Boolean:
                var word = text.ToUpperInvariant();
                return word is "TRUE" or "YES" or "FALSE" or "NO" ? new BooleanConstant(word is "TRUE" or "YES") : null;
            default:
                var choice = Choices is null ? text : Choices.FirstOrDefault(known => Name.Comparer.Equals(known, text));
                return string.IsNullOrEmpty(choice) ? null : new TextConstant(choice);
        }
    }

    /// <summary>The unit that a number ends in, or else that of bare ones.</summary>
    public Unit UnitOf(string number) => Unit.Find(string.Concat(number.SkipWhile(" -.0123456789".Contains)).Trim()) ?? Unit;

    public string Show(Constant value) => value switch
    {
        NumberConstant number => Prose.Quantity((number.Value - Unit.Offset) / Unit.Scale, Unit.Display?.Symbol, digits: 9),
        TextConstant text => text.Value,
        _ => value is BooleanConstant { Value: true } ? "true" : "false",
    };

    /// <summary>Says that a text is none of these.</summary>
    public string Refusal(string name, string written) =>
        $"'{name}' must be {InWords}, but '{written}' is given.{Diagnostic.Suggest(written, Choices ?? [])}";

    private NumberConstant? ReadNumber(string text)
    {
        // The caller reports a mistake as a whole, and at its own place.
        var unheard = new DiagnosticBag();
        var syntax = SnlReader.ReadExpression(new Fragment(new SourceText("", "", text)), unheard);
        var negative = syntax as NegativeSyntax;
        if ((negative?.Operand ?? syntax) is not QuantitySyntax quantity || unheard.ErrorsReported > 0)
        {
            return null;
        }

        var own = quantity.Unit is null ? Unit : Unit.Find(quantity.Unit.Text);
        var number = negative is null ? quantity.Value : -quantity.Value;
        return own?.Dimension == Unit.Dimension ? new NumberConstant(own.ToSi(number)) : null;
    }
}

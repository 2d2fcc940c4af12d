using System.Globalization;
using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Units;
using RuleCompiler.Language.Yaml;
using RuleCompiler.Schema;
using Unit = RuleCompiler.Language.Units.Unit;

namespace RuleCompiler.Authoring.Examples;

/// <summary>A property's value: an IFC type, and STEP text in SI units.</summary>
internal sealed record TypedValue(string Type, string Text)
{
    public override string ToString() => $"{Type.ToUpperInvariant()}({Text})";
}

/// <summary>Turns the values of an example into STEP text. Null means that a mistake was reported.</summary>
internal sealed partial class SceneValues(DiagnosticBag diagnostics)
{
    // Several measures share a dimension, and these are the ones that people mean.
    private static readonly string[] UsualMeasures =
        ["IfcRatioMeasure", "IfcPlaneAngleMeasure", "IfcPressureMeasure", "IfcPowerMeasure", "IfcThermalTransmittanceMeasure"];

    private readonly YamlShapes _shapes = new(diagnostics);

    /// <summary>The spelling decides the type. Quotes make text of anything.</summary>
    public TypedValue? Property(YamlNode node) => _shapes.Scalar(node) switch
    {
        null => null,
        { IsQuoted: false } scalar when Boolean(scalar) is { } truth => new("IfcBoolean", truth),
        { IsQuoted: false } scalar when Number().IsMatch(scalar.Text) => Measured(scalar),
        var scalar => new("IfcLabel", StepWriter.Quote(scalar.Text)),
    };

    public string? Attribute(SchemaType type, YamlNode node)
    {
        if (type.IsList)
        {
            return StepWriter.List(YamlShapes.Items(node).Select(item => Attribute(type with { IsList = false }, item)));
        }

        var choices = StepWriter.Schema.ChoicesOf(type);
        return _shapes.Scalar(node) is not { } scalar ? null : type.Kind switch
        {
            AttributeKind.Boolean => Boolean(scalar) ?? Refuse<string>(scalar, "true or false"),
            AttributeKind.Number => InSi(scalar, type.Measure?.Dimension ?? default) is { } si ? StepWriter.Real(si) : null,
            _ when choices is [_, ..] => _shapes.Choice(scalar, [.. choices]) is { } choice ? $".{choice}." : null,
            _ => StepWriter.Quote(scalar.Text),
        };
    }

    /// <summary>A number of the given kind. It needs a unit, unless <paramref name="bare"/> says what none means.</summary>
    public double? InSi(YamlNode node, Dimension dimension, Unit? bare = null)
    {
        if (_shapes.Scalar(node) is not { } scalar || Read(scalar) is not var (number, written))
        {
            return null;
        }

        var unit = written == Unit.One ? bare ?? written : written;
        if (unit.Dimension == dimension)
        {
            return unit.ToSi(number);
        }

        Refuse<string>(scalar, Dimension.Describe(dimension.Symbol) + (dimension == Dimension.None ? "" : " with its unit"));
        return null;
    }

    private static string? Boolean(YamlScalar scalar) => scalar.Text.ToUpperInvariant() switch
    {
        "TRUE" or "YES" => ".T.",
        "FALSE" or "NO" => ".F.",
        _ => null,
    };

    private TypedValue? Measured(YamlScalar scalar)
    {
        if (Read(scalar) is not var (number, unit))
        {
            return null;
        }

        var type = unit == Unit.One ? "IfcReal" : UsualMeasures
            .Concat(StepWriter.Schema.Declaration.Types.Select(each => each.Name))
            .FirstOrDefault(name => Measure.Find(name)?.Dimension == unit.Dimension);
        return type is null
            ? Refuse<TypedValue>(scalar, "a measure that IFC has")
            : new(type, StepWriter.Real(unit.ToSi(number)));
    }

    private (double Number, Unit Unit)? Read(YamlScalar scalar)
    {
        var match = Number().Match(scalar.Text.Trim());
        if (!double.TryParse(match.Groups["number"].Value, CultureInfo.InvariantCulture, out var number)
            || !double.IsFinite(number))
        {
            Refuse<string>(scalar, "a number");
            return null;
        }

        var symbol = match.Groups["unit"].Value;
        if ((symbol == "" ? Unit.One : Unit.Find(symbol)) is { } unit)
        {
            return (number, unit);
        }

        var wrong = ExampleDiagnostics.WrongValue(scalar.Location, symbol, "a unit. If the value is text, put it in quotes");
        diagnostics.Add(wrong with { Message = wrong.Message + Diagnostic.Suggest(symbol, UnitTable.Spellings) });
        return null;
    }

    private T? Refuse<T>(YamlScalar scalar, string expected)
        where T : class
    {
        diagnostics.Add(ExampleDiagnostics.WrongValue(scalar.Location, scalar.Text, expected));
        return null;
    }

    [GeneratedRegex(@"^(?<number>[-+]?[0-9]*\.?[0-9]+([eE][-+]?[0-9]+)?)\s*(?<unit>[^\s0-9.\-/:]\S*)?$")]
    private static partial Regex Number();
}

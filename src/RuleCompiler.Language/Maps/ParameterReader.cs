using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Language.Maps;

/// <summary>A parameter: a value that the project gives, and that is the same for all elements.</summary>
internal sealed record Given(ValueDomain Domain, Constant? Default) : PropertyMeaning;

/// <summary>A value for a parameter that is declared elsewhere.</summary>
internal sealed record ParameterSetting(Name Name, YamlScalar Value);

/// <summary>Reads a map's <c>parameters</c>, where a mapping declares one and a single value sets one.</summary>
internal static class ParameterReader
{
    public static PropertyEntry? Declaration(Name name, YamlNode node, DiagnosticBag diagnostics)
    {
        if (node is not YamlMap)
        {
            return null;
        }

        var errorsBefore = diagnostics.ErrorsReported;
        var yaml = new YamlShapes(diagnostics);
        var fields = yaml.Fields(node, "type", "unit", "choices", "default", "uri");
        if (fields["choices"] is null)
        {
            fields.RequireUnitOrType();
        }

        var domain = ValueDomain.Declared(fields, diagnostics);
        var written = diagnostics.ErrorsReported == errorsBefore ? yaml.Scalar(fields["default"]) : null;
        var given = new Given(domain, written is null ? null : Value(name.Text, domain, written, diagnostics));
        var meaning = diagnostics.ErrorsReported == errorsBefore ? given : null;
        return new(name, Of: null, meaning, node.Location, yaml.ReadName(fields["uri"])?.Text);
    }

    public static ParameterSetting? Setting(Name name, YamlNode node, DiagnosticBag diagnostics) =>
        node is not YamlMap && new YamlShapes(diagnostics).Scalar(node) is { } value ? new(name, value) : null;

    public static Constant? Value(string name, ValueDomain domain, YamlScalar written, DiagnosticBag diagnostics)
    {
        var value = domain.Read(written.Text);
        if (value is null)
        {
            diagnostics.Add(TableDiagnostics.WrongValue(written.Location, domain.Refusal(name, written.Text)));
        }
        else if (value is NumberConstant && Separators.PointPartsThousands(written.Text, domain.UnitOf(written.Text)))
        {
            diagnostics.Add(AnalysisDiagnostics.PointAsSeparator(written.Location, written.Text));
        }

        return value;
    }
}

using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Language.Maps;

/// <summary>Reads what one entry of a map says a property means.</summary>
internal sealed class PropertyReader(Name name, YamlFields fields, DiagnosticBag diagnostics)
{
    private readonly YamlShapes _yaml = new(diagnostics);

    public PropertyMeaning? Read()
    {
        var errorsBefore = diagnostics.ErrorsReported;
        fields.Exclude("formula", "from", "default", "values", "dictionary");
        fields.Exclude("dictionary", "default", "values", "unit");
        fields.Exclude("ifMissing", "formula", "dictionary", "default");
        var unit = _yaml.ReadName(fields["unit"]) is { } symbol ? Unit.Find(symbol, diagnostics) : null;
        var kind = DeclaredKind(unit);
        if (kind != ValueKind.Number)
        {
            fields.Exclude("type", "unit");
        }

        var meaning = ReadMeaning(kind, unit);
        return diagnostics.ErrorsReported == errorsBefore && fields.AreAllKnown ? meaning : null;
    }

    private ValueKind? DeclaredKind(Unit? unit)
    {
        if (_yaml.Choice(fields["type"], "text", "number", "boolean") is { } type)
        {
            return Enum.Parse<ValueKind>(type, ignoreCase: true);
        }

        return unit is null ? null : ValueKind.Number;
    }

    private PropertyMeaning? ReadMeaning(ValueKind? kind, Unit? unit)
    {
        if (fields["formula"] is not null)
        {
            return ReadFormula(kind, unit);
        }

        return fields["dictionary"] is null ? ReadStored(kind, unit) : ReadLookedUp(kind);
    }

    private LookedUp? ReadLookedUp(ValueKind? kind)
    {
        if (kind != ValueKind.Text)
        {
            fields.Exclude("dictionary", "type");
        }

        List<TextPlace> places = [.. Sources().Select(ReadPlace).OfType<TextPlace>()];
        return _yaml.ReadName(fields["dictionary"]) is { } dictionary ? new(places, dictionary.WithPlainHyphens()) : null;
    }

    private TextPlace? ReadPlace(YamlNode node)
    {
        if (node is YamlScalar { Name: var word } && SnlReader.IsName(word.Text) && Attributes.OfAnyClass.Named(word) is null)
        {
            return new(word, Source: null);
        }

        var source = new ValueSourceReader(diagnostics).Read(node);
        if (source?.Kind is not (null or ValueKind.Text))
        {
            diagnostics.Add(MapDiagnostics.WrongShape(node.Location, "a text that the model states"));
        }

        return source is null ? null : new(new Name(source.Source.Name, node.Location), source.Source);
    }

    private IReadOnlyList<YamlNode> Sources()
    {
        var from = fields.Required("from");
        var items = YamlShapes.Items(from);
        if (from is not null && items.Count == 0)
        {
            diagnostics.Add(MapDiagnostics.WrongShape(from.Location, "at least one source"));
        }

        return items;
    }

    private PropertyMeaning? ReadFormula(ValueKind? kind, Unit? unit) => _yaml.Scalar(fields["formula"], "a formula") switch
    {
        null => null,
        var text when kind == ValueKind.Boolean =>
            SnlReader.ReadCondition(text.Fragment, diagnostics) is { } condition ? new Decided(condition) : null,
        var text =>
            SnlReader.ReadExpression(text.Fragment, diagnostics) is { } expression ? new Computed(expression, unit) : null,
    };

    private Stored? ReadStored(ValueKind? declaredKind, Unit? declaredUnit)
    {
        var sources = Sources().Select(new ValueSourceReader(diagnostics).Read).OfType<KnownSource>().ToList();
        var typed = sources.Find(source => source.Kind is not null);
        var kind = declaredKind ?? typed?.Kind ?? ValueKind.Text;
        var unit = declaredUnit ?? Unit.Si(kind == ValueKind.Number ? typed?.Dimension ?? Dimension.None : Dimension.None);
        List<(string, Constant)> table = [];
        foreach (var (text, node) in _yaml.Entries(fields["values"]))
        {
            if (ReadConstant(node, kind, unit) is { } value)
            {
                table.Add((text.Text, value));
            }
        }

        var fallback = ReadConstant(fields["default"], kind, unit);
        var ifMissing = _yaml.Scalar(fields["ifMissing"])?.Text.Trim();
        return sources.Count == 0
            ? null
            : new(KnownSource.Combine(name.Text, kind, unit, sources, fallback, table) with { IfMissing = ifMissing });
    }

    private Constant? ReadConstant(YamlNode? node, ValueKind kind, Unit unit)
    {
        if (_yaml.Scalar(node) is not { } scalar)
        {
            return null;
        }

        return kind switch
        {
            ValueKind.Text => new TextConstant(scalar.Text),
            ValueKind.Boolean => new BooleanConstant(_yaml.Choice(scalar, "true", "false", "yes", "no") is "true" or "yes"),
            _ => ReadNumber(scalar, unit),
        };
    }

    private NumberConstant? ReadNumber(YamlScalar scalar, Unit unit)
    {
        var expression = SnlReader.ReadExpression(scalar.Fragment, diagnostics);
        switch ((expression as ArithmeticSyntax)?.AsFractionOfInch ?? expression)
        {
            case QuantitySyntax quantity:
                var own = quantity.Unit is null ? unit : Unit.Find(quantity.Unit, diagnostics);
                var si = own?.ToSi(quantity.Value, unit.Dimension);
                if (own is not null && si is null)
                {
                    var found = own.KindInWords;
                    var needed = unit.KindInWords;
                    diagnostics.Add(BindingDiagnostics.WrongKind(scalar.Location, scalar.Text, found, needed));
                }

                return si is null ? null : new(si.Value);
            case not null:
                diagnostics.Add(MapDiagnostics.WrongShape(scalar.Location, "a number"));
                return null;
            default:
                return null;
        }
    }
}

using System.Globalization;
using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Units;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Language.Maps;

/// <summary>Reads one item of a property's <c>from</c>.</summary>
internal sealed partial class ValueSourceReader(DiagnosticBag diagnostics)
{
    // A route needs a target, which only SNL can name.
    private static readonly KnownSource[] Facts =
        [.. Catalog.Facts.Where(fact => fact.Basis != FactBasis.Route).Select(KnownSource.Of)];

    // The fact "material.name" is written { material: name }.
    private static readonly ILookup<string, string> FactsByFamily =
        Facts.Select(fact => fact.Source.Name.Split('.')).ToLookup(parts => parts[0], parts => parts[1]);

    private static readonly string[] Parameters = [.. Catalog.Facts.SelectMany(fact => fact.Parameters).Distinct()];

    private readonly YamlShapes _yaml = new(diagnostics);

    public KnownSource? Read(YamlNode node) => node is YamlMap
        ? ReadKeyed(_yaml.Fields(node, ["set", "name", .. FactsByFamily.Select(family => family.Key), .. Parameters]))
        : _yaml.Scalar(node, "a source") is { } scalar ? ReadDotted(scalar) : null;

    private KnownSource? ReadDotted(YamlScalar scalar)
    {
        var text = scalar.Name;
        switch (text.Text.Split('.', 2, StringSplitOptions.TrimEntries))
        {
            case [_, _] when !scalar.IsQuoted && SeveralSources().IsMatch(text.Text):
                diagnostics.Add(MapDiagnostics.ListAsOneSource(text.Location, text.Text));
                return null;
            case [{ Length: > 0 } set, { Length: > 0 } name]:
                return InSet(set, name);
            case [_] when Attributes.OfAnyClass.Named(text) is { } attribute:
                return KnownSource.Of(attribute);
            default:
                var known = Attributes.OfAnyClass.Select(each => each.Name).Distinct();
                diagnostics.Add(MapDiagnostics.UnknownAttribute(text.Location, text.Text, known));
                return null;
        }
    }

    private KnownSource? ReadKeyed(YamlFields fields)
    {
        if (FactsByFamily.FirstOrDefault(family => fields[family.Key] is not null) is { } family)
        {
            fields.Exclude(family.Key, ["set", "name", .. FactsByFamily.Select(other => other.Key).Except([family.Key])]);
            var choice = _yaml.Choice(fields[family.Key], [.. family]);
            var found = Array.Find(Facts, fact => fact.Source.Name == $"{family.Key}.{choice}");
            return found is null ? null : WithArguments(found, family.Key, fields);
        }

        fields.Exclude("set", Parameters);
        var set = _yaml.Scalar(fields.Required("set"));
        var name = _yaml.Scalar(fields.Required("name"));
        return set is null || name is null ? null : InSet(set.Text, name.Text);
    }

    private KnownSource? WithArguments(KnownSource fact, string family, YamlFields fields)
    {
        var parameters = Catalog.Find(fact.Source)!.Parameters;
        fields.Exclude(family, [.. Parameters.Except(parameters)]);
        var lengths = parameters.Select(name => ReadLength(_yaml.Scalar(fields.Required(name)))).ToList();
        return lengths.Contains(null)
            ? null
            : fact with { Source = ValueSource.Fact(fact.Source.Name, lengths.OfType<double>()) };
    }

    private double? ReadLength(YamlScalar? scalar)
    {
        if (scalar is null)
        {
            return null;
        }

        var match = Length().Match(scalar.Text);
        if (match.Success && Unit.Find(match.Groups[2].Value) is { } unit && unit.Dimension == new Dimension(Length: 1))
        {
            return unit.ToSi(double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));
        }

        diagnostics.Add(MapDiagnostics.WrongShape(scalar.Location, "a length with its unit, such as 500 mm,"));
        return null;
    }

    [GeneratedRegex(@"^([0-9]{1,6}(?:\.[0-9]+)?)\s*(\S+)$")]
    private static partial Regex Length();

    private static KnownSource InSet(string set, string name) =>
        new(set == "*" ? ValueSource.AnySet(name) : ValueSource.Property(set, name));

    // A name may hold a comma, but hardly one that is followed by a set's name and a dot.
    [GeneratedRegex(@"[,;，；、][^.,;，；、]+\.\w")]
    private static partial Regex SeveralSources();
}

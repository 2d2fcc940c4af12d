using System.Text.RegularExpressions;
using System.Xml.Linq;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Schema;
using static RuleCompiler.Language.Ids.IdsDocument;

namespace RuleCompiler.Language.Ids;

/// <summary>Respells the words that IDS or IFC fixes: classes, attributes, data types, truth values and the like.</summary>
/// <param name="document">Takes the warnings.</param>
/// <param name="isDraft">Whether the file is older than the rules on capitals.</param>
internal sealed partial class SpellingRepair(IdsDocument document, bool isDraft)
{
    private static readonly string[] CommonAttributes =
        ["GlobalId", "Name", "LongName", "Description", "ObjectType", "PredefinedType", "Tag", "OverallHeight", "OverallWidth"];

    public void Repair(XElement specification)
    {
        var writesClassesFreely = false;
        foreach (var facet in Facets(specification).OrderBy(IsRequirement))
        {
            Respell(facet, "cardinality", text => text.ToLowerInvariant());
            Respell(facet, "relation", Relation);
            Respell(facet, "dataType", DataType);

            // The standard's cases demand that a requirement in the wrong capitals fails. Elsewhere it would pass unseen.
            var mustFail = !isDraft && IsRequirement(facet) && TextOf(facet, "cardinality") != Cardinalities.Prohibited;
            if (facet.Name.LocalName == "entity")
            {
                writesClassesFreely |= RespellClasses(facet, mustFail && !writesClassesFreely);
            }

            Children(facet, "entity").ForEach(whole => RespellClasses(whole, mustFail: false));
            RespellTruthValues(facet, mustFail);
            RespellAttributeNames(facet);
            AllowItemsWithoutDots(facet);
        }
    }

    private static bool IsRequirement(XElement facet) => facet.Parent?.Name.LocalName == "requirements";

    private static string Relation(string written) => written.ToUpperInvariant() switch
    {
        "IFCRELVOIDSELEMENT" or "IFCRELFILLSELEMENT" or "IFCRELFILLSELEMENT IFCRELVOIDSELEMENT" => Records.VoidsAndFills,
        var name => Records.Relations.Contains(name) ? name : written,
    };

    // Early editors named a measure without its prefix and ending.
    private static string DataType(string written) => new[] { written, $"Ifc{written}", $"Ifc{written}Measure" }
        .Select(name => name.ToUpperInvariant())
        .FirstOrDefault(name => IfcSchema.Shipped.Any(schema => schema.FindType(name) is not null), written);

    private static string ClassName(XElement value) => value.Name.LocalName switch
    {
        "pattern" when ValueOf(value).Contains("Ifc", StringComparison.Ordinal) =>
            EscapeOrLetters().Replace(ValueOf(value), part => part.Value[0] == '\\' ? part.Value : part.Value.ToUpperInvariant()),
        "pattern" => ValueOf(value),
        _ => ValueOf(value).Trim().ToUpperInvariant(),
    };

    private static IEnumerable<XElement> Values(XElement facet, string parameter) => Children(facet, parameter).Descendants()
        .Where(each => each.Name.LocalName is "simpleValue" or "enumeration" or "pattern");

    private static string ValueOf(XElement value) => value.Attribute("value")?.Value ?? value.Value;

    private static void SetValue(XElement value, string text)
    {
        if (value.Attribute("value") is { } attribute)
        {
            attribute.Value = text;
        }
        else
        {
            value.Value = text;
        }
    }

    private static void AddChoice(XElement value, string choice)
    {
        if (value.Name.LocalName == "simpleValue")
        {
            value.ReplaceWith(Enumeration([value.Value, choice]));
        }
        else
        {
            value.AddAfterSelf(new XElement(value.Name, new XAttribute("value", choice)));
        }
    }

    [GeneratedRegex(@"\\[pP]\{[^}]*\}|\\.|\(\?[a-z]+|[a-z]+")]
    private static partial Regex EscapeOrLetters();

    [GeneratedRegex(@"\A\.[A-Z][A-Z0-9_]+\.\z")]
    private static partial Regex StepItem();

    private void Respell(XElement facet, string attribute, Func<string, string> spell)
    {
        var written = facet.Attribute(attribute)?.Value;
        var meant = TextOf(facet, attribute) is { } text ? spell(text) : null;
        if (meant != written)
        {
            var reading = meant is null ? "as if it were not there" : $"as '{meant}'";
            document.Explain(facet, $"The {attribute} '{written}' is read {reading}.", kind: attribute);
            facet.SetAttributeValue(attribute, meant);
        }
    }

    /// <summary>Gives whether there was anything to respell.</summary>
    private bool RespellClasses(XElement entity, bool mustFail)
    {
        var misspelt = Values(entity, "name").Where(value => ClassName(value) != ValueOf(value)).ToList();
        foreach (var value in misspelt)
        {
            if (mustFail)
            {
                MatchesNothing(value, $"IDS spells a class in capitals, as '{ClassName(value)}'.");
                continue;
            }

            document.Explain(value, $"The class '{ValueOf(value)}' is read as '{ClassName(value)}'.", kind: "class");
            SetValue(value, ClassName(value));
        }

        return misspelt.Count > 0;
    }

    private void RespellTruthValues(XElement facet, bool mustFail)
    {
        var dataType = TextOf(facet, "dataType");
        var isTruth = dataType is "IFCBOOLEAN" or "IFCLOGICAL";
        var mayBeTruth = isDraft && dataType is null && facet.Name.LocalName is "property" or "attribute";
        var misspelt = Values(facet, "value").Where(value => ValueOf(value) is "TRUE" or "FALSE" or "True" or "False").ToList();
        foreach (var value in isTruth || mayBeTruth ? misspelt : [])
        {
            var written = ValueOf(value);
            var meant = written.ToLowerInvariant();
            if (mustFail)
            {
                MatchesNothing(value, $"IDS spells this truth value '{meant}'.");
            }
            else if (isTruth)
            {
                document.Explain(value, $"The truth value '{written}' is read as '{meant}'.", kind: "truth");
                SetValue(value, meant);
            }
            else
            {
                document.Explain(value, $"'{written}' is read as that text, or the truth value '{meant}'.", kind: "either");
                AddChoice(value, meant);
            }
        }
    }

    private void RespellAttributeNames(XElement facet)
    {
        var names = facet.Name.LocalName == "attribute" ? Values(facet, "name") : [];
        foreach (var name in names.Where(each => each.Name.LocalName != "pattern").ToList())
        {
            var written = ValueOf(name);
            var meant = CommonAttributes.FirstOrDefault(
                each => each.Equals(written.Trim(), StringComparison.OrdinalIgnoreCase), written.Trim());
            if (meant != written)
            {
                document.Explain(name, $"The attribute '{written}' is read as '{meant}'.", kind: "attribute");
                SetValue(name, meant);
            }
        }
    }

    /// <summary>Authors copy the item of an enumeration from a model's text, where it stands between dots.</summary>
    private void AllowItemsWithoutDots(XElement facet)
    {
        var values = Values(facet, facet.Name.LocalName == "attribute" ? "value" : "predefinedType")
            .Where(each => each.Name.LocalName != "pattern" && StepItem().IsMatch(ValueOf(each)));
        foreach (var value in values.ToList())
        {
            var item = ValueOf(value).Trim('.');
            document.Explain(value, $"'.{item}.' is read as that text, or the item '{item}' of an enumeration.", kind: "item");
            AddChoice(value, item);
        }
    }

    private void MatchesNothing(XElement at, string cause) =>
        document.Report(IdsDiagnostics.MatchesNothing(document.At(at), cause));
}

using System.Xml.Linq;
using RuleCompiler.Language.Diagnostics;
using static RuleCompiler.Language.Ids.IdsDocument;

namespace RuleCompiler.Language.Ids;

/// <summary>Rewrites what the drafts from 0.9 on say otherwise than IDS 1.0.</summary>
internal sealed class DraftUpgrade(IdsDocument document)
{
    private static readonly string[] Occurrences = ["minOccurs", "maxOccurs"];

    public bool IsDraft { get; private set; }

    public void Upgrade(XElement specification)
    {
        foreach (var applicability in Children(specification, "applicability"))
        {
            MoveOccurrences(specification, applicability);
            FromWord(specification, applicability);
            FromWord(applicability, applicability);
        }

        foreach (var facet in Facets(specification))
        {
            ToCardinality(facet);
            if (facet.Name.LocalName == "property")
            {
                UpgradeProperty(facet);
            }
            else if (facet.Name.LocalName == "partOf" && !facet.HasElements && !HasText(facet))
            {
                Notice(facet, "a 'partOf' without an 'entity'");
                var anyName = new XElement(IdsDocument.Ids + "name", new XElement(Xsd + "restriction"));
                facet.Add(new XElement(IdsDocument.Ids + "entity", anyName));
            }
        }
    }

    private void MoveOccurrences(XElement specification, XElement applicability)
    {
        foreach (var attribute in Occurrences.Select(name => specification.Attribute(name)).OfType<XAttribute>())
        {
            Notice(specification, $"'{attribute.Name}' in 'specification'");
            attribute.Remove();
            Set(applicability, attribute.Name.LocalName, attribute.Value.Trim());
        }
    }

    /// <summary>Some editors give a specification the cardinality of a facet.</summary>
    private void FromWord(XElement element, XElement applicability)
    {
        if ((element.Attribute("cardinality") ?? element.Attribute("use")) is { } written
            && written.Value.Trim().ToLowerInvariant() is var word and ("required" or "optional" or "prohibited"))
        {
            document.Explain(element, $"'{written.Name}' in '{element.Name.LocalName}' is read as minOccurs and maxOccurs.");
            written.Remove();
            Set(applicability, "minOccurs", word == "required" ? "1" : "0");
            Set(applicability, "maxOccurs", word == "prohibited" ? "0" : "unbounded");
        }
    }

    private void ToCardinality(XElement facet)
    {
        Rename(facet, "use", "cardinality");
        var written = Occurrences.Select(name => facet.Attribute(name)).OfType<XAttribute>().ToList();
        if (written.Count == 0)
        {
            return;
        }

        Notice(facet, $"'{written[0].Name}' in '{facet.Name.LocalName}'");
        if (Cardinalities.Read(facet, document) is { } cardinality)
        {
            Set(facet, "cardinality", cardinality);
        }

        written.Remove();
    }

    private void UpgradeProperty(XElement property)
    {
        Rename(property, "measure", "dataType");
        Rename(property, "datatype", "dataType");
        foreach (var name in Children(property, "name"))
        {
            Notice(property, "'name' in 'property'");
            name.Name = IdsDocument.Ids + "baseName";
        }
    }

    private void Rename(XElement element, string old, string name)
    {
        if (element.Attribute(old) is { } attribute)
        {
            Notice(element, $"'{old}' in '{element.Name.LocalName}'");
            document.Rename(attribute, name);
        }
    }

    private void Set(XElement element, string attribute, string value)
    {
        if (TextOf(element, attribute) is { } other && !other.Equals(value, StringComparison.OrdinalIgnoreCase))
        {
            document.Invalid(element, $"'{attribute}' is given both as '{other}' and as '{value}'.");
        }

        element.SetAttributeValue(attribute, value);
    }

    private void Notice(XElement at, string sign)
    {
        if (!IsDraft)
        {
            document.Report(IdsDiagnostics.Draft(document.At(at), sign));
        }

        IsDraft = true;
    }
}

using System.Xml.Linq;

namespace RuleCompiler.Language.Ids;

/// <summary>Gives elements and attributes the namespace and the capitals that IDS 1.0 has for them.</summary>
internal sealed class NameRepair(IdsDocument document)
{
    private static readonly string[] SchemaElements =
    [
        "restriction", "annotation", "enumeration", "pattern", "minInclusive", "maxInclusive", "minExclusive", "maxExclusive",
        "length", "minLength", "maxLength", "totalDigits", "fractionDigits", "whiteSpace",
    ];

    private static readonly HashSet<string> Names = new(
    [
        "ids", "info", "specifications", "specification", "applicability", "requirements", "name", "predefinedType", "value",
        "system", "propertySet", "baseName", "simpleValue", "ifcVersion", "identifier", "description", "instructions", "uri",
        "minOccurs", "maxOccurs", "cardinality", "dataType", "relation", .. SchemaElements, .. FacetBinder.Names,
    ], StringComparer.OrdinalIgnoreCase);

    public void Repair(XElement element)
    {
        var name = Spelt(element, element.Name.LocalName);
        var isOfSchema = SchemaElements.Contains(name) || element.Parent?.Name == IdsDocument.Xsd + "restriction";
        var expected = isOfSchema ? IdsDocument.Xsd : IdsDocument.Ids;
        if (element.Name.Namespace != expected)
        {
            var found = element.Name.NamespaceName is [_, ..] other ? $"in the namespace {other}" : "without a namespace";
            document.Explain(element, $"Elements {found} are read as those of {expected}.");
        }

        element.Name = expected + name;

        // These hold no demands, and an annotation may hold any XML.
        if (name is "info" or "annotation")
        {
            return;
        }

        RepairAttributes(element);
        foreach (var child in element.Elements())
        {
            Repair(child);
        }
    }

    private void RepairAttributes(XElement element)
    {
        foreach (var attribute in element.Attributes().Where(each => !each.IsNamespaceDeclaration).ToList())
        {
            var written = attribute.Name;
            var hasPrefix = written.Namespace == IdsDocument.Ids || written.Namespace == IdsDocument.Xsd;
            if (hasPrefix)
            {
                document.Explain(element, $"The attribute '{written.LocalName}' is read without its prefix.");
            }

            // The drafts' spelling is left for the stage that knows them.
            if ((hasPrefix || written.Namespace == XNamespace.None) && written != "datatype")
            {
                document.Rename(attribute, Spelt(element, written.LocalName));
            }
        }
    }

    private string Spelt(XElement at, string written)
    {
        if (!Names.TryGetValue(written, out var name) || name == written)
        {
            return written;
        }

        document.Explain(at, $"'{written}' is read as '{name}'.");
        return name;
    }
}

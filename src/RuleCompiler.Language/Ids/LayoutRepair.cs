using System.Xml.Linq;
using static RuleCompiler.Language.Ids.IdsDocument;

namespace RuleCompiler.Language.Ids;

/// <summary>Moves what stands in the wrong place to the one place where it can belong.</summary>
internal sealed class LayoutRepair(IdsDocument document)
{
    private static readonly string[] Notes = ["name", "description", "instructions", "identifier"];

    private static readonly Dictionary<string, string[]> Parameters = new()
    {
        ["entity"] = ["name", "predefinedType"],
        ["partOf"] = [],
        ["classification"] = ["value", "system"],
        ["attribute"] = ["name", "value"],
        ["property"] = ["propertySet", "baseName", "name", "value"],
        ["material"] = ["value"],
    };

    public void Repair(XElement root)
    {
        DropAttributes(root, ["schemaLocation", "version", "ifcVersion", "title", .. Notes]);
        Wrap(root, Children(root, "specification"), "specifications");
        Merge(root, "specifications");
        foreach (var specification in Children(root, "specifications").SelectMany(list => Children(list, "specification")))
        {
            RepairSpecification(specification);
        }
    }

    private static XElement Simple(string value) => new(IdsDocument.Ids + "simpleValue", value);

    private static bool IsValue(XElement element) => element.Name.LocalName is "simpleValue" or "restriction";

    private void RepairSpecification(XElement specification)
    {
        ToAttributes(specification, ["ifcVersion", .. Notes]);
        Wrap(specification, Children(specification, "requirement"), "requirements");
        Merge(specification, "requirements");
        foreach (var list in Children(specification, "applicability").Concat(Children(specification, "requirements")))
        {
            foreach (var wrapper in Children(list, "requirement").Where(each => !each.HasAttributes && !HasText(each)))
            {
                document.Explain(wrapper, "The facets in a 'requirement' are read as if they stood outside it.");
                wrapper.AddBeforeSelf(Detach(wrapper.Elements()));
                wrapper.Remove();
            }

            ToAttributes(list, "description");
            DropAttributes(list, list.Name.LocalName == "requirements" ? Notes.Except(["description"]) : Notes);
            foreach (var facet in list.Elements().Where(each => Parameters.ContainsKey(each.Name.LocalName)))
            {
                RepairFacet(facet);
            }
        }
    }

    private void RepairFacet(XElement facet)
    {
        var kind = facet.Name.LocalName;
        ToAttributes(facet, "description", "instructions", "uri", "cardinality", "dataType", "relation");
        DropAttributes(facet, ["description"]);
        ToElements(facet, kind == "partOf" ? ["entity"] : Parameters[kind]);
        if (kind == "partOf")
        {
            Wrap(facet, [.. Children(facet, "name"), .. Children(facet, "predefinedType")], "entity");
            Children(facet, "entity").ForEach(RepairFacet);
        }
        else if (kind is "entity" or "material" && facet.Elements().All(IsValue))
        {
            ToSimpleValue(facet);
            Wrap(facet, [.. facet.Elements()], Parameters[kind][0]);
        }

        foreach (var parameter in Parameters[kind].SelectMany(name => Children(facet, name)))
        {
            RepairParameter(parameter);
        }
    }

    private void RepairParameter(XElement parameter)
    {
        var name = parameter.Name.LocalName;
        ToSimpleValue(parameter);
        if (parameter.Elements().ToList() is [{ Name.LocalName: "simpleValue", HasElements: true } wrapper] && !HasText(wrapper))
        {
            document.Explain(wrapper, "A restriction in a 'simpleValue' is read as if it stood outside it.");
            wrapper.ReplaceWith(Detach(wrapper.Elements()));
        }

        var parts = parameter.Elements().Where(each => !IsValue(each) && each.Name.Namespace == Xsd).ToList();
        Wrap(parameter, parts, "restriction", Xsd);
        foreach (var part in parameter.Elements(Xsd + "restriction").Elements().Where(HasText))
        {
            if (part.Name.LocalName != "annotation" && part.Attribute("value") is null)
            {
                document.Explain(part, $"The text in '{part.Name.LocalName}' is read as its 'value'.");
                part.SetAttributeValue("value", part.Value);
            }
        }

        JoinChoices(parameter);

        // Editors write an empty text for a field that was left open. An empty value could also be a demand, and stays.
        var isBlank = parameter.Elements().All(each => each is { Name.LocalName: "simpleValue", HasElements: false, Value: "" });
        if (name is "predefinedType" or "system" ? isBlank : name == "value" && !parameter.HasElements)
        {
            document.Explain(parameter, $"An empty '{name}' is read as allowing any.");
            parameter.Remove();
        }
    }

    /// <summary>No value equals two different ones, so several can only be a choice.</summary>
    private void JoinChoices(XElement parameter)
    {
        static IEnumerable<string?> Choices(XElement value) => value switch
        {
            { Name.LocalName: "simpleValue", HasElements: false } => [value.Value],
            { Name.LocalName: "restriction", HasElements: true } =>
                value.Elements().Select(part => part.Name.LocalName == "enumeration" ? part.Attribute("value")?.Value : null),
            _ => [null],
        };

        var all = parameter.Elements().SelectMany(Choices).ToList();
        if (parameter.Elements().Count() > 1 && !all.Contains(null))
        {
            document.Explain(parameter, $"Several values in '{parameter.Name.LocalName}' are read as a choice.");
            parameter.ReplaceNodes(Enumeration(all.OfType<string>()));
        }
    }

    private void ToSimpleValue(XElement element)
    {
        if (!element.HasElements && HasText(element))
        {
            document.Explain(element, $"The text in '{element.Name.LocalName}' is read as a 'simpleValue'.");
            element.ReplaceNodes(Simple(element.Value.Trim()));
        }
    }

    private void ToAttributes(XElement element, params string[] names)
    {
        foreach (var child in names.SelectMany(name => Children(element, name)))
        {
            var name = child.Name.LocalName;
            var isText = child.Elements().ToList() is [] or [{ Name.LocalName: "simpleValue" }];
            if (isText && (element.Attribute(name) is null || Notes.Contains(name)))
            {
                document.Explain(child, $"The element '{name}' in '{element.Name.LocalName}' is read as its attribute.");
                string?[] texts = [element.Attribute(name)?.Value, child.Value.Trim()];
                element.SetAttributeValue(name, string.Join(' ', texts.OfType<string>().Distinct()));
                child.Remove();
            }
        }
    }

    private void ToElements(XElement facet, string[] names)
    {
        foreach (var attribute in names.Select(name => facet.Attribute(name)).OfType<XAttribute>())
        {
            var name = attribute.Name.LocalName;
            if (Children(facet, name).Count == 0)
            {
                document.Explain(facet, $"The attribute '{name}' of '{facet.Name.LocalName}' is read as its element.");
                facet.Add(new XElement(IdsDocument.Ids + name, Simple(attribute.Value)));
                attribute.Remove();
            }
        }
    }

    private void DropAttributes(XElement element, IEnumerable<string> names)
    {
        foreach (var attribute in names.Select(name => element.Attribute(name)).OfType<XAttribute>())
        {
            document.Explain(element, $"The attribute '{attribute.Name}' of '{element.Name.LocalName}' is not read.");
            attribute.Remove();
        }
    }

    private void Wrap(XElement parent, List<XElement> children, string name, XNamespace? space = null)
    {
        if (children is [var first, ..])
        {
            document.Explain(first, $"'{first.Name.LocalName}' is read as if it stood in '{name}'.");
            parent.Add(new XElement((space ?? IdsDocument.Ids) + name, Detach(children)));
        }
    }

    private void Merge(XElement parent, string name)
    {
        var lists = Children(parent, name);
        foreach (var later in lists.Skip(1).Where(list => list.Attributes().All(each => Notes.Contains(each.Name.LocalName))))
        {
            document.Explain(later, $"Several '{name}' are read as one.");
            lists[0].Add(Detach(later.Elements()));
            later.Remove();
        }
    }

    // An element that still has a parent would be copied, and lose its line.
    private static List<XElement> Detach(IEnumerable<XElement> elements)
    {
        var detached = elements.ToList();
        detached.Remove();
        return detached;
    }
}

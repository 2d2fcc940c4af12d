using System.Xml;
using System.Xml.Linq;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Ids;

/// <summary>The XML of an IDS file, with the checks of its shape that every reader of it needs.</summary>
internal sealed class IdsDocument(SourceText source, DiagnosticBag diagnostics)
{
    private readonly HashSet<string> _explained = [];

    public static XNamespace Ids { get; } = "http://standards.buildingsmart.org/IDS";

    public static XNamespace Xsd { get; } = "http://www.w3.org/2001/XMLSchema";

    public static List<XElement> Children(XElement parent, string name) => [.. parent.Elements(Ids + name)];

    public static List<XElement> Facets(XElement specification) =>
        [.. specification.Elements().Elements().Where(facet => FacetBinder.Names.Contains(facet.Name.LocalName))];

    /// <summary>An attribute without its outer spaces; null if it is absent or blank.</summary>
    public static string? TextOf(XElement element, string attribute) =>
        element.Attribute(attribute)?.Value.Trim() is { Length: > 0 } text ? text : null;

    public static bool HasText(XElement element) =>
        element.Nodes().OfType<XText>().Any(text => !string.IsNullOrWhiteSpace(text.Value));

    public static XElement Enumeration(IEnumerable<string> choices) =>
        new(Xsd + "restriction", choices.Select(choice => new XElement(Xsd + "enumeration", new XAttribute("value", choice))));

    /// <summary>The root element, as IDS 1.0 would have it; null if the file is not XML or not IDS.</summary>
    public XElement? Load()
    {
        if (new IdsXml(source, diagnostics).Load() is not { } root)
        {
            return null;
        }

        if (!root.Name.LocalName.Equals("ids", StringComparison.OrdinalIgnoreCase))
        {
            Invalid(root, $"the root must be 'ids', not '{root.Name.LocalName}'.");
            return null;
        }

        IdsRepair.Repair(root, this);
        return root;
    }

    /// <summary>An element that a repair has added has the place of the one around it.</summary>
    public Location At(XElement element)
    {
        var written = element.AncestorsAndSelf().FirstOrDefault(each => ((IXmlLineInfo)each).HasLineInfo()) ?? element;
        IXmlLineInfo line = written;
        return IdsXml.At(source, line.LineNumber, line.LinePosition, written.Name.LocalName.Length);
    }

    public Limits Limits => diagnostics.Limits;

    public void Report(Diagnostic diagnostic) => diagnostics.Add(diagnostic);

    public void Invalid(XElement at, string cause) => Report(IdsDiagnostics.Invalid(At(at), cause));

    /// <summary>Warns of how something is read, at the first of its kind only, as an editor repeats its slips.</summary>
    public void Explain(XElement at, string reading, string? kind = null)
    {
        if (_explained.Add(kind ?? reading))
        {
            Report(IdsDiagnostics.Reading(At(at), kind is null ? reading : $"{reading} Others like it are read likewise."));
        }
    }

    public void Rename(XAttribute attribute, string name)
    {
        if (attribute.Name == name || attribute.Parent is not { } element)
        {
            return;
        }

        if (element.Attribute(name) is { } other && other.Value != attribute.Value)
        {
            Invalid(element, $"'{name}' is given both as '{other.Value}' and as '{attribute.Value}'.");
        }

        attribute.Remove();
        element.SetAttributeValue(name, attribute.Value);
    }

    /// <summary>The one child of a name, which must be there if it is required.</summary>
    public XElement? Child(XElement parent, string name, bool isRequired = false)
    {
        var children = Children(parent, name);
        if (children.Count > 1 || (isRequired && children.Count == 0))
        {
            Invalid(children.ElementAtOrDefault(1) ?? parent, $"'{parent.Name.LocalName}' needs exactly one '{name}'.");
        }

        return children.FirstOrDefault();
    }

    /// <summary>Reports any other child or attribute, as a misspelt one would silently drop a demand.</summary>
    public void Allow(XElement element, string[] children, params string[] attributes)
    {
        foreach (var child in element.Elements().Where(c => c.Name.Namespace != Ids || !children.Contains(c.Name.LocalName)))
        {
            Unknown(child, child.Name.LocalName, children);
        }

        var own = element.Attributes().Where(a => !a.IsNamespaceDeclaration && a.Name.Namespace == XNamespace.None);
        foreach (var name in own.Select(attribute => attribute.Name.LocalName).Except(attributes))
        {
            Unknown(element, name, attributes);
        }

        RefuseBareText(element);

        void Unknown(XElement at, string name, string[] known) =>
            Invalid(at, $"'{element.Name.LocalName}' cannot have '{name}'.{Diagnostic.Suggest(name, known.Except([name]))}");
    }

    /// <summary>Text in place of all elements is a demand that would otherwise be lost.</summary>
    public void RefuseBareText(XElement element)
    {
        if (!element.HasElements && HasText(element))
        {
            Invalid(element, $"'{element.Name.LocalName}' holds elements, not text.");
        }
    }
}

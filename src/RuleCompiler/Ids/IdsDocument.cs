using System.Xml;
using System.Xml.Linq;
using RuleCompiler.Diagnostics;
using RuleCompiler.Text;

namespace RuleCompiler.Ids;

/// <summary>The XML of an IDS file, with the checks of its shape that every reader of it needs.</summary>
internal sealed class IdsDocument(SourceText source, DiagnosticBag diagnostics)
{
    public static XNamespace Ids { get; } = "http://standards.buildingsmart.org/IDS";

    public static XNamespace Xsd { get; } = "http://www.w3.org/2001/XMLSchema";

    /// <summary>The root element, unless the file is not XML, not IDS, or a draft of it.</summary>
    public XElement? Load()
    {
        try
        {
            if (FindTooDeep() is { } deep)
            {
                Report(FileDiagnostics.TooDeep(deep));
                return null;
            }

            using var reader = Open();
            var root = XElement.Load(reader, LoadOptions.SetLineInfo | LoadOptions.PreserveWhitespace);
            if (root.Name != Ids + "ids")
            {
                Invalid(root, $"the root must be 'ids' in the namespace {Ids}.");
                return null;
            }

            if (root.Descendants().Select(SignOfDraft).FirstOrDefault(sign => sign is not null) is not { } sign)
            {
                return root;
            }

            Report(sign);
        }
        catch (XmlException e)
        {
            var cause = source.Content.Contains("<!DOCTYPE", StringComparison.Ordinal) ? "a DTD is not allowed." : e.Message;
            Report(IdsDiagnostics.NotXml(At(e.LineNumber, e.LinePosition, 0), cause));
        }

        return null;
    }

    public Location At(XElement element) => element is IXmlLineInfo line
        ? At(line.LineNumber, line.LinePosition, element.Name.LocalName.Length)
        : source.Locate(0, 0);

    public void Report(Diagnostic diagnostic) => diagnostics.Add(diagnostic);

    public void Invalid(XElement at, string cause) => Report(IdsDiagnostics.Invalid(At(at), cause));

    /// <summary>The one child of a name, which must be there if it is required.</summary>
    public XElement? Child(XElement parent, string name, bool isRequired = false)
    {
        var children = parent.Elements(Ids + name).ToList();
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

        void Unknown(XElement at, string name, string[] known) =>
            Invalid(at, $"'{element.Name.LocalName}' cannot have '{name}'.{Diagnostic.Suggest(name, known.Except([name]))}");
    }

    private XmlReader Open() =>
        XmlReader.Create(new StringReader(source.Content), new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });

    // Before the tree is built, which takes far more memory than the text.
    private Location? FindTooDeep()
    {
        var limit = Limits.SourceNesting.Value;
        using var reader = Open();
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element && reader.Depth >= limit && reader is IXmlLineInfo line)
            {
                return At(line.LineNumber, line.LinePosition, reader.Name.Length);
            }
        }

        return null;
    }

    private Location At(int line, int column, int length)
    {
        (line, column) = (Math.Max(line, 1), Math.Max(column, 1));
        return new(source.Locate(0, 0).File, line, column, line, column + length);
    }

    private Diagnostic? SignOfDraft(XElement element)
    {
        var name = element.Name.LocalName;
        bool IsOfDraft(string attribute) =>
            attribute is "measure" or "datatype" || (attribute is "minOccurs" or "maxOccurs" && name != "applicability");

        var attribute = element.Attributes().Select(each => each.Name.LocalName).FirstOrDefault(IsOfDraft);
        var child = name == "property" && element.Element(Ids + "name") is not null ? "name" : null;
        return (attribute ?? child) is { } sign ? IdsDiagnostics.Draft(At(element), $"'{sign}' in '{name}'") : null;
    }
}

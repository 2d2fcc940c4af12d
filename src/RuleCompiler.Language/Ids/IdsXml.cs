using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Ids;

/// <summary>From the text of an IDS file to its tree.</summary>
internal sealed partial class IdsXml(SourceText source, DiagnosticBag diagnostics)
{
    private static readonly Dictionary<string, XNamespace> UsualPrefixes = new()
    {
        ["ids"] = IdsDocument.Ids,
        ["xs"] = IdsDocument.Xsd,
        ["xsd"] = IdsDocument.Xsd,
        ["xsi"] = "http://www.w3.org/2001/XMLSchema-instance",
    };

    public static Location At(SourceText source, int line, int column, int length)
    {
        line = Math.Max(line, 1);
        column = Math.Max(column, 1);
        return new(source.DisplayPath, line, column, line, column + length);
    }

    /// <summary>The root element; null after an error.</summary>
    public XElement? Load()
    {
        var text = WithoutDeclaration();
        try
        {
            if (FindTooDeep(text) is { } deep)
            {
                diagnostics.Add(FileDiagnostics.TooDeep(deep, diagnostics.Limits));
                return null;
            }

            using var reader = Open(text);
            var root = XElement.Load(reader, LoadOptions.SetLineInfo | LoadOptions.PreserveWhitespace);
            WarnOfUndeclaredPrefix(root);
            return root;
        }
        catch (XmlException e)
        {
            var cause = text.Contains("<!DOCTYPE", StringComparison.Ordinal)
                ? "The file is not read, as a DTD is not allowed: it could bring in other files. Remove the DOCTYPE."
                : $"This is not well-formed XML: {e.Message}";
            diagnostics.Add(IdsDiagnostics.NotXml(At(source, e.LineNumber, e.LinePosition, 0), cause));
            return null;
        }
    }

    private static XmlReader Open(string text)
    {
        var prefixes = new XmlNamespaceManager(new NameTable());
        foreach (var (prefix, space) in UsualPrefixes)
        {
            prefixes.AddNamespace(prefix, space.NamespaceName);
        }

        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        return XmlReader.Create(new StringReader(text), settings, new XmlParserContext(null, prefixes, null, XmlSpace.None));
    }

    [GeneratedRegex(@"\A(\s*)<\?xml\s[^<>]*\?>")]
    private static partial Regex Declaration();

    // The text is decoded already, and System.Xml would refuse a declaration of XML 1.1, or one after a blank line.
    private string WithoutDeclaration() => Declaration().Replace(source.Content, declaration =>
    {
        if (declaration.Groups[1].Length > 0)
        {
            diagnostics.Add(IdsDiagnostics.Reading(source.Locate(0, 0), "The space before the XML declaration is not read."));
        }

        return string.Concat(declaration.Value.Select(character => character == '\n' ? '\n' : ' '));
    });

    private void WarnOfUndeclaredPrefix(XElement root)
    {
        static bool IsUndeclared(XElement element, XNamespace space) => UsualPrefixes.ContainsValue(space)
            && element.GetDefaultNamespace() != space && element.GetPrefixOfNamespace(space) is null;

        var undeclared =
            from element in root.DescendantsAndSelf()
            from name in element.Attributes().Select(attribute => attribute.Name).Prepend(element.Name)
            where IsUndeclared(element, name.Namespace)
            select ((IXmlLineInfo)element, name.Namespace);
        if (undeclared.FirstOrDefault() is ({ } line, var space))
        {
            var at = At(source, line.LineNumber, line.LinePosition, 0);
            diagnostics.Add(IdsDiagnostics.Reading(at, $"A prefix that is not declared is read as that of {space}."));
        }
    }

    // Before the tree is built, which takes far more memory than the text.
    private Location? FindTooDeep(string text)
    {
        var limit = diagnostics.Limits.SourceNesting.Value;
        using var reader = Open(text);
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element && reader.Depth >= limit && reader is IXmlLineInfo line)
            {
                return At(source, line.LineNumber, line.LinePosition, reader.Name.Length);
            }
        }

        return null;
    }
}

using System.Text;
using System.Xml;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Rdf;

/// <summary>Streams statements as RDF/XML, the usual form of an OWL file.</summary>
internal static class RdfXmlWriter
{
    public static void Write(Stream stream, IEnumerable<Statement> statements)
    {
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        };
        using var xml = XmlWriter.Create(stream, settings);
        xml.WriteStartElement("rdf", "RDF", Namespaces.Rdf);
        foreach (var (prefix, iri) in Namespaces.Prefixes)
        {
            xml.WriteAttributeString("xmlns", prefix, null, iri);
        }

        RdfTerm current = default;
        foreach (var (subject, predicate, value) in statements)
        {
            if (subject != current)
            {
                if (current.IsBound)
                {
                    xml.WriteEndElement();
                }

                current = subject;
                xml.WriteStartElement("Description", Namespaces.Rdf);
                WriteNode(xml, "about", subject.Text);
            }

            WriteProperty(xml, predicate.Text, value);
        }

        xml.WriteEndDocument();
    }

    private static void WriteNode(XmlWriter xml, string attribute, string node)
    {
        var (name, value) = node is ['_', ':', .. var blank] ? ("nodeID", blank) : (attribute, node);
        xml.WriteAttributeString(name, Namespaces.Rdf, value);
    }

    private static void WriteProperty(XmlWriter xml, string predicate, RdfTerm value)
    {
        var localName = predicate.AsSpan().LastIndexOfAny(':', '#') + 1;
        xml.WriteStartElement(predicate[localName..], predicate[..localName]);
        if (value.Kind == TermKind.Iri)
        {
            WriteNode(xml, "resource", value.Text);
        }
        else
        {
            if (value.Form != TermForm.Text)
            {
                xml.WriteAttributeString("datatype", Namespaces.Rdf, value.Datatype);
            }

            xml.WriteString(XmlCharacters.Clean(value.Text));
        }

        xml.WriteEndElement();
    }
}

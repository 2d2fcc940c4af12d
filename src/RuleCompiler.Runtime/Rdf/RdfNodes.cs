using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;
using VDS.RDF;

namespace RuleCompiler.Runtime.Rdf;

/// <summary>Converts between our terms and the nodes of dotNetRDF.</summary>
internal static class RdfNodes
{
    public static INode NodeOf(RdfTerm term) =>
        term.Kind == TermKind.Iri ? new UriNode(new Uri(term.Text)) : new LiteralNode(term.Text, new Uri(term.Datatype!), false);

    public static RdfTerm TermOf(INode? node) => node switch
    {
        null => default,
        ILiteralNode { NodeType: NodeType.Literal } literal =>
            RdfTerm.OfLiteral(literal.Value, literal.DataType?.OriginalString ?? Iris.XsdString),
        IUriNode { NodeType: NodeType.Uri } iri => RdfTerm.OfIri(iri.Uri.OriginalString),
        _ => RdfTerm.OfIri(node.ToString()),
    };
}

using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Rdf;

internal enum RdfFormat
{
    NTriples,
    Turtle,
    RdfXml,
}

internal static class RdfFormats
{
    public static RdfFormat? OfFile(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".NT" => RdfFormat.NTriples,
        ".TTL" => RdfFormat.Turtle,
        ".OWL" or ".RDF" => RdfFormat.RdfXml,
        _ => null,
    };
}

internal readonly record struct Statement(RdfTerm Subject, RdfTerm Predicate, RdfTerm Object);

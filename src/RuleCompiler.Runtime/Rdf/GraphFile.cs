using System.Runtime.CompilerServices;
using System.Xml;
using RuleCompiler.Runtime.Graphs;
using VDS.RDF;
using VDS.RDF.Parsing;
using VDS.RDF.Parsing.Handlers;

namespace RuleCompiler.Runtime.Rdf;

/// <summary>Saves and loads graphs, in the format that a file's extension names.</summary>
internal static class GraphFile
{
    public static void Write(Stream stream, RdfFormat format, IEnumerable<Statement> statements)
    {
        if (format == RdfFormat.RdfXml)
        {
            RdfXmlWriter.Write(stream, statements);
        }
        else
        {
            TurtleWriter.Write(stream, statements, abbreviates: format == RdfFormat.Turtle);
        }
    }

    public static Graph Read(string path, Limits limits, CancellationToken cancellation)
    {
        IRdfReader parser = RdfFormats.OfFile(path) switch
        {
            RdfFormat.NTriples => new NTriplesParser(NTriplesSyntax.Rdf11),
            RdfFormat.Turtle => new TurtleParser(TurtleSyntax.W3C, validateIris: false),
            RdfFormat.RdfXml => new RdfXmlParser(RdfXmlParserMode.Streaming)
            {
                XmlReaderSettings = { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null },
            },
            _ => throw new RuleCompilerException($"{path}: a graph's name ends in .nt, .ttl or .owl."),
        };
        try
        {
            using var text = new StreamReader(path);
            if (text.BaseStream.Length > limits.ModelMegabytes.Value << 20)
            {
                throw new RuleCompilerException($"{path}: the graph is larger than {limits.ModelMegabytes.Describe("MB")}.");
            }

            var collector = new Collector(cancellation);
            parser.Load(collector, text, new CachingUriFactory(null) { InternUris = false });
            return collector.ToGraph(path);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new RuleCompilerException($"{path}: there is no such file.", e);
        }
        catch (InsufficientExecutionStackException e)
        {
            throw new RuleCompilerException($"{path}: the graph is nested too deeply to be read.", e);
        }
        catch (Exception e) when (e is not (RuleCompilerException or OperationCanceledException or OutOfMemoryException))
        {
            // On a damaged file, dotNetRDF's parsers throw exceptions of many types.
            throw new RuleCompilerException($"{path}: the graph cannot be read: {e.Message.ReplaceLineEndings(" ")}", e);
        }
    }

    private sealed class Collector(CancellationToken cancellation)
        : BaseRdfHandler(new NodeFactory(new NodeFactoryOptions { NormalizeLiteralValues = false }))
    {
        private readonly GraphBuilder _graph = new();
        private readonly GraphHeader _header = new();
        private long _facts;

        public override bool AcceptsAll => true;

        public Graph ToGraph(string path) => _graph.Build(_header.ToOrigin(path, _facts));

        // The parsers recurse without a guard, but ask for a node at each level.
        public override IBlankNode CreateBlankNode()
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return base.CreateBlankNode();
        }

        public override IUriNode CreateUriNode(Uri uri)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return base.CreateUriNode(uri);
        }

        protected override bool HandleQuadInternal(Triple t, IRefNode graph) => HandleTripleInternal(t);

        protected override bool HandleTripleInternal(Triple t)
        {
            cancellation.ThrowIfCancellationRequested();
            var statement = new Statement(
                RdfNodes.TermOf(t.Subject), RdfNodes.TermOf(t.Predicate), RdfNodes.TermOf(t.Object));
            if (statement.Subject is { Form: TermForm.Iri, Text: GraphHeader.Subject })
            {
                _header.Add(statement.Predicate.Text, statement.Object);
            }
            else if (!GraphStatements.IsDeclaration(statement))
            {
                _graph.Add(_graph.Term(statement.Subject), _graph.Term(statement.Predicate), _graph.Term(statement.Object));
                _facts++;
            }

            return true;
        }
    }
}

using RuleCompiler.Runtime.Rdf;

namespace RuleCompiler.Runtime;

// Apart from the rest of the class, because the reader of files builds on graphs.
public sealed partial class Graph
{
    /// <summary>Reads a graph that <c>rulec extract</c> wrote: a <c>.nt</c>, <c>.ttl</c> or <c>.owl</c> file.</summary>
    /// <exception cref="RuleCompilerException">The file cannot be read, was cut short, or is of a newer format.</exception>
    public static Graph Load(string path, CancellationToken cancellationToken = default) =>
        GraphFile.Read(path, cancellationToken);
}

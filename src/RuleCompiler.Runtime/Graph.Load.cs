using RuleCompiler.Runtime.Rdf;

namespace RuleCompiler.Runtime;

// Apart from the rest of the class, because the reader of files builds on graphs.
public sealed partial class Graph
{
    /// <summary>Reads a graph that <c>rulec extract</c> wrote: a <c>.nt</c>, <c>.ttl</c> or <c>.owl</c> file.</summary>
    /// <exception cref="RuleCompilerException">The file cannot be read, was cut short, or is of a newer format.</exception>
    public static Graph Load(string path, CancellationToken cancellationToken = default) =>
        Load(path, Limits.FromEnvironment(), cancellationToken);

    /// <summary>Reads a graph within the given limits, whatever the environment says.</summary>
    /// <inheritdoc cref="Load(string, CancellationToken)"/>
    public static Graph Load(string path, Limits limits, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(limits);
        return GraphFile.Read(path, limits, cancellationToken);
    }
}

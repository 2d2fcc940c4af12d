using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Runtime;

namespace RuleCompiler.Ifc;

/// <summary>Reads IFC models. Any number of threads may do so at once.</summary>
public static class IfcReader
{
    /// <summary>Reads what some packs need into a graph, on which <see cref="RuleRunner"/> can run them.</summary>
    /// <param name="models">IFC files, or zips that hold them. Several are one linked model.</param>
    /// <param name="packs">The packs that the graph is for.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="RuleCompilerException">A file cannot be read as a whole IFC model.</exception>
    public static Graph Read(
        IEnumerable<string> models, IEnumerable<Bundle> packs, CancellationToken cancellationToken = default) =>
        Read(models, packs, Limits.FromEnvironment(), cancellationToken);

    /// <summary>Reads what some packs need within the given limits, whatever the environment says.</summary>
    /// <inheritdoc cref="Read(IEnumerable{string}, IEnumerable{Bundle}, CancellationToken)"/>
    public static Graph Read(
        IEnumerable<string> models, IEnumerable<Bundle> packs, Limits limits, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(limits);
        List<string> paths = [.. models];
        var plan = ExtractionPlan.Union(packs.Select(pack => pack.Plan));
        return paths.Count > 0
            ? ModelExtractor.Extract(paths, plan, schema: null, limits, cancellationToken).Graph
            : throw new ArgumentException("A graph needs at least one model.", nameof(models));
    }
}

using System.Globalization;

namespace RuleCompiler.Bundles.Vocabulary;

/// <summary>An edge as the graph names it. Overlaps have predicates of their own for each depth that a rule asks about.</summary>
/// <param name="Edge">The edge.</param>
/// <param name="Depth">The metres that an overlap must exceed; zero for any overlap, and for every other edge.</param>
internal readonly record struct EdgeKey(Edge Edge, double Depth = 0)
{
    public string Iri => Edge.Iri + Suffix(Depth);

    public string GapIri => Edge.GapIri + Suffix(Depth);

    public static implicit operator EdgeKey(Edge edge) => new(edge);

    /// <summary>Such as <c>-12_5</c>: the millimetres, with <c>_</c> for the point.</summary>
    public static string Suffix(double depth) =>
        depth == 0 ? "" : "-" + (depth * 1000).ToString("0.##", CultureInfo.InvariantCulture).Replace('.', '_');

    /// <summary>The depth as <see cref="Suffix"/> keeps it, so that equal predicates have equal depths.</summary>
    public static double Rounded(double depth) => Math.Round(depth, 5);
}

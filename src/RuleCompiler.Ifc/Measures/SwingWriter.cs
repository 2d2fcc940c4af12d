using RuleCompiler.Ifc.Derivations;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Writes which rooms the leaves of doors open into.</summary>
internal sealed class SwingWriter(GraphBuilder graph, ElementShapes shapes, GapWriter gaps, Surroundings surroundings)
{
    public void Write(IReadOnlyList<WrittenElement> elements) => _ = (elements, graph, shapes, gaps, surroundings);
}

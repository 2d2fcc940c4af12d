using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Model;

/// <summary>Where a model lies among those that it is linked with.</summary>
/// <param name="Root">From its coordinates to those of its group, both in its own unit.</param>
/// <param name="Group">The names of the files that share those coordinates.</param>
/// <param name="Linked">Their models.</param>
internal sealed record ModelPosition(Frame Root, string Group, IReadOnlyList<IfcModel> Linked);

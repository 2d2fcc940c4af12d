namespace RuleCompiler.Geometry.Primitives;

/// <summary>A line that shows what was measured, for reports to draw.</summary>
/// <param name="Kind">What it shows, in one lower-case word such as <c>step</c>, <c>height</c> or <c>route</c>.</param>
/// <param name="Points">In the world, in metres. An outline ends where it starts, and a mere spot has one.</param>
internal sealed record Evidence(string Kind, IReadOnlyList<Vector3D> Points);

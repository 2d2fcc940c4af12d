namespace RuleCompiler.Runtime.Reasons;

/// <summary>A line that shows what was measured for a finding.</summary>
/// <param name="Model">The file of the element that was measured, which need not be the finding's own.</param>
/// <param name="StepId">That element's number in the file.</param>
/// <param name="Property">The rule's words for the value.</param>
/// <param name="Kind">What the line shows, such as <c>height</c> or <c>route</c>.</param>
/// <param name="Points">In the world, in metres. A mere spot has one.</param>
internal sealed record EvidenceLine(
    string Model, long StepId, string Property, string Kind, IReadOnlyList<(double X, double Y, double Z)> Points)
{
    /// <summary>A route leads from its first point to its last, and may cross storeys.</summary>
    public bool IsRoute => Kind == "route";
}

using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The elements of a concept that routes lead to.</summary>
/// <param name="wording">The concept, as the rule names it.</param>
/// <param name="certain">Those that belong to it.</param>
/// <param name="possible">Those of which that is unknown.</param>
internal sealed class Targets(string wording, IReadOnlyList<ModelElement> certain, IReadOnlyList<ModelElement> possible)
{
    private readonly HashSet<ModelElement> _certain = [.. certain];
    private readonly HashSet<ModelElement> _possible = [.. possible];

    public string Wording => wording;

    public IReadOnlyList<ModelElement> Certain => certain;

    public IReadOnlyList<ModelElement> Possible => possible;

    public IReadOnlyList<ModelElement> All { get; } = [.. certain, .. possible];

    public bool IsCertain(ModelElement element) => _certain.Contains(element);

    public bool IsPossible(ModelElement element) => _possible.Contains(element);
}

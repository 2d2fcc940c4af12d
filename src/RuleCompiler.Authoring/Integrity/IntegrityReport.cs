using RuleCompiler.Language.Logic;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Dictionaries;

namespace RuleCompiler.Authoring.Integrity;

/// <summary>How many elements of a concept have something that rules need.</summary>
/// <param name="Name">The property, the verb and its object, or an IDS requirement.</param>
/// <param name="Property">Null for all but a property of a map.</param>
/// <param name="Present">How many have it.</param>
/// <param name="Lacking">The others, each with the cause.</param>
/// <param name="Rules">The rules that need it.</param>
/// <param name="NearMisses">Where the others may have it.</param>
internal sealed record Coverage(
    string Name, Property? Property, int Present, IReadOnlyList<Finding> Lacking, IReadOnlyList<string> Rules,
    IReadOnlyList<NearMiss> NearMisses);

/// <param name="Name">The concept, or the item of an IDS specification.</param>
/// <param name="Class">The concept's class. Null for a specification, which no map can change.</param>
/// <param name="Elements">How many elements belong to it, or may.</param>
/// <param name="Rules">The rules that speak of it.</param>
/// <param name="Data">What they need of its elements.</param>
/// <param name="OtherNames">If it matches nothing: the names that its class's elements do have, commonest first.</param>
internal sealed record ConceptCoverage(
    string Name, string? Class, int Elements, IReadOnlyList<string> Rules, IReadOnlyList<Coverage> Data,
    IReadOnlyList<OccurringName> OtherNames);

internal sealed record IntegrityReport(
    IReadOnlyList<string> Models, IReadOnlyList<ConceptCoverage> Concepts, IReadOnlyList<ModelWarning> Warnings)
{
    /// <summary>Null unless a rule depends on the uses of rooms.</summary>
    public RoomUses? Rooms { get; init; }

    public bool IsComplete => Concepts.All(concept => concept.Data.All(data => data.Lacking.Count == 0));
}

namespace RuleCompiler.Bundles.Manifests;

/// <summary>What a rule is about, from which a report tells why it did not apply.</summary>
/// <param name="Elements">Those that its condition ranges over.</param>
/// <param name="Condition">What the sentence asks of them beyond their concepts, which may be nothing.</param>
/// <param name="Counted">The classes that the condition counts in the whole model.</param>
/// <param name="Candidates">What its precheck looks for.</param>
internal sealed record ScopeNote(
    IReadOnlyList<ElementNote> Elements, string Condition, IReadOnlyList<string> Counted, CandidatesNote? Candidates = null);

/// <summary>The sentence's word for an element, and the canonical name of its class.</summary>
internal sealed record ElementNote(string Concept, string Class);

internal sealed record CandidatesNote(ElementNote Element, string Condition);

using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Maps;

/// <summary>
/// The entries of a map. An entry with a mistake keeps its name and has null in place of its meaning,
/// so that the rules which use it raise no errors of their own.
/// </summary>
internal sealed record MapSyntax(
    IReadOnlyList<ConceptEntry> Concepts, IReadOnlyList<PropertyEntry> Properties, IReadOnlyList<RelationEntry> Relations)
{
    public IReadOnlyList<DictionarySyntax> Dictionaries { get; init; } = [];

    public IReadOnlyList<ParameterSetting> Settings { get; init; } = [];

    public IReadOnlyList<OrderEntry> Orders { get; init; } = [];
}

/// <summary>A narrowing of a concept or, if <paramref name="IsClass"/>, a class that the schema lacks.</summary>
internal sealed record ConceptEntry(Name Name, Name? Base, ConditionSyntax? Where, string? Uri, bool IsClass = false)
{
    /// <summary>The concepts of a union, which has no <see cref="Base"/>.</summary>
    public IReadOnlyList<Name> Members { get; init; } = [];
}

/// <summary>What a property means for one concept, or for all if <paramref name="Of"/> is null.</summary>
internal sealed record PropertyEntry(Name Name, Name? Of, PropertyMeaning? Meaning, Location Location, string? Uri = null);

internal abstract record PropertyMeaning;

internal sealed record Stored(Property Property) : PropertyMeaning;

/// <summary>The kinds that a dictionary gives to the texts of some sources.</summary>
internal sealed record LookedUp(IReadOnlyList<TextPlace> Places, Name Dictionary) : PropertyMeaning;

/// <summary>A source or, if that is null, the property of this name.</summary>
internal sealed record TextPlace(Name Name, ValueSource? Source)
{
    public override string ToString() => Source?.ToString() ?? Name.Text;
}

internal sealed record Computed(ExpressionSyntax Formula, Unit? Unit) : PropertyMeaning;

/// <summary>A yes-or-no property whose formula is a condition.</summary>
internal sealed record Decided(ConditionSyntax Formula) : PropertyMeaning;

/// <summary>The words that one map adds to a dictionary.</summary>
internal sealed record DictionarySyntax(Name Name, IReadOnlyList<DictionaryEntry> Entries);

internal sealed record RelationEntry(Name Subject, Name Verb, Name Object, EdgePath? Path, Location Location);

using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Symbols;

/// <summary>An IFC class, or a map's narrowing of another concept, with what it narrows resolved.</summary>
internal sealed record Concept(Symbol Symbol, IfcClass Class, Concept? Base = null)
{
    public string Name => Symbol.Name;

    /// <summary>Null for a class of the schema.</summary>
    public ConceptEntry? Entry => (Symbol as ConceptSymbol)?.Entry;

    /// <summary>This concept and those that it narrows, down to its class.</summary>
    public IEnumerable<Concept> Lineage
    {
        get
        {
            for (var concept = this; concept is not null; concept = concept.Base)
            {
                yield return concept;
            }
        }
    }

    /// <summary>The nearest concept of the lineage that has a condition. One without is only another name.</summary>
    private ConceptEntry? Narrowing => Lineage.FirstOrDefault(concept => concept.Entry?.Where is not null)?.Entry;

    /// <summary>A variable that ranges over the concept's class, under the concept's name unless it is given another.</summary>
    public Variable NewVariable(string? name = null) => new(name ?? Name, Name, Class);

    public bool IsA(Concept other) => other.Narrowing is { } narrowing
        ? Lineage.Any(concept => ReferenceEquals(concept.Entry, narrowing))
        : Class.IsA(other.Class);
}

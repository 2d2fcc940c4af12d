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

    /// <summary>The concepts that a union's entry lists. Its <see cref="Base"/> is the nearest that holds them all.</summary>
    public IReadOnlyList<Concept> Listed { get; init; } = [];

    /// <summary>What a union unites, with the plain unions in its list written out.</summary>
    public IReadOnlyList<Concept> United { get; init; } = [];

    /// <summary>The concepts of the union that this is or narrows, if any. None of them is a union itself.</summary>
    public IReadOnlyList<Concept> Members { get; init; } = Base?.Members ?? [];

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

    /// <summary>The nearest concept of the lineage that has a condition or is a union. Any other is only another name.</summary>
    public Concept? Narrowing => Lineage.FirstOrDefault(concept => concept.Entry?.Where is not null || concept.United.Count > 0);

    /// <summary>A variable that ranges over the concept's class, under the concept's name unless it is given another.</summary>
    public Variable NewVariable(string? name = null) => new(name ?? Name, Name, Class) { MemberClasses = MemberClasses() };

    public bool IsA(Concept other) => other.Narrowing switch
    {
        null => Class.IsA(other.Class),
        var narrowing when Lineage.Any(concept => ReferenceEquals(concept.Entry, narrowing.Entry)) => true,
        var narrowing => narrowing.Entry?.Where is null && narrowing.United.Any(IsA),
    };

    /// <summary>This concept or, if it is only a name for a union, what that unites.</summary>
    public IEnumerable<Concept> Alternatives() => Narrowing is { Entry.Where: null } union ? union.United : [this];

    private List<IfcClass> MemberClasses()
    {
        var classes = Members.Select(member => member.Class).Distinct().ToList();
        return classes.Count > 0 && classes.TrueForAll(each => each.IsA(Class))
            ? classes.FindAll(each => !classes.Exists(wider => wider != each && each.IsA(wider)))
            : [Class];
    }
}

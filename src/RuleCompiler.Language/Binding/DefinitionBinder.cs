using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Binding;

/// <summary>
/// Binds the definitions of symbols, and gives the nodes that refer to them. A definition is bound once for each sort of
/// element that it is said of, as the element's concept decides what the words inside mean.
/// </summary>
internal sealed class DefinitionBinder(Compilation compilation)
{
    private readonly Dictionary<Key, (BoundDefinition Definition, Footprint Footprint)> _bound = [];
    private OrderedDictionary<ConceptSymbol, Concept>? _called;

    /// <summary>The definitions that have been bound so far.</summary>
    public IEnumerable<BoundDefinition> Bound => _bound.Values.Select(each => each.Definition);

    /// <summary>From now on, a membership names its concept by a call, as snapshots show it.</summary>
    /// <returns>The concepts that are met, which grow as binding goes on.</returns>
    public OrderedDictionary<ConceptSymbol, Concept> CallConcepts() => _called = [];

    /// <summary>What makes an element belong to a concept: its class, unless that is known, and the conditions.</summary>
    public Formula Membership(Variable variable, Concept concept)
    {
        List<Formula> parts = variable.Class.IsA(concept.Class) ? [] : [new InstanceOf(variable, concept.Class)];
        foreach (var narrowing in concept.Lineage.Reverse())
        {
            if (narrowing.Symbol is ConceptSymbol symbol)
            {
                compilation.Used.Add(symbol.Declaration);
                _called?.TryAdd(symbol, narrowing);
                parts.AddRange(_called is null ? OwnConditions(variable, narrowing) : []);
            }
        }

        if (_called is not null && concept.Narrowing is not null)
        {
            parts.Add(new ConditionCall($"is {concept.Name}", new(concept.Symbol.Kind, concept.Name), variable));
        }

        return Formula.All(parts);
    }

    /// <summary>What a call of a map's concept stands for.</summary>
    public Formula Definition(Variable variable, Concept concept) =>
        Formula.All([Membership(variable, concept.Base!), .. OwnConditions(variable, concept)]);

    /// <summary>A yes-or-no property whose formula is a condition.</summary>
    public Formula Decision(PropertySymbol symbol, Decided decided, Element subject) =>
        Condition(symbol, decided.Formula, AsSeenBy(symbol, subject));

    /// <summary>The value of a property's formula, or null if a mistake was reported.</summary>
    public BoundValue? Computation(PropertySymbol symbol, Computed computed, Element subject) =>
        ValueOf(symbol, subject, parameter => BindFormula(symbol, computed, parameter));

    /// <summary>The value that a table has for an element, or null if a mistake was reported.</summary>
    public BoundValue? LookUp(PropertySymbol symbol, Tabulated table, Element subject) => ValueOf(symbol, subject, parameter =>
        new TableBinder(new(compilation, symbol), parameter, table).Bind() is { } value
            ? new(symbol, parameter.Variable, value.Term) { Value = value }
            : null);

    /// <summary>Every rule of an item holds for an element, or does not count it.</summary>
    public Formula Satisfies(ItemSymbol item, Variable element)
    {
        var definition = BindOnce(item, element, seenAs: null, parameter =>
            new(item, parameter, ReferenceBinder.AllHold(new(compilation, item), item.Syntax, parameter)));
        return definition is null ? Formula.True : new ConditionUse(definition, element);
    }

    private BoundValue? ValueOf(PropertySymbol symbol, Element subject, Func<Element, BoundDefinition?> bind)
    {
        var seen = AsSeenBy(symbol, subject);
        var definition = BindOnce(symbol, seen.Variable, seen.Concept, parameter => bind(new(parameter, seen.Concept)));
        if (definition?.Value is not { } value)
        {
            return null;
        }

        // What stands around a constant, a read or a distance is bound in view of it, so these are not left to a reference.
        Term use = new FormulaUse(definition, subject.Variable);
        var term = definition.Body is Constant or PropertyRead or Measurement ? DefinitionWriter.WriteOut(use) : use;
        return value with { Side = value.Side with { Term = term } };
    }

    private IEnumerable<Formula> OwnConditions(Variable variable, Concept concept)
    {
        if (concept.United.Count > 0)
        {
            yield return Union(variable, concept);
        }

        if (concept.Symbol is ConceptSymbol { Entry.Where: { } where } symbol)
        {
            yield return Condition(symbol, where, new(variable, concept));
        }
    }

    private Formula Union(Variable variable, Concept union)
    {
        return compilation.Expansion.Deeper(() => compilation.Expansion.AllowsClause()
            ? Formula.Any(union.Listed.Select(member => Membership(variable, member)))
            : null) ?? Formula.True;
    }

    private Formula Condition(DeclaredSymbol symbol, ConditionSyntax syntax, Element subject)
    {
        var definition = BindOnce(symbol, subject.Variable, subject.Concept, parameter =>
        {
            var elements = Elements.About(new(parameter, subject.Concept));
            var body = new ConditionBinder(new(compilation, symbol), elements).BindClosed(syntax);
            return compilation.Expansion.Allows(DefinitionWriter.WriteOut(body)) ? new(symbol, parameter, body) : null;
        });
        return definition is null ? Formula.True : new ConditionUse(definition, subject.Variable);
    }

    private BoundDefinition? BindFormula(PropertySymbol symbol, Computed computed, Element parameter)
    {
        var elements = Elements.About(parameter);
        var binder = new ExpressionBinder(new(compilation, symbol), elements);
        var value = binder.Bind(computed.Formula);
        if (elements.Since(0) is [var other, ..])
        {
            compilation.Diagnostics.Add(BindingDiagnostics.OtherElementInFormula(computed.Formula.Excerpt.Location, other.Key));
            return null;
        }

        if (value is not null && computed.Unit is not null)
        {
            value = binder.InUnit(value, computed.Unit);
        }

        return value is null ? null : new(symbol, parameter.Variable, value.Term) { Value = value };
    }

    /// <summary>An element as a property's formula sees it: as one of the concept that the entry is for.</summary>
    private Element AsSeenBy(PropertySymbol symbol, Element element) =>
        compilation.Glossary.Owner(symbol) is { } concept ? element with { Concept = concept } : element;

    // A definition with a mistake is not kept, and one that outgrows a limit is not taken: binding it again reports the cause.
    private BoundDefinition? BindOnce(
        DeclaredSymbol symbol, Variable subject, Concept? seenAs, Func<Variable, BoundDefinition?> bind)
    {
        var expansion = compilation.Expansion;
        var key = new Key(symbol, seenAs?.Symbol, subject.Class, subject.Concept, subject.Name);
        if (_bound.TryGetValue(key, out var known) && expansion.TryRepeat(known.Footprint))
        {
            return known.Definition;
        }

        var errorsBefore = compilation.Diagnostics.ErrorsReported;
        var (definition, footprint) = expansion.Measure(() => expansion.Inside(symbol.Declaration, () => bind(subject.Copy())));
        if (definition is not null && compilation.Diagnostics.ErrorsReported == errorsBefore)
        {
            _bound[key] = (definition, footprint);
        }

        return definition;
    }

    /// <summary>All that a body depends on. The element's names are part of it as reasons quote them.</summary>
    private sealed record Key(DeclaredSymbol Symbol, Symbol? SeenAs, IfcClass Class, string ConceptName, string ElementName);
}

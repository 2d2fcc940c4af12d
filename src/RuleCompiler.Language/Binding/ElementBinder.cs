using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;

namespace RuleCompiler.Language.Binding;

/// <summary>Binds mentions of elements: the same name is the same element, and a new name brings a new variable.</summary>
internal sealed class ElementBinder(BindingContext context, Elements elements)
{
    /// <summary>The subject of a clause or of <c>its</c>: the one named, or else the one that is continued.</summary>
    public Element? Subject(TermSyntax? term, Excerpt clause)
    {
        if (term is null && elements is { Subject: null, IsSubjectBroken: false })
        {
            context.Report(BindingDiagnostics.NoSubject(clause.Location));
        }

        var element = term is null ? elements.Subject : Bind(term, isObject: false);
        elements.Mention(element);
        return element;
    }

    /// <summary>An element that is counted, and so cannot be one that the sentence has already fixed.</summary>
    public Element? Counted(TermSyntax term)
    {
        if (elements.Find(Key(term)) is not null && !IsOnlyGiven(term))
        {
            context.Report(BindingDiagnostics.AlreadyNamed(term.Concept.Location, Key(term)));
            return null;
        }

        return Introduce(term, isObject: true);
    }

    public Element? Bind(TermSyntax term, bool isObject)
    {
        if (elements.Barred.Contains(Key(term)))
        {
            context.Report(BindingDiagnostics.NotAlwaysNamed(term.Concept.Location, Key(term)));
            return null;
        }

        if (!isObject && elements.RouteTargets.Contains(Key(term)) && !IsNamed(term) && NearestNamed(term) is null)
        {
            context.Report(BindingDiagnostics.TargetIsNoElement(term.Concept.Location, Key(term)));
            return null;
        }

        if (elements.Find(Key(term)) is not { } named)
        {
            return Introduce(term, isObject, NearestNamed(term));
        }

        RecordMention(term, named.Concept, named.Alias);
        return named;
    }

    public bool IsOnlyGiven(TermSyntax term) => elements.IsOnlyGiven(Key(term));

    public bool IsNamed(TermSyntax term) => elements.Find(Key(term)) is not null || elements.Barred.Contains(Key(term));

    /// <summary>Whether a name stands for the nearest element of another distance than this one.</summary>
    public bool IsNearestElsewhere(TermSyntax term, ProximityKind way, Variable from) =>
        NearestNamed(term) is { Distance: var earlier } && (earlier.Way, earlier.From) != (way, from);

    /// <summary>The distance from an element to the nearest of a concept that the sentence has not named yet.</summary>
    public Nearest? Nearest(TermSyntax term, ProximityKind way, Variable from)
    {
        if (context.Glossary.Concept(context.Resolve(term.Concept)) is not { } concept)
        {
            return null;
        }

        var alias = DeclareAlias(term);
        var candidate = concept.NewVariable(term.Alias?.Text);
        var nearest = new Nearest(way, from, candidate, context.Definitions.Membership(candidate, concept));
        elements.Nearest.TryAdd(Key(term), new(nearest, concept, alias));
        return nearest;
    }

    /// <summary>The concept at which a route ends, unless the sentence means one element by it.</summary>
    public Concept? RouteTarget(TermSyntax term, string measure)
    {
        if (term.IsAnother || IsNamed(term))
        {
            var concept = elements.Find(Key(term))?.Concept.Name ?? term.Concept.Text;
            context.Report(BindingDiagnostics.TargetIsOneElement(term.Concept.Location, Key(term), measure, concept));
            return null;
        }

        DeclareAlias(term);
        elements.RouteTargets.Add(Key(term));
        return context.Glossary.Concept(context.Resolve(term.Concept));
    }

    // A parameter is its own key, so that two parameters stay two elements when both are given the same concept.
    private static string Key(TermSyntax term) =>
        term.Alias?.Text ?? (term.IsAnother ? $"another {term.Concept}" : term.Concept.Text);

    /// <summary>The distance that first used a name, as long as the element that it was measured from is in scope.</summary>
    private NearestMention? NearestNamed(TermSyntax term) =>
        elements.Nearest.TryGetValue(Key(term), out var found) && elements.InScope.Any(e => e.Variable == found.Distance.From)
            ? found
            : null;

    private AliasSymbol? DeclareAlias(TermSyntax term) =>
        term.Alias is { } alias ? context.Glossary.Alias(Word.In(context.User, alias)) : null;

    /// <summary>A name that the sentence has used before is not looked up again, but means what it meant then.</summary>
    private void RecordMention(TermSyntax term, Concept concept, AliasSymbol? alias)
    {
        if (alias is not null && term.Concept.Is(alias.Name))
        {
            context.Glossary.Record(Word.In(context.User, term.Concept), alias);
        }
        else if (context.ArgumentFor(term.Concept) is null)
        {
            var meant = concept.Lineage.FirstOrDefault(each => term.Concept.Is(each.Name)) ?? concept;
            context.Glossary.Record(Word.In(context.User, term.Concept), meant.Symbol);
        }
    }

    private Element? Introduce(TermSyntax term, bool isObject, NearestMention? nearest = null)
    {
        // Each element can put a quantifier inside that of the one before.
        var limits = context.Compilation.Diagnostics.Limits;
        if (elements.Mark >= limits.SourceNesting.Value)
        {
            context.Report(BindingDiagnostics.TooManyElements(context.Blame(term.Concept.Location), limits));
            return null;
        }

        if ((nearest?.Concept ?? context.Glossary.Concept(context.Resolve(term.Concept))) is not { } concept)
        {
            return null;
        }

        if (nearest is not null)
        {
            RecordMention(term, concept, nearest.Alias);
        }

        var name = term.Alias?.Text ?? (term.IsAnother ? $"another {concept.Name}" : concept.Name);
        var variable = elements.NewVariable(name, concept);
        var differences = elements.InScope
            .Where(other => term.IsAnother && other.Concept.Class.Overlaps(concept.Class))
            .Select(other => new DifferentElements(variable, other.Variable));
        var position = nearest is null ? Formula.True : DistanceBinder.IsTheNearest(variable, nearest.Distance);
        var membership = Formula.All([context.Definitions.Membership(variable, concept), .. differences, position]);
        var implied = membership.Conjuncts.Count == 0 ? membership : new NamedFormula("", variable, membership);
        var element = new Element(variable, concept, nearest?.Alias ?? DeclareAlias(term));
        elements.Add(new Introduction(Key(term), element, isObject, new Unplaced(variable, implied)));
        return element;
    }
}

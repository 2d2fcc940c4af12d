using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;

namespace RuleCompiler.Language.Binding;

/// <summary>Binds mentions of elements: the same name is the same element, and a new name brings a new variable.</summary>
internal sealed class ElementBinder(BindingContext context, Elements elements)
{
    /// <summary>
    /// What makes an element belong to a concept: its class, if that is in doubt, and the concept's conditions.
    /// </summary>
    public static Formula Membership(Compilation compilation, Variable variable, Concept concept)
    {
        List<Formula> parts = variable.Class.IsA(concept.Class) ? [] : [new InstanceOf(variable, concept.Class)];
        foreach (var narrowing in concept.Lineage.Reverse())
        {
            if (narrowing is { Entry: { } entry, Home: { } home })
            {
                compilation.Used.Add(entry.Name);
                if (entry.Where is { } where)
                {
                    parts.Add(ConditionBinder.Definition(new(compilation, home), entry.Name, where, new(variable, narrowing)));
                }
            }
        }

        return Formula.All(parts);
    }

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
        if (elements.Find(Key(term)) is not null)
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

        return elements.Find(Key(term)) ?? Introduce(term, isObject, NearestNamed(term));
    }

    public bool IsNamed(TermSyntax term) => elements.Find(Key(term)) is not null || elements.Barred.Contains(Key(term));

    /// <summary>Whether a name stands for the nearest element of another distance than this one.</summary>
    public bool IsNearestElsewhere(TermSyntax term, ProximityKind way, Variable from) =>
        NearestNamed(term) is var (earlier, _) && (earlier.Way, earlier.From) != (way, from);

    /// <summary>The distance from an element to the nearest of a concept that the sentence has not named yet.</summary>
    public Nearest? Nearest(TermSyntax term, ProximityKind way, Variable from)
    {
        if (context.Glossary.Concept(context.Resolve(term.Concept)) is not { } concept)
        {
            return null;
        }

        var candidate = concept.NewVariable(term.Alias?.Text);
        var nearest = new Nearest(way, from, candidate, Membership(context.Compilation, candidate, concept));
        elements.Nearest.TryAdd(Key(term), (nearest, concept));
        return nearest;
    }

    // A parameter is its own key, so that two parameters stay two elements when both are given the same concept.
    private static string Key(TermSyntax term) =>
        term.Alias?.Text ?? (term.IsAnother ? $"another {term.Concept}" : term.Concept.Text);

    /// <summary>The distance that first used a name, as long as the element that it was measured from is in scope.</summary>
    private (Nearest Distance, Concept Concept)? NearestNamed(TermSyntax term) =>
        elements.Nearest.TryGetValue(Key(term), out var found) && elements.InScope.Any(e => e.Variable == found.Distance.From)
            ? found
            : null;

    private Element? Introduce(TermSyntax term, bool isObject, (Nearest Distance, Concept Concept)? nearest = null)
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

        var name = term.Alias?.Text ?? (term.IsAnother ? $"another {concept.Name}" : concept.Name);
        var variable = elements.NewVariable(name, concept);
        var differences = elements.InScope
            .Where(other => term.IsAnother && other.Concept.Class.Overlaps(concept.Class))
            .Select(other => new DifferentElements(variable, other.Variable));
        var position = nearest is var (distance, _) ? DistanceBinder.IsTheNearest(variable, distance) : Formula.True;
        var membership = Formula.All([Membership(context.Compilation, variable, concept), .. differences, position]);
        var implied = membership.Conjuncts.Count == 0 ? membership : new NamedFormula("", variable, membership);
        var element = new Element(variable, concept);
        elements.Add(new(Key(term), element, isObject, new(variable, implied)));
        return element;
    }
}

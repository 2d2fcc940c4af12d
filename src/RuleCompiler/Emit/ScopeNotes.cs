using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Optimization;

namespace RuleCompiler.Emit;

internal static class ScopeNotes
{
    public static ScopeNote Of(BoundRule rule)
    {
        var stated = rule.Domains.Select(domain => domain.Link).OfType<Related>()
            .Select(link => $"{link.Subject.Concept} {link.Verb} {link.Target.Concept}")
            .Append(rule.Condition.Wording).Where(words => words.Length > 0);
        var counted = rule.Condition.Atoms().Where(used => used.Atom.Wording.Length > 0)
            .SelectMany(used => used.Atom.DescendantsAndSelf()).OfType<Aggregate>()
            .SelectMany(aggregate => aggregate.Scope.Domains).Where(domain => domain.Link is null)
            .Select(domain => domain.Variable.Class.Name);
        var candidates = PreQueries.Find(rule) is { } scope
            ? new CandidatesNote(NoteOn(scope.Domains[0]), StatedPartOf(scope.Where, rule))
            : null;
        return new([.. rule.Domains.Select(NoteOn)], string.Join(" and ", stated), [.. counted.Distinct()], candidates);
    }

    private static ElementNote NoteOn(Domain domain) => new(domain.Variable.Concept, domain.Variable.Class.Name);

    /// <summary>A precheck also holds the insides of definitions, which the reader of a sentence never sees.</summary>
    private static string StatedPartOf(Formula tests, BoundRule rule)
    {
        var tested = tests.Atoms().Select(used => used.Atom).ToHashSet(ReferenceEqualityComparer.Instance);
        return Formula.All(rule.Condition.Conjuncts.Where(part => part.Atoms().Any(used => tested.Contains(used.Atom)))).Wording;
    }
}

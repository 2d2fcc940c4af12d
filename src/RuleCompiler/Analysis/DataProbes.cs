using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Emit;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Units;
using RuleCompiler.Optimization;

namespace RuleCompiler.Analysis;

/// <summary>A rule that passes the elements of a concept which have some data, and is unknown for the others.</summary>
/// <param name="Subject">Gives the concept and its class.</param>
/// <param name="Needs">A value, a relation or an IDS requirement; null asks only for the elements.</param>
/// <param name="Rules">The ids of the rules that need the data.</param>
/// <param name="Query">The compiled probe.</param>
internal sealed record DataProbe(Variable Subject, Node? Needs, IReadOnlyList<string> Rules, Rule Query)
{
    /// <summary>The item of the IDS specification that selects the elements, where no concept does.</summary>
    public string? Specification { get; init; }
}

/// <summary>
/// Asks for a pack's data through the same queries as its rules, so that the two cannot disagree about what is there.
/// </summary>
internal static class DataProbes
{
    public static List<DataProbe> Of(Bundle bundle) => Workers.Run(() => Of(SemanticModel.Of(bundle)));

    private static List<DataProbe> Of(SemanticModel model)
    {
        var uses =
            from rule in model.Rules
            where !IsFromIds(rule)
            from use in UsesIn(rule.Rule.Violations)
            select (rule.Id, use.Subject, use.Needs);
        return
        [
            .. from use in uses
               group use by (use.Subject.Concept, What: Key(use.Needs)) into alike
               let first = alike.First()
               let probe = Probe(first.Subject, model.Membership(first.Subject), first.Needs)
               select new DataProbe(first.Subject, first.Needs, [.. alike.Select(use => use.Id).Distinct()], Compile(probe)),
            .. model.Rules.Where(IsFromIds).SelectMany(OfSpecification),
        ];
    }

    private static bool IsFromIds(PackRule rule) => rule.File.EndsWith(".ids", StringComparison.OrdinalIgnoreCase);

    // What a requirement prohibits cannot be lacking.
    private static IEnumerable<DataProbe> OfSpecification(PackRule written)
    {
        var rule = written.Rule;
        var subject = rule.Domains[0].Variable;
        var demands = rule.Kind == RuleKind.Every ? rule.Requirement.Conjuncts.OfType<NamedFormula>() : [];
        return
            from demand in demands.Where(demand => demand.Body is not Not).Prepend(null)
            let probe = new BoundRule(RuleKind.Every, rule.Domains, subject, rule.Condition, demand ?? Formula.True)
            select new DataProbe(subject, demand, [written.Id], Compile(probe)) { Specification = written.Item.Id.Text };
    }

    private static object? Key(Node? needs) => needs switch
    {
        PropertyRead { Property: { Destination: not null } route } => (route.Name, route.Sources[0]),
        PropertyRead read => read.Property,
        Related related => (related.Verb.ToUpperInvariant(), related.Target.Class),
        _ => null,
    };

    // What a concept's own definition reads is needed of all its candidates, which are the elements of its class.
    private static IEnumerable<(Variable Subject, Node? Needs)> UsesIn(Node node, Variable? defined = null)
    {
        Variable Owner(Variable variable) =>
            variable == defined ? new(variable.Class.Name, variable.Class.Name, variable.Class) : variable;

        IEnumerable<(Variable, Node?)> own = node switch
        {
            Scope scope => scope.Domains.Select(domain => (domain.Variable, (Node?)null)),
            PropertyRead { Property.Default: null } read => [(Owner(read.Variable), read)],
            Related { GapRoutes.Count: > 0 } related when related.Path.Edges.All(edge => Catalog.Of(edge).Measure is null) =>
                [(Owner(related.Subject), related)],
            _ => [],
        };

        // What a rule wants to be absent is not lacking.
        var children = node is Not { Operand: HasValue } ? [] : node.Children;
        var inside = node is NamedFormula { Clause: "" } membership ? membership.Subject : defined;
        return own.Concat(children.SelectMany(child => UsesIn(child, inside)));
    }

    private static BoundRule Probe(Variable subject, Formula membership, Node? needs)
    {
        var requirement = needs switch
        {
            PropertyRead read => IsKnown(subject, read.Property),
            Related related => IsFullyRecorded(subject, related),
            _ => Formula.True,
        };
        return new(RuleKind.Every, [new(subject)], subject, membership, requirement);
    }

    // A range is not known to equal itself, but is data all the same.
    private static Comparison IsKnown(Variable subject, Property property)
    {
        var value = new Side(new PropertyRead(subject, property), property.Name, subject);
        var largest = new Side(new NumberConstant(NumberConstant.Largest), "");
        return property.CanBeRange
            ? new("", value, Operator.Less, [largest], property.Unit)
            : new("", value, Operator.Equal, [value], property.Unit);
    }

    private static Comparison IsFullyRecorded(Variable subject, Related related)
    {
        var target = new Variable("other", related.Target.Concept, related.Target.Class);
        var link = new Related(subject, related.Verb, related.Path, target);
        var count = new Aggregate(AggregateFunction.Count, new Scope([new Domain(target, link)], Formula.True));
        var infinite = new Side(new NumberConstant(Infinity.Threshold), "");
        return new("", new Side(count, ""), Operator.Less, [infinite], Unit.One);
    }

    private static Rule Compile(BoundRule probe)
    {
        var (queries, explanation) = RuleEmitter.Emit(probe, "", Optimizations.All);
        var nowhere = new SourceEntry("", 0, 0, 0, 0);
        var entry = new RuleEntry("", "", "", nowhere, probe.Kind, new(""), explanation);
        return new(entry, new ItemEntry("", Severity.Error), queries);
    }
}

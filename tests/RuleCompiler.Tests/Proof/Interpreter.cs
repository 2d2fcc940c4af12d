using System.Collections.Immutable;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Runtime;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Proof;

/// <summary>Kleene's values, in an order that makes "and" the least and "or" the greatest.</summary>
internal enum Kleene
{
    False = -1,
    Unknown,
    True,
}

/// <summary>The meaning of a bound rule, worked out by brute force. It knows nothing of SPARQL or of graphs.</summary>
/// <remarks>It reads a rule's fields, and calls none of the compiler's logic, whose faults it would then share.</remarks>
internal sealed class Interpreter(TestModel model)
{
    private readonly PathWalker _paths = new(model);

    /// <summary>The rule's verdict, and that of each element which it counts.</summary>
    public (Verdict Rule, string Elements) Judge(BoundRule rule)
    {
        var cases = (
            from binding in Bindings(rule.Domains, Binding.Empty)
            let condition = Truth(rule.Domains, rule.Condition, binding)
            select (Binding: binding, Condition: condition, Holds: Any([Negate(condition), Truth(rule.Requirement, binding)])))
                .ToList();
        if (rule.Kind == RuleKind.Some)
        {
            return (VerdictOf(Any(cases.Select(each => each.Condition))), "");
        }

        TestElement Reported(Variable variable, Binding binding) =>
            binding[variable] ?? Reported(rule.Domains.Single(domain => domain.Variable == variable).Link!.Subject, binding);

        var verdicts = cases
            .Where(each => each.Condition != Kleene.False)
            .Where(each => each.Binding[rule.Reported] is not null || each.Holds != Kleene.True)
            .GroupBy(each => Reported(rule.Reported, each.Binding).Id, each => each.Holds)
            .Select(element => ((long)element.Key, Verdict: VerdictOf(element.Min())))
            .ToList();
        Verdict[] worstFirst = [Verdict.Fail, Verdict.Unknown, Verdict.Pass];
        var ofNoElement = rule.Kind == RuleKind.None ? Verdict.Pass : Verdict.NotApplicable;
        var overall = worstFirst.FirstOrDefault(verdict => verdicts.Exists(each => each.Verdict == verdict), ofNoElement);
        return (overall, ResultExtensions.Verdicts(verdicts));
    }

    public static Kleene Of(bool holds) => holds ? Kleene.True : Kleene.False;

    public static Kleene All(IEnumerable<Kleene> truths) => truths.Append(Kleene.True).Min();

    public static Kleene Any(IEnumerable<Kleene> truths) => truths.Append(Kleene.False).Max();

    /// <summary>Each binding of a scope that may satisfy it, with how surely it does.</summary>
    public IEnumerable<(Binding Binding, Kleene Truth)> Members(Scope scope, Binding outer) => Bindings(scope.Domains, outer)
        .Select(binding => (Binding: binding, Truth: Truth(scope.Domains, scope.Where, binding)))
        .Where(member => member.Truth != Kleene.False);

    private static Verdict VerdictOf(Kleene truth) =>
        truth switch { Kleene.True => Verdict.Pass, Kleene.False => Verdict.Fail, _ => Verdict.Unknown };

    private static string Rank(TestElement element) => $"{element.Values[ValueSource.Attribute("GlobalId")][0]} {element.Id}";

    private static Kleene Negate(Kleene truth) => (Kleene)(-(int)truth);

    private Kleene Truth(IEnumerable<Domain> domains, Formula formula, Binding binding) =>
        All([Truth(formula, binding), domains.Any(domain => binding[domain.Variable] is null) ? Kleene.Unknown : Kleene.True]);

    public Kleene Truth(Formula formula, Binding binding) => formula switch
    {
        And and => All(and.Operands.Select(operand => Truth(operand, binding))),
        Or or => Any(or.Operands.Select(operand => Truth(operand, binding))),
        Not not => Negate(Truth(not.Operand, binding)),
        NamedFormula defined => Truth(defined.Body, binding),
        _ when binding.HasStandInFor(formula) => Kleene.Unknown,
        Comparison comparison => new ValueInterpreter(this).Compare(comparison, binding),
        HasValue { Read: var read } => Of(ValueInterpreter.Exists(binding[read.Variable]!, read.Property)),
        InstanceOf test => Of(binding[test.Variable]!.Class.IsA(test.Class)),
        DifferentElements pair => Of(binding[pair.First] != binding[pair.Second]),
        Precedes pair => Of(string.CompareOrdinal(Rank(binding[pair.First]!), Rank(binding[pair.Second]!)) < 0),
        Related related when _paths.Reach(binding[related.Subject]!, related.Path).Contains(binding[related.Target]!) =>
            Kleene.True,
        Related related => HasGap(binding[related.Subject]!, related) ? Kleene.Unknown : Kleene.False,
        Existential some => Any(Members(some.Scope, binding).Select(member => member.Truth)),
        SharedValue shared => IsShared(shared, binding),
        _ => throw new NotSupportedException(formula.GetType().Name),
    };

    private Kleene IsShared(SharedValue shared, Binding binding)
    {
        var values = new ValueInterpreter(this);
        var (subject, other) = (binding[shared.Value.Owner!]!, shared.Others.Domains[0].Variable);
        IEnumerable<Kleene> Sharing(object own, Func<TestElement, bool> isPeer) =>
            from peer in Members(shared.Others, binding)
            let element = peer.Binding[other]!
            where element != subject && isPeer(element)
            from theirs in values.Given(shared.Others.Value!, peer.Binding).OfType<object>()
            select All([peer.Truth, ValueInterpreter.AreSame(own, theirs)]);

        Kleene Among(Func<TestElement, bool> isPeer, Kleene isPlace, bool hasGap) => Any(
            from own in values.Given(shared.Value.Term, binding)
            let unrecorded = hasGap ? Kleene.Unknown : Kleene.False
            select own is null ? Kleene.Unknown : All([isPlace, Any(Sharing(own, isPeer).Append(unrecorded))]));

        var anywhere = Among(_ => true, Kleene.True, hasGap: false);
        if (shared.Within is not { } within)
        {
            return anywhere;
        }

        var places = (
            from place in Members(within.Scope, binding)
            let container = place.Binding[within.Scope.Domains[0].Variable]!
            let hasGap = _paths.MayReachUnrecorded(container, within.Path, shared.Value.Owner!.Class)
            select (place.Truth, Content: _paths.Reach(container, within.Path), HasGap: hasGap)).ToList();
        var recorded = places.Where(place => place.Content.Contains(subject))
            .Select(place => Among(place.Content.Contains, place.Truth, place.HasGap));
        var unrecorded = places.Exists(place => place.HasGap) ? All([anywhere, Kleene.Unknown]) : Kleene.False;
        return Any([recorded.DefaultIfEmpty(Kleene.Unknown).Max(), unrecorded]);
    }

    private IEnumerable<Binding> Bindings(IEnumerable<Domain> domains, Binding outer) => domains.Aggregate(
        (IEnumerable<Binding>)[outer],
        (bindings, domain) =>
            from binding in bindings
            from element in Candidates(domain, binding)
            select binding.With(domain.Variable, element));

    private IEnumerable<TestElement?> Candidates(Domain domain, Binding binding)
    {
        var members = model.Elements.Where(element => element.Class.IsA(domain.Variable.Class));
        TestElement?[] standIn = [null];
        if (domain.Link is not { } link)
        {
            return members;
        }

        return binding[link.Subject] is { } subject
            ? (HasGap(subject, link) ? standIn : []).Concat(members.Intersect(_paths.Reach(subject, link.Path)))
            : standIn;
    }

    private bool HasGap(TestElement subject, Related related) =>
        _paths.MayReachUnrecorded(subject, related.Path, related.Target.Class);
}

/// <summary>The element of each variable; null for a stand-in.</summary>
internal sealed record Binding(ImmutableDictionary<Variable, TestElement?> Elements)
{
    public static Binding Empty { get; } = new(ImmutableDictionary<Variable, TestElement?>.Empty);

    public TestElement? this[Variable variable] => Elements[variable];

    public bool HasStandInFor(Node node) =>
        RuleParts.VariablesIn(node).Any(variable => Elements.TryGetValue(variable, out var element) && element is null);

    public Binding With(Variable variable, TestElement? element) => new(Elements.SetItem(variable, element));
}

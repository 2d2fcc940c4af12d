using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Format;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Checker.Models;
using RuleCompiler.Emit;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Reasons;

namespace RuleCompiler.Authoring.Explaining;

/// <summary>One choice of a sentence's other elements, and its clauses.</summary>
internal sealed record Binding(IReadOnlyList<string> Others, TracedClause Condition, TracedClause Requirement)
{
    /// <summary>
    /// The lowest decides the element's verdict: a failure, a doubt, a pass, and last a choice that does not count.
    /// </summary>
    public int Rank => (Condition.Truth, Requirement.Truth) switch
    {
        (false, _) => 3,
        (true, false) => 0,
        (_, true) => 2,
        _ => 1,
    };
}

/// <summary>How one rule came to its verdict on one element.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Element">The element.</param>
/// <param name="Verdict">Null if the rule does not count it.</param>
/// <param name="Reason">That of a finding, or why it has no bindings.</param>
/// <param name="Bindings">Those that decide the verdict first.</param>
internal sealed record RuleExplanation(Rule Rule, ElementInfo Element, Verdict? Verdict, string? Reason, List<Binding> Bindings);

/// <summary>The verdicts come from the rules' own queries. A second query for each gives the truth of every clause.</summary>
internal sealed class RuleExplainer
{
    private readonly ModelLoader _models;
    private readonly GrowingGraph _graph;
    private readonly RdfTerm _node;

    public RuleExplainer(ModelLoader models, IReadOnlyList<Bundle> packs, string element)
    {
        _models = models;
        _graph = Load(models, packs);
        _node = ElementFinder.Find(_graph.Current, element);
    }

    /// <param name="pack">With the project's parameters.</param>
    /// <param name="rule">One of its rules.</param>
    /// <param name="trace">See <see cref="CompileResult.Trace"/>.</param>
    public RuleExplanation Explain(Bundle pack, Rule rule, Func<string, string, RuleTrace> trace)
    {
        var result = RuleRunner.Run([rule], _graph, _models.Limits, progress: null, CancellationToken.None)[0];
        if (result.Verdict == Verdict.Error)
        {
            throw new RuleCompilerException($"{result.Reason} The rule was {rule.Id}.");
        }

        var element = new ElementInfo(_graph.Current, _node);
        var traced = WithParameters(trace(rule.Id, element.GlobalId ?? ""), pack, rule);
        var rows = Select(traced.Query).FindAll(row => row[Columns.Element] == _node);
        var units = _models.Files.Units.GetValueOrDefault(element.Model);
        var tracer = new ClauseTracer(_graph.Current, traced.Explanation, units);
        var bindings = rows.Select(row => new Binding(
            [.. traced.Elements.Skip(1).Select(other => $"{other.Name} is {Describe(row.Node(other.Column))}")],
            tracer.Trace(traced.Explanation.Condition, row), tracer.Trace(traced.Explanation.Requirement, row)));
        var finding = result.Findings.FirstOrDefault(each => each.Model == element.Model && each.StepId == element.StepId);
        var reason = finding?.ReasonIn(units) ?? (rows.Count == 0 ? WhyUnbound(traced) : null);
        List<Binding> inOrder = [.. bindings.OrderBy(binding => binding.Rank).ThenBy(binding => string.Concat(binding.Others),
            StringComparer.Ordinal)];
        return new(rule, element, finding?.Verdict ?? VerdictWithoutFinding(result, inOrder), reason, inOrder);
    }

    // Every object is in the graph, so that one can ask about an element that the rule is not about.
    private static GrowingGraph Load(ModelLoader models, IReadOnlyList<Bundle> packs)
    {
        var plan = ExtractionPlan.Union(packs.Select(pack => pack.Plan));
        if (!models.HasStoredGraphs)
        {
            var objects = new PlanBuilder().AddClass("ObjectDefinition").Build();
            return models.Begin(ExtractionPlan.Union([plan, objects])).Graph;
        }

        var (graph, _) = models.Load(plan);
        packs.ToList().ForEach(graph.EnsureServes);
        return new(new GraphBuilder(graph), () => graph.Origins);
    }

    private static RuleTrace WithParameters(RuleTrace trace, Bundle pack, Rule rule)
    {
        var asRule = new Rule(
            rule.Entry with { Explanation = trace.Explanation }, rule.ItemEntry, new RuleQueries(trace.Query, null, null));
        var values = pack.Parameters.Where(each => each.Value is not null).ToDictionary(each => each.Name, each => each.Value!);
        var set =
            new Bundle(pack.Identity, [asRule], pack.Plan, []) { Parameters = pack.Parameters }.WithParameters(values).Rules[0];
        return trace with { Query = set.Queries.Findings, Explanation = set.Entry.Explanation };
    }

    private Verdict? VerdictWithoutFinding(RuleResult result, List<Binding> bindings) => result.Rule.Entry.Kind switch
    {
        RuleKind.Every => result.PassedElements.Contains(_node) ? Verdict.Pass : null,
        RuleKind.Some => bindings.Exists(binding => binding.Condition.Truth == true) ? Verdict.Pass : null,
        _ => bindings.Count > 0 ? Verdict.Pass : null,
    };

    private string Describe(RdfTerm node) =>
        _graph.Current.FirstText(node, Iris.Cause) is { } cause
            ? $"not known: {cause}"
            : $"{new ElementInfo(_graph.Current, node)}";

    private string WhyUnbound(RuleTrace trace)
    {
        var own = trace.Elements[0];
        if (!_graph.Current.Holds(_node, Iris.Type, Iris.Class(own.Class)))
        {
            return $"the rule is about {own.Name}, and this is no Ifc{own.Class}";
        }

        var needed = trace.Elements.Select(element => element.Link ?? (element == own ? null : $"there is a {element.Name}"));
        return $"it is not so that {Prose.List([.. needed.OfType<string>()], "and")}";
    }

    private List<Row> Select(string query)
    {
        QueryResult? rows = null;
        _graph.Settle([ParsedQuery.Of(query)], TryOn, CancellationToken.None);
        return Row.All(rows!);

        Action<ParsedQuery, Attempt> TryOn(Graph current) => (parsed, attempt) =>
            rows = new QueryEngine(current, QueryLimits.Of(_models.Limits)).Try(parsed, attempt, CancellationToken.None);
    }
}

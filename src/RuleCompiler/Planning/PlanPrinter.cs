using System.Diagnostics;
using System.Text;
using System.Text.Json;
using RuleCompiler.Language.Logic;

namespace RuleCompiler.Planning;

/// <summary>Writes a rule's plan for people: a step on each line, and each selection indented below what needs it.</summary>
internal sealed class PlanPrinter
{
    private readonly StringBuilder _text = new();

    private PlanPrinter()
    {
    }

    public static string Print(RulePlan plan, string heading)
    {
        var printer = new PlanPrinter();
        printer.Line(0, $"# {heading}");
        printer.Query("precheck", plan.Precheck);
        printer.Query("findings", plan.Findings);
        printer.Query("subjects", plan.Subjects);
        return printer._text.ToString();
    }

    private static string Describe(PlanStep step) => step switch
    {
        Scan { IsKey: true } key => $"scan key {Describe(key.Domain.Variable)}",
        Scan scan => $"scan {Describe(scan.Domain.Variable)}",
        TestLink test => $"test link {test.Link.Wording}",
        Follow follow => $"follow {follow.Link.Subject} {follow.Link.Verb} {Describe(follow.Link.Target)}",
        JoinPairs join => $"join {join.Relation.Wording}",
        JoinNear { IsRecordedOnly: true } join => $"join {join.From} measured to {join.To}",
        JoinNear join => $"join {join.From} near {join.To}",
        Evaluate { IsGrouped: true } test => $"evaluate grouped {Describe(test.Atom)}",
        Evaluate test => $"evaluate {Describe(test.Atom)}",
        Keep keep => $"keep {Describe(keep.Formula)}",
        _ => throw new UnreachableException($"No text for {step.GetType().Name}."),
    };

    private static string Describe(Variable variable) => $"{variable.Name}: Ifc{variable.Class.Name}";

    // A formula's own wording leaves out what the sentence only implies, and a plan must show that too.
    private static string Describe(Formula formula) => formula switch
    {
        And { Operands: [] } => "true",
        Or { Operands: [] } => "false",
        And and => $"({string.Join(" and ", and.Operands.Select(Describe))})",
        Or or => $"({string.Join(" or ", or.Operands.Select(Describe))})",
        Not not => $"not {Describe(not.Operand)}",
        NamedFormula named => Describe(named.Body),
        Atom atom => $"[{Claim(atom)}]",
        _ => throw new UnreachableException($"No text for {formula.GetType().Name}."),
    };

    // Not the atom's clause, which for "notequals" or "is unique" says the opposite of the atom.
    private static string Claim(Atom atom) => atom switch
    {
        Comparison test => $"{Describe(test.Left)} {Spaced(test.Operator)} {string.Join(", ", test.Right.Select(Describe))}",
        HasValue test => $"{test.Read.Variable}.{test.Read.Property.Name} exists",
        InstanceOf or Related or Precedes => atom.Wording,
        DifferentElements pair => $"{pair.First} differs from {pair.Second}",
        HasRecord test => $"{test.Variable} has a record of {test.Source}",
        Existential some => $"some {string.Join(", ", some.Scope.Domains.Select(domain => domain.Variable))}",
        SharedValue { Within: { } within } shared => $"{Describe(shared.Value)} is shared within {within.Variable}",
        SharedValue shared => $"{Describe(shared.Value)} is shared",
        _ => throw new UnreachableException($"No text for {atom.GetType().Name}."),
    };

    private static string Describe(Side side) => side switch
    {
        { Owner: { } owner } => $"{owner}.{side.Wording}",
        { Term: Aggregate { Function: AggregateFunction.Count, Scope.Domains: [var counted] } } => $"count of {counted.Variable}",
        _ => side.Wording,
    };

    private static string Spaced(Enum name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name.ToString()).Replace('_', ' ');

    private void Query(string name, SelectionPlan? selection)
    {
        if (selection is not null)
        {
            Line(0, $"{name}:");
            Steps(1, selection);
        }
    }

    private void Steps(int depth, SelectionPlan selection)
    {
        foreach (var step in selection.Steps.Where(step => step is not Keep { Formula: And { Operands: [] } }))
        {
            Line(depth, Describe(step));
            if (step is Evaluate test)
            {
                Subplans(depth + 1, test.Subplans);
            }
        }

        Subplans(depth, selection.Subplans);
    }

    private void Subplans(int depth, IEnumerable<Subplan> subplans)
    {
        foreach (var (_, purpose, selection) in subplans)
        {
            var keys = selection.Keys.Count > 0 ? $" by {string.Join(", ", selection.Keys)}" : "";
            var counted = selection.CountsRows ? ", counted" : "";
            Line(depth, $"{Spaced(purpose)}{keys}{counted}:");
            Steps(depth + 1, selection);
        }
    }

    private void Line(int depth, string text) => _text.Append(' ', 2 * depth).Append(text.ReplaceLineEndings(" ")).Append('\n');
}

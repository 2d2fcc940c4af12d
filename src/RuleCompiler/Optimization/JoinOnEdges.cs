using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;

namespace RuleCompiler.Optimization;

/// <summary>Avoids the cross product of two classes where they must be related, or near each other, anyway.</summary>
internal static class JoinOnEdges
{
    public static SelectionPlan Run(SelectionPlan selection)
    {
        // A stand-in has no edges, so only variables that range over a plain class are joined.
        var scanned = selection.Steps.OfType<Scan>()
            .Where(scan => scan.Domain.Link is null)
            .Select(scan => scan.Domain.Variable)
            .ToHashSet();
        var joins = selection.Where.Split().Concat(selection.Context)
            .Select(JoinFor)
            .OfType<Join>()
            .Where(join => join.From != join.To && scanned.Contains(join.From) && scanned.Contains(join.To))
            .DistinctBy(join => (join.From, join.To));
        return selection.With(joins);
    }

    /// <summary>
    /// Where only one variable's elements are wanted, another that nothing ties to it need only exist.
    /// That is one question to the graph instead of a factor on every row.
    /// </summary>
    public static Scope WithoutBystanders(Scope scope, Variable wanted)
    {
        var domains = scope.Domains.ToList();
        var conjuncts = scope.Where.Split().ToList();
        foreach (var domain in scope.Domains.Where(domain => domain.Link is null && domain.Variable != wanted))
        {
            var own = conjuncts.FindAll(conjunct => conjunct.Mentions(domain.Variable));
            if (own.TrueForAll(conjunct => conjunct.FreeVariables().Count() == 1)
                && !domains.Exists(other => other.Link?.Subject == domain.Variable))
            {
                domains.Remove(domain);
                conjuncts.RemoveAll(conjunct => conjunct.Mentions(domain.Variable));
                var bystanders = new Scope([domain], Formula.All(own));
                conjuncts.Add(new Existential(bystanders));
            }
        }

        return new(domains, Formula.All(conjuncts));
    }

    private static Join? JoinFor(Formula conjunct) => conjunct switch
    {
        Related related => new JoinPairs(related),
        Comparison { Operator: Operator.Less or Operator.LessOrEqual or Operator.Equal } close => Near(close),
        Not { Operand: Comparison { Operator: Operator.Greater or Operator.GreaterOrEqual } apart } => Near(apart),
        _ => null,
    };

    private static JoinNear? Near(Comparison comparison) =>
        comparison is { Left.Term: Distance distance, Right: [{ Term: NumberConstant { Value: < Infinity.Threshold } }] }
            ? new(distance)
            : null;
}

namespace RuleCompiler.Language.Logic;

/// <summary>A variable that waits for its quantifier, and what makes an element of its class one of its concept.</summary>
internal sealed record Unplaced(Variable Variable, Formula Membership);

/// <summary>Puts quantifiers into a formula, and finds the relation that binds each variable.</summary>
internal static class Quantifiers
{
    /// <summary>Says that each variable exists, at the smallest part of the formula that holds all its mentions.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="variables">In the order of their first mention.</param>
    public static Formula Place(Formula formula, IEnumerable<Unplaced> variables)
    {
        var pending = Needed(formula, [.. variables]);
        return formula switch
        {
            _ when pending.Count == 0 => formula,
            Or or => Formula.Any(or.Operands.Select(operand => Place(operand, pending))),
            And and => PlaceAmong(and.Operands, pending),
            Not { Clause: null } not => new Not(Place(not.Operand, pending)),
            _ => Exists(pending[0], formula, pending),
        };
    }

    /// <summary>Ranges over some variables, and lets the others that the formula names exist.</summary>
    public static Scope Range(IReadOnlyList<Unplaced> ranging, Formula where, IReadOnlyList<Unplaced> others)
    {
        var conjuncts = where.Conjuncts.ToList();
        var unbound = ranging.Concat(others).Select(variable => variable.Variable).ToHashSet();
        List<Domain> domains = [];
        foreach (var variable in ranging.Select(variable => variable.Variable))
        {
            bool Binds(Formula part) => part is Related link && link.Target == variable && !unbound.Contains(link.Subject);

            var index = conjuncts.FindIndex(Binds);
            domains.Add(new(variable, index < 0 ? null : (Related)conjuncts[index]));
            unbound.Remove(variable);
            if (index >= 0)
            {
                conjuncts.RemoveAt(index);
            }
        }

        return new(domains, Place(Formula.All([.. ranging.Select(variable => variable.Membership), .. conjuncts]), others));
    }

    // "another Pipe" depends on the first Pipe, even in a part of the formula that does not name it.
    private static List<Unplaced> Needed(Formula formula, List<Unplaced> variables)
    {
        var needed = formula.FreeVariables().ToHashSet();
        foreach (var variable in Enumerable.Reverse(variables).Where(variable => needed.Contains(variable.Variable)))
        {
            needed.UnionWith(variable.Membership.FreeVariables());
        }

        return variables.FindAll(variable => needed.Contains(variable.Variable));
    }

    private static Formula PlaceAmong(IReadOnlyList<Formula> operands, List<Unplaced> pending)
    {
        var needs = operands.Select(operand => Needed(operand, pending).ToHashSet()).ToList();
        var spanning = pending.Find(variable => needs.Count(need => need.Contains(variable)) > 1);
        if (spanning is null)
        {
            return Formula.All(operands.Select(operand => Place(operand, pending)));
        }

        HashSet<Unplaced> tied = [spanning];
        while (needs.Find(need => need.Overlaps(tied) && !need.IsSubsetOf(tied)) is { } more)
        {
            tied.UnionWith(more);
        }

        var isInside = operands.Index().ToLookup(operand => needs[operand.Index].Overlaps(tied), operand => operand.Item);
        return Formula.All(Exists(spanning, Formula.All(isInside[true]), pending), Place(Formula.All(isInside[false]), pending));
    }

    private static Existential Exists(Unplaced variable, Formula body, List<Unplaced> pending) =>
        new(Range([variable], body, pending.FindAll(other => other != variable)));
}

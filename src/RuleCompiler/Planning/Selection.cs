using RuleCompiler.Language.Logic;

namespace RuleCompiler.Planning;

/// <summary>How one group of a query finds the bindings of a scope: the form on which the optimiser works.</summary>
/// <param name="Steps">In order. Each comes after the steps that bind its variables and evaluate its atoms.</param>
/// <param name="Where">What the bindings are to satisfy.</param>
/// <param name="CountsRows">A binding that came twice would spoil a count or a sum.</param>
/// <param name="Context">Relations that the surrounding query already takes to be possible.</param>
internal sealed record Selection(IReadOnlyList<PlanStep> Steps, Formula Where, bool CountsRows, IReadOnlyList<Related> Context)
{
    /// <summary>The plain translation: every variable over its whole class, then every test, then one filter.</summary>
    /// <param name="keys">The variables that the surrounding query joins on.</param>
    /// <param name="scope">The bindings that are wanted.</param>
    /// <param name="countsRows">See <see cref="CountsRows"/>.</param>
    /// <param name="context">See <see cref="Context"/>.</param>
    public static Selection Plain(IReadOnlyList<Domain> keys, Scope scope, bool countsRows, IReadOnlyList<Related> context)
    {
        List<Scan> scans =
            [.. keys.Select(key => new Scan(key, IsKey: true)), .. scope.Domains.Select(domain => new Scan(domain))];
        var atoms = scope.Where.Atoms().Select(occurrence => occurrence.Atom).Distinct<Atom>(ReferenceEqualityComparer.Instance);
        return new(
            [
                .. scans,
                .. scans.Select(scan => scan.Domain.Link).OfType<Related>().Select(link => new TestLink(link)),
                .. atoms.Select(atom => new Evaluate(atom, IsGrouped: Evaluate.ReadsList(atom))),
                new Keep(scope.Where),
            ],
            scope.Where,
            countsRows,
            context);
    }

    /// <summary>Adds joins right after the steps that bind the variables.</summary>
    public Selection With(params IEnumerable<Join> joins)
    {
        var ranges = Steps.TakeWhile(step => step is Scan or Follow).ToList();
        return this with { Steps = [.. ranges, .. joins, .. Steps.Skip(ranges.Count)] };
    }
}

internal abstract record PlanStep;

/// <summary>Binds a variable to every element of its class, and to every stand-in that its link could reach.</summary>
internal sealed record Scan(Domain Domain, bool IsKey = false) : PlanStep;

/// <summary>Keeps the scanned pairs that a link joins, by <c>FILTER EXISTS</c>.</summary>
internal sealed record TestLink(Related Link) : PlanStep;

/// <summary>Binds a link's target by going along the link.</summary>
internal sealed record Follow(Related Link) : PlanStep;

/// <summary>Narrows two scanned variables to the pairs that can matter. A pair can come twice.</summary>
internal abstract record Join(Variable From, Variable To) : PlanStep;

/// <summary>The pairs for which a relation is possible.</summary>
internal sealed record JoinPairs(Related Relation) : Join(Relation.Subject, Relation.Target);

/// <summary>The pairs whose distance the graph holds and, unless only those are wanted, the pairs that may be as near.</summary>
internal sealed record JoinNear(Distance Distance, bool IsRecordedOnly = false) : Join(Distance.From, Distance.To);

/// <summary>Works out the truth of an atom.</summary>
/// <param name="Atom">The atom.</param>
/// <param name="IsGrouped">
/// In a subquery of its own, with one row for each binding. Otherwise a list gives a row for each of its items,
/// and a relation is tested by <c>EXISTS</c>.
/// </param>
internal sealed record Evaluate(Atom Atom, bool IsGrouped) : PlanStep
{
    public bool HasSubquery => IsGrouped || Atom.DescendantsAndSelf().Any(node => node is Scope);

    public static bool ReadsList(Atom atom) => atom switch
    {
        Comparison comparison => comparison.Reads.Any(read => read.Property.CanBeList),
        HasValue present => present.Read.Property.CanBeList,
        _ => false,
    };
}

/// <summary>Drops the bindings for which a formula is false.</summary>
internal sealed record Keep(Formula Formula) : PlanStep;

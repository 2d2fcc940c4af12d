using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;
using static RuleCompiler.Bundles.Manifests.Columns;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

internal static class AtomLowering
{
    /// <summary>Adds an atom's patterns to a group. If it can be unknown, its truth is bound to a variable.</summary>
    public static Outcome Lower(Group group, Evaluate step)
    {
        var atom = step.Atom;
        var outcome = atom switch
        {
            Comparison or HasValue => step.IsGrouped ? TestEachItem(group, atom) : TestValues(group, atom),
            InstanceOf test => Classified(group, test, step.IsGrouped),
            DifferentElements pair => new(Truth.Exactly(group.Query[pair.First].Op("!=", group.Query[pair.Second]))),
            Precedes pair => Order(group, pair),
            Related related => Relation(group, related, step.IsGrouped),
            HasRecord test => Record(group, test, step.IsGrouped),
            Existential some => Existential(group, some),
            SharedValue shared => new UniquenessLowering(group, shared).Lower(),
            ConditionCall call => group.Calls.Lower(call),
            _ => throw new UnreachableException(),
        };
        var standIns = atom.FreeVariables().Where(variable => !IsUnknownWithoutValues(atom, variable))
            .Select(group.StandIns.GetValueOrDefault);
        outcome = outcome with { Known = All(standIns.OfType<Var>().Select(cause => !cause.IsBound)) & outcome.Known };
        if (outcome.IsNeverUnknown)
        {
            return outcome;
        }

        var truthText = group.Name(outcome.Text, NameOf(atom));
        var doubt = outcome.Doubt is { } culprit && HasRangesInside(atom)
            ? If(truthText.Op("=", Unknown), culprit, "")
            : outcome.Doubt;
        return outcome with { Truth = Truth.FromText(truthText), ReadyText = truthText, Known = True, Doubt = doubt };
    }

    /// <summary>The text after which the variable of an atom's truth is named.</summary>
    public static string NameOf(Atom atom) => atom switch
    {
        Comparison { Left: { Term.Kind: ValueKind.Boolean } flag } => $"is {flag.Wording}",
        Comparison { Operator: Operator.GreaterOrEqual } comparison => $"{NameOf(comparison.Left)} at least",
        Comparison { Operator: Operator.LessOrEqual } comparison => $"{NameOf(comparison.Left)} at most",
        Comparison comparison => $"{NameOf(comparison.Left)} {comparison.Operator}",
        HasValue present => $"{present.Read.Property.Name} exists",
        InstanceOf test => $"is {test.Class.Name}",
        Related related => $"{related.Verb} {related.Target.Name}",
        Existential { Scope.Domains: [var first, ..] } => $"{first.Link?.Verb ?? "some"} {first.Variable.Name}",
        SharedValue shared => $"{shared.Value.Wording} shared",
        HasRecord recorded => $"{recorded.Source.Name} {recorded.Source.Set}",
        DifferentElements => "differs",
        ConditionCall call => call.Clause,
        Precedes => Precedes.Verb,
        _ => throw new UnreachableException($"No name for {atom.GetType().Name}."),
    };

    public static string NameOf(Side side) => side switch
    {
        { Owner: not null } => side.Wording,
        { Term: Aggregate aggregate } => $"{aggregate.Scope.Domains[0].Variable.Name} {aggregate.Function}",
        _ => "result",
    };

    /// <summary>Whether a relation's subject has a gap that could hide its target.</summary>
    public static Expression HasGap(Group group, Related related, bool isGrouped) => related.GapRoutes.Count == 0
        ? False
        : Matches(group, Union.Of(group.Query.Gaps(related, group.Query.Fresh("gap"))), [related.Subject], isGrouped);

    // Most ranges decide their test, and then must not draw the blame from another clause.
    private static bool HasRangesInside(Atom atom) => atom is Comparison && atom.DescendantsAndSelf().Any(node =>
        node is Nearest || (node is Scope { Value: { } value } && value.DescendantsAndSelf().Any(Term.CanBeInexact)));

    // A stand-in has no values, so a comparison that needs one of them is unknown without a further test.
    private static bool IsUnknownWithoutValues(Atom atom, Variable variable) => atom is Comparison comparison
        && !comparison.DescendantsAndSelf().Any(node => node is Conditional)
        && (comparison.Right.Count == 1 ? comparison.Reads : comparison.Left.Term.Reads)
            .Any(read => read.Variable == variable && read.Property.Default is null);

    private static Outcome TestValues(Group group, Atom atom)
    {
        // The condition of a value is tested in the middle of another atom, which must keep its items.
        if (Evaluate.ReadsList(atom))
        {
            group.Values.StartAtom();
        }

        return atom switch
        {
            Comparison comparison => ComparisonLowering.Lower(group, comparison),
            HasValue { Read: var read } => new(Truth.Exactly(read.Property.HasDefault ? True : group.Values.Found(read).IsBound)),
            _ => throw new UnreachableException(),
        };
    }

    /// <summary>A test holds for a list if it holds for one item: the best truth over the rows of a subquery.</summary>
    private static Outcome TestEachItem(Group group, Atom atom)
    {
        var subquery = group.Nest(atom, Purpose.ListItems);
        var item = TestValues(subquery.Inner, atom);
        var canLackRow = atom.FreeVariables().Any(group.StandIns.ContainsKey);
        var best = subquery.Export("MAX", subquery.Inner.Name(item.Text, "test"), canLackRow ? "best test" : NameOf(atom));
        var sides = atom is Comparison comparison && group.Query.Explained.ContainsKey(atom)
            ? comparison.Right.Prepend(comparison.Left)
            : [];
        ShownValue Shown(Side side, ShownValue value) => side.Term is Constant or { Kind: ValueKind.Boolean }
            ? value
            : subquery.Export(value, $"{side.Owner?.Name} {NameOf(side)}");

        var outcome = Outcome.FromText(best) with
        {
            Values = [.. sides.Zip(item.Values, Shown)],
            TableRows = group.Query.Explained.ContainsKey(atom)
                ? [.. item.TableRows.Select(row => subquery.ExportText(Coalesce(row, ""), "row used"))]
                : [],
            Conditions = group.Query.ExplainsDoubts
                ? [.. item.Conditions.Select(each => each with { Truth = subquery.ExportText(each.Truth, "condition") })]
                : [],
            Doubt = item.Doubt is null || !group.Query.ExplainsDoubts ? null : subquery.ExportText(item.Doubt, "in doubt"),
        };
        subquery.Close();
        return canLackRow ? outcome with { ReadyText = Coalesce(best, Unknown) } : outcome;
    }

    private static Outcome Classified(Group group, InstanceOf test, bool isGrouped)
    {
        var triple = RelationPatterns.IsA(group.Query[test.Variable], test.Class);
        return new(Truth.Exactly(Matches(group, [triple], [test.Variable], isGrouped)));
    }

    private static Outcome Order(Group group, Precedes pair)
    {
        Expression IriOf(Variable variable) => new Call("STR", group.Query[variable]);
        Expression IdOf(Variable variable)
        {
            var id = group.Query.Fresh($"{variable.Name} id");
            group.Add(new Optional(new Triple(group.Query[variable], new Iri(ValueSource.Attribute("GlobalId").Iri), id)));
            return new Call("STR", Coalesce(id, ""));
        }

        var first = IdOf(pair.First);
        var second = IdOf(pair.Second);
        var breaksTie = first.Op("=", second) & IriOf(pair.First).Op("<", IriOf(pair.Second));
        return new(Truth.Exactly(first.Op("<", second) | breaksTie));
    }

    private static Outcome Record(Group group, HasRecord test, bool isGrouped)
    {
        var patterns = RecordLowering.Patterns(group.Query, test);
        return new(Truth.Exactly(Matches(group, patterns, [test.Variable], isGrouped)));
    }

    private static Outcome Relation(Group group, Related related, bool isGrouped)
    {
        var recorded = Matches(group, group.Query.Recorded(related), related.FreeVariables(), isGrouped);
        var truth = new Truth(Certain: recorded, Possible: recorded | HasGap(group, related, isGrouped));
        return new(truth);
    }

    private static Expression Matches(
        Group group, IReadOnlyList<Pattern> patterns, IEnumerable<Variable> variables, bool isGrouped)
    {
        if (!isGrouped)
        {
            return new Exists(patterns);
        }

        List<Var> keys = [.. variables.Select(variable => group.Query[variable])];
        var matches = group.Query.Fresh("matches");
        List<Projection> columns = [.. keys.Select(key => new Projection(key)), new(matches, Call.CountRows)];
        group.Add(new Optional(new Select(columns, patterns) { GroupBy = keys }));
        return Coalesce(matches, 0).Op(">", 0);
    }

    private static Outcome Existential(Group group, Existential some)
    {
        var subquery = group.Nest(some, Purpose.Bindings);
        var inner = subquery.Inner;
        var variable = some.Scope.Domains[0].Variable;
        var isCertain = inner.IsCertain;
        var outcome = isCertain == True
            ? new(Truth.Exactly(Coalesce(subquery.Export(Call.CountRows, $"{variable.Name} count"), 0).Op(">", 0)))
            : Outcome.FromText(Coalesce(subquery.Export("MAX", If(isCertain, Yes, Unknown), $"best {variable.Name}"), No));
        var isForbidden = group.Query.Explained.TryGetValue(some, out var isWanted) && !isWanted;
        outcome = outcome with
        {
            Witness = isForbidden
                ? subquery.ExportText(If(isCertain, new Call("STR", group.Query[variable]), ""), $"one {variable.Name}")
                : null,
            Doubt = isCertain != True && group.Query.ExplainsDoubts
                ? subquery.ExportText(If(isCertain, "", TermLowering.Culprit(inner, some.Scope)), $"{variable.Name} in doubt")
                : null,
        };
        subquery.Close();
        return outcome;
    }
}

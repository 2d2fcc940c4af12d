using System.Diagnostics;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Lowering;
using RuleCompiler.Sparql;

namespace RuleCompiler.Emit;

/// <summary>Chooses the columns from which a finding's reason can be told, and notes what each means.</summary>
internal sealed class ExplanationBuilder(Group group)
{
    private readonly OrderedDictionary<Expression, Var> _columns = [];

    public IEnumerable<Var> Columns => _columns.Values;

    public NeedTable Needs { get; } = new();

    /// <summary>The atoms of a requirement that get words of their own, each with whether the rule wants it true.</summary>
    public static IEnumerable<(Atom Atom, bool IsWanted)> Explained(Formula formula, bool isWanted = true) => formula switch
    {
        Atom atom => [(atom, isWanted)],
        NamedFormula => [],
        Not not => Explained(not.Operand, !isWanted),
        And or Or => formula.Children.OfType<Formula>().SelectMany(child => Explained(child, isWanted)),
        _ => throw new UnreachableException($"No explanation for {formula.GetType().Name}."),
    };

    public Explanation Build(BoundRule rule)
    {
        var standIns = rule.Domains
            .Where(domain => group.StandIns.ContainsKey(domain.Variable))
            .Select(domain => new StandInNote(Column(group.StandIns[domain.Variable], ""), domain.Link!.Wording))
            .ToList();
        var doubtful = rule.Condition.Split().Where(conjunct => !group.TruthOf(conjunct).IsNeverUnknown);
        var doubts = doubtful.Select(conjunct => Note(conjunct, isNegated: false, isPhrased: false));
        var condition = new ClauseNote { Parts = [.. doubts] };
        var requirement = Note(rule.Requirement, isNegated: false, isPhrased: true);
        var links = rule.Domains.Select(domain => domain.Link).OfType<Related>()
            .Where(link => link.Path.Edges.Any(edge => Catalog.Of(edge).Basis == EdgeBasis.RecordedOrDerived))
            .Select(link => Needs.Add(link, Column(link.Subject), isMixed: false))
            .ToList();
        return new(condition, requirement, standIns, Needs.Needs, links)
        {
            UnsetParameters = Unset(rule.Violations),
            Dictionaries = DictionariesThatChoose(rule),
            Scope = rule.Kind == RuleKind.Every ? ScopeNotes.Of(rule) : null,
        };
    }

    /// <summary>Gives words and values to the clauses of the condition and of definitions too.</summary>
    public Explanation BuildForEveryClause(BoundRule rule)
    {
        var condition = NoteInFull(rule.Condition, isNegated: false);
        var requirement = NoteInFull(rule.Requirement, isNegated: false);
        return new(condition, requirement, [], Needs.Needs) { UnsetParameters = Unset(rule.Violations) };
    }

    public string Column(Variable variable) => Column(group.Query[variable], "");

    public string Column(Expression value, string label)
    {
        // An unbound column reads as its fallback would, so it needs no variable of its own.
        var plain = value is Call { Function: "COALESCE", Arguments: [Var inner, TextLiteral { Value: "" }] } ? inner : value;
        return (_columns.GetValueOrDefault(plain) ?? (_columns[plain] = group.Name(plain, label))).Name;
    }

    private static string Worded(string clause, bool isNegated) => isNegated && clause.Length > 0 ? $"not ({clause})" : clause;

    private static List<string>? DictionariesThatChoose(BoundRule rule)
    {
        var keys = rule.Condition.DescendantsAndSelf().OfType<PropertyRead>()
            .Where(read => read.Variable == rule.Reported)
            .Select(read => read.Property.Recognition?.Key).OfType<string>()
            .Distinct().ToList();
        return keys.Count == 0 ? null : keys;
    }

    private ClauseNote Note(Formula formula, bool isNegated, bool isPhrased) => formula switch
    {
        Not not => Note(not.Operand, !isNegated, isPhrased),
        Atom atom => Note(atom, isNegated, isPhrased),
        NamedFormula defined => new()
        {
            Parts = [Note(defined.Body, isNegated, isPhrased: false)],
            Failure = isPhrased ? Failure(defined, isNegated) : null,
        },
        And or Or when !isPhrased && formula.Children.Any() && group.TruthOf(formula) is { IsNeverUnknown: true } truth =>
            new() { Column = Column(truth.Text, "holds"), Negated = isNegated },
        And or Or => new()
        {
            Parts = [.. formula.Children.OfType<Formula>().Select(child => Note(child, isNegated, isPhrased))],
            Any = formula is Or != isNegated,
        },
        _ => throw new UnreachableException($"No explanation for {formula.GetType().Name}."),
    };

    private ClauseNote NoteInFull(Formula formula, bool isNegated) => formula switch
    {
        Not { Clause: { } clause } not => NoteInFull(not.Operand, !isNegated) with { Text = Worded(clause, isNegated) },
        Not not => NoteInFull(not.Operand, !isNegated),
        Atom atom => Note(atom, isNegated, isPhrased: true) with { Text = Worded(atom.Wording, isNegated) },
        NamedFormula defined => new()
        {
            Parts = [NoteInFull(defined.Body, isNegated)],
            Text = Worded(defined.Clause.Length > 0 ? defined.Clause : $"counts as {defined.Subject.Concept}", isNegated),
        },
        _ => new()
        {
            Parts = [.. formula.Children.OfType<Formula>().Select(child => NoteInFull(child, isNegated))],
            Any = formula is Or != isNegated,
        },
    };

    private IReadOnlyList<Phrase> Failure(NamedFormula defined, bool isNegated)
    {
        var column = Column(defined.Subject);
        var fault = FailurePhrases.About(column, isNegated ? defined.IfTrue : defined.IfFalse);
        return defined.Evidence is var (source, after)
            ? [.. fault, new() { Words = ", but has " }, new() { Listed = Needs.Add(source, column) }, new() { Words = after }]
            : fault;
    }

    private ClauseNote Note(Atom atom, bool isNegated, bool isPhrased)
    {
        var outcome = group[atom];
        return new()
        {
            Column = Column(outcome.Text, AtomLowering.NameOf(atom)),
            Negated = isNegated,
            Text = atom.Wording,
            Failure = isPhrased ? new FailurePhrases(this, outcome, isNegated).Of(atom) : null,
            TableRows = isPhrased && outcome.TableRows.Count > 0 ? [.. outcome.TableRows.Select(row => Column(row, ""))] : null,
            Parameters = Unset(atom),
            Undecided = WhyUnordered(atom, outcome),
            Needs = outcome.IsNeverUnknown && !isPhrased ? null : [.. NeedsOf(atom, outcome, atom.DescendantsAndSelf())],
            Branches = outcome.IsNeverUnknown || outcome.Conditions.Count == 0 ? null : [.. BranchesOf(atom, outcome)],
            OtherCause = OtherCauses(atom) is [_, ..] causes ? string.Join(", or ", causes) : null,
            Table = isPhrased ? OnlyTableToBlame(atom) : null,
        };
    }

    private IEnumerable<BranchNote> BranchesOf(Atom atom, Outcome outcome) =>
        from condition in outcome.Conditions
        from isThen in (bool[])[true, false]
        let outside = Branches.Outside(atom, condition.Value, isThen).ToList()
        select new BranchNote(
            Column(condition.Truth, "condition"),
            isThen ? Bundles.Manifests.Columns.No : Bundles.Manifests.Columns.Yes,
            [.. NeedsOf(atom, outcome, atom.DescendantsAndSelf()).Except(NeedsOf(atom, outcome, outside))],
            [.. UnsetAmong(atom.DescendantsAndSelf()).Except(UnsetAmong(outside))]);

    private static List<string>? Unset(Node node) => UnsetAmong(node.DescendantsAndSelf()) is [_, ..] names ? names : null;

    private static List<string> UnsetAmong(IEnumerable<Node> nodes) =>
        [.. nodes.OfType<ProjectValue>().Where(parameter => parameter.Value is null).Select(each => each.Name).Distinct()];

    private IReadOnlyList<Phrase>? WhyUnordered(Atom atom, Outcome outcome)
    {
        if (atom is not Comparison { Order: not null } || outcome.Values is not [var left, var right])
        {
            return null;
        }

        return
        [
            new() { Words = "the order of ratings does not compare " }, new() { Value = Column(left.Value, "rating") },
            new() { Words = " with " }, new() { Value = Column(right.Value, "rating") },
        ];
    }

    private IEnumerable<int> NeedsOf(Atom atom, Outcome outcome, IEnumerable<Node> nodes) =>
        EachNeedOf(atom, outcome, nodes).Distinct();

    private IEnumerable<int> EachNeedOf(Atom atom, Outcome outcome, IEnumerable<Node> nodes)
    {
        var own = atom.FreeVariables().ToHashSet();
        var doubt = outcome.Doubt is null ? null : Column(outcome.Doubt, "in doubt");

        // A variable of the rule has a column. For those inside a quantifier, the column of the element in doubt serves.
        string? ColumnOf(Variable variable) => own.Contains(variable) ? Column(variable) : doubt;

        var onlyTestedForPresence = atom.DescendantsAndSelf().OfType<HasValue>().Select(present => present.Read)
            .ToHashSet<Node>(ReferenceEqualityComparer.Instance);
        var mayBeAbsent = Branches.ReadOnlyIfPresent(atom);
        foreach (var node in nodes.Where(node => !onlyTestedForPresence.Contains(node)))
        {
            if (node is PropertyRead read && ColumnOf(read.Variable) is { } owner)
            {
                yield return Needs.Add(
                    read, owner, isMixed: owner == doubt, acceptsBlank: atom is not SharedValue, mayBeAbsent.Contains(read));
            }

            if (node is Related related && ColumnOf(related.Subject) is { } subject)
            {
                yield return Needs.Add(related, subject, isMixed: subject == doubt);
            }

            // The stand-in itself tells its cause, however long the path to it.
            if (node is Related indirect && doubt is not null && CanHaveGapBeyondSubject(indirect))
            {
                yield return Needs.Add(indirect, doubt, isMixed: true);
            }

            if (node is Measurement measurement)
            {
                var far = ColumnOf(measurement.To);
                if (ColumnOf(measurement.From) is { } near)
                {
                    yield return Needs.Add(measurement, near, far);
                }

                if (far is not null)
                {
                    yield return Needs.Add(measurement, far);
                }
            }
        }
    }

    /// <summary>Whether a gap can lie on an element further along the path, or on one that points to the subject.</summary>
    private static bool CanHaveGapBeyondSubject(Related related) =>
        related.GapRoutes.Count > 1 || related.GapRoutes.Any(route => route.Prefix is not null || route.IsInverse);

    private static string? OnlyTableToBlame(Atom atom) =>
        atom.DescendantsAndSelf().OfType<Lookup>().ToList() is [var table] && OtherCauses(atom).Count == 1 ? table.Title : null;

    private static List<string> OtherCauses(Atom atom)
    {
        var causes = atom.DescendantsAndSelf().Select(node => node switch
        {
            SharedValue { Within: { } within } =>
                $"it is in no {within.Variable.Concept}, or may be in one whose content is not fully recorded",
            Comparison { Order: not null } => "the order of ratings does not compare the two",
            Lookup table => $"{table.Title} has no value for it, or several",
            SharedValue => "it is not known which elements are to be compared",
            Aggregate { Function: not (AggregateFunction.Count or AggregateFunction.Sum) } empty =>
                $"there is no {empty.Scope.Domains[0].Variable.Concept} to take it over",
            Arithmetic { Operator: '/', Right: not NumberConstant { Value: not 0 } } => "it divides by zero",
            Related { GapRoutes.Count: > 0 } => "the model does not record the relation in full",
            Measurement => "a shape is approximate, or lies in a file that could not be brought together with the others",
            _ => null,
        });
        return [.. causes.OfType<string>().Distinct()];
    }
}

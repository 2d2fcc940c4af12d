using System.Diagnostics;
using RuleCompiler.Language.Logic;

namespace RuleCompiler.Analysis;

/// <summary>
/// Looks for any model in which a formula is true. A value that is compared with constants is tried at, between and beyond them,
/// and every other atom both ways. Each value is taken to be single, although a list could pass two contradictory tests.
/// </summary>
internal sealed class Satisfiability
{
    private const int MostSteps = 2000;
    private const int MostNodes = 1000;

    private readonly Formula _formula;
    private readonly Dictionary<Atom, bool> _assumed = new(ReferenceEqualityComparer.Instance);
    private readonly List<(List<Atom> Atoms, List<bool[]> Options)> _choices;
    private int _steps;

    private Satisfiability(Formula formula)
    {
        _formula = formula;
        var topics = formula.Atoms().Select(used => used.Atom).GroupBy(Topic).Select(topic => topic.ToList());
        _choices = [.. topics.Select(atoms => (atoms, Options(atoms)))];
    }

    /// <summary>False only if no model can make the formula true. A search that would run too long gives true.</summary>
    public static bool IsPossible(Formula formula) =>
        formula.DescendantsAndSelf().Skip(MostNodes).Any() || new Satisfiability(formula).Search(0);

    /// <summary>Atoms of one topic constrain each other.</summary>
    private static object Topic(Atom atom) => atom switch
    {
        Comparison comparison when IsAgainstConstants(comparison) => Fingerprint.Of(comparison.Left.Term),
        _ => Fingerprint.Of(atom),
    };

    // A dictionary often gives several kinds, so that having one rules out no other.
    private static bool IsAgainstConstants(Comparison comparison) =>
        comparison.Right.All(side => side.Term is Constant)
        && comparison.Left.Term is not PropertyRead { Property.Recognition: not null }
        && (comparison.Left.Term.Kind != ValueKind.Text || comparison.Operator == Operator.Equal);

    /// <summary>Each combination of truths that the atoms of a topic can have.</summary>
    private static List<bool[]> Options(List<Atom> atoms)
    {
        if (atoms[0] is not Comparison first || !IsAgainstConstants(first))
        {
            return [.. Truths(atoms[0]).Select(truth => atoms.Select(_ => truth).ToArray())];
        }

        bool[] TruthsAt(Constant sample) => [.. atoms.Cast<Comparison>().Select(comparison => Holds(sample, comparison))];
        return [.. Samples(first.Left.Term, atoms).Select(TruthsAt).DistinctBy(truths => string.Concat(truths))];
    }

    private static bool[] Truths(Atom atom) => atom switch
    {
        HasValue { Read.Property.HasDefault: true } => [true],
        InstanceOf test when !test.Class.IsA(test.Variable.Class) => [false],
        Related related when related.Subject == related.Target && related.Path is Step => [false],
        Comparison { Right: [var only] } same when same.Operator != Operator.Matches
            && Fingerprint.Of(same.Left.Term) == Fingerprint.Of(only.Term) =>
            [same.Operator is not (Operator.Less or Operator.Greater)],
        Comparison { Operator: Operator.Contains or Operator.StartsWith or Operator.EndsWith } part
            when part.Right is [{ Term: TextConstant { Value: "" } }] => [true],
        Existential some when !IsPossible(some.Scope.Where) => [false],
        _ => [true, false],
    };

    private static IEnumerable<Constant> Samples(Term term, List<Atom> atoms)
    {
        var limits = atoms.SelectMany(atom => atom.Children.Skip(1)).Cast<Constant>().ToList();
        var numbers = limits.OfType<NumberConstant>().Select(limit => limit.Value);
        return term switch
        {
            Constant constant => [constant],
            Aggregate { Function: AggregateFunction.Count } =>
                numbers.SelectMany(n => new[] { 0, Math.Ceiling(n) - 1, Math.Ceiling(n), Math.Floor(n) + 1 }).Where(n => n >= 0)
                    .Select(n => new NumberConstant(n)),
            { Kind: ValueKind.Number } =>
                numbers.SelectMany(n => new[] { n - (3 * Tolerance.Around(n)), n, n + (3 * Tolerance.Around(n)) })
                    .Select(n => new NumberConstant(n)),
            { Kind: ValueKind.Text } => [.. limits, new TextConstant("\0")],
            _ => [new BooleanConstant(true), new BooleanConstant(false)],
        };
    }

    private static bool Holds(Constant sample, Comparison comparison) => comparison.Operator == Operator.Between
        ? Holds(sample, Operator.GreaterOrEqual, comparison.Right[0]) && Holds(sample, Operator.LessOrEqual, comparison.Right[1])
        : comparison.Right.Any(side => Holds(sample, comparison.Operator, side));

    private static bool Holds(Constant sample, Operator symbol, Side side) => (sample, side.Term) switch
    {
        (NumberConstant a, NumberConstant b) when Math.Abs(a.Value - b.Value) <= Tolerance.Around(b.Value) =>
            symbol is not (Operator.Less or Operator.Greater),
        (NumberConstant a, NumberConstant b) => a.Value < b.Value
            ? symbol is Operator.Less or Operator.LessOrEqual
            : symbol is Operator.Greater or Operator.GreaterOrEqual,
        (TextConstant a, TextConstant b) => a.Value.Trim().Equals(b.Value.Trim(), StringComparison.OrdinalIgnoreCase),
        var (a, b) => a == b,
    };

    private bool Search(int depth)
    {
        if (Evaluate(_formula) is { } decided)
        {
            return decided;
        }

        var (atoms, options) = _choices[depth];
        var found = ++_steps > MostSteps || depth > MostSteps / 10 || options.Exists(truths =>
        {
            foreach (var (atom, truth) in atoms.Zip(truths))
            {
                _assumed[atom] = truth;
            }

            return Search(depth + 1);
        });
        atoms.ForEach(atom => _assumed.Remove(atom));
        return found;
    }

    /// <summary>Null while it depends on an atom that has no assumption yet.</summary>
    private bool? Evaluate(Formula formula) => formula switch
    {
        Atom atom => _assumed.TryGetValue(atom, out var truth) ? truth : null,
        Not not => !Evaluate(not.Operand),
        Or or => or.Operands.Aggregate((bool?)false, (truth, operand) => truth | Evaluate(operand)),
        And and => and.Operands.Aggregate((bool?)true, (truth, operand) => truth & Evaluate(operand)),
        NamedFormula named => Evaluate(named.Body),
        _ => throw new UnreachableException($"{formula.GetType().Name} cannot be evaluated."),
    };
}

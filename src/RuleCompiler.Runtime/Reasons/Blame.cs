using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Runtime.Answers;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>Picks the clauses that give a combination its truth in one row.</summary>
internal static class Blame
{
    private enum Truth
    {
        No,
        Unknown,
        Yes,
    }

    /// <summary>The clauses that make the requirement false.</summary>
    public static List<ClauseNote> ForFailure(Explanation explanation, Row row)
    {
        List<ClauseNote> blamed = [];
        Collect(explanation.Requirement, Truth.No, row, blamed);
        return blamed;
    }

    /// <summary>As <see cref="ForFailure"/>, without the exceptions that the element does not meet either.</summary>
    public static List<ClauseNote> ForMainDemand(Explanation explanation, Row row)
    {
        var blamed = ForFailure(explanation, row);
        bool IsException(ClauseNote clause) => !ShowsValue(clause) && IsInAlternative(explanation.Requirement, clause);

        return blamed is [var first, _, ..] && ShowsValue(first) ? blamed.FindAll(clause => !IsException(clause)) : blamed;
    }

    /// <summary>Null if it is unknown.</summary>
    public static bool? Holds(ClauseNote note, Row row) => TruthOf(note, row) switch
    {
        Truth.Unknown => null,
        var truth => truth == Truth.Yes,
    };

    /// <summary>The clauses that make a defined word false, of which a reason names only the word.</summary>
    public static List<ClauseNote> Within(ClauseNote failed, Row row)
    {
        List<ClauseNote> blamed = [];
        foreach (var part in failed.Parts ?? [])
        {
            Collect(part, Truth.No, row, blamed);
        }

        return blamed;
    }

    /// <summary>The clauses that leave the condition or the requirement unknown.</summary>
    public static List<ClauseNote> ForDoubt(Explanation explanation, Row row)
    {
        List<ClauseNote> blamed = [];
        Collect(explanation.Condition, Truth.Unknown, row, blamed);
        Collect(explanation.Requirement, Truth.Unknown, row, blamed);
        return blamed;
    }

    private static bool ShowsValue(ClauseNote clause) => clause.Failure?.Any(phrase => phrase.Value is not null) == true;

    private static bool IsInAlternative(ClauseNote whole, ClauseNote clause) => whole.Any
        ? whole.Parts?.Skip(1).Any(part => Includes(part, clause)) == true
        : whole.Parts?.Any(part => IsInAlternative(part, clause)) == true;

    private static bool Includes(ClauseNote whole, ClauseNote clause) =>
        ReferenceEquals(whole, clause) || whole.Parts?.Any(part => Includes(part, clause)) == true;

    private static void Collect(ClauseNote note, Truth truth, Row row, List<ClauseNote> blamed)
    {
        if (TruthOf(note, row) != truth)
        {
            return;
        }

        if (note.Parts is null || (truth == Truth.No && note.Failure is not null))
        {
            blamed.Add(note);
            return;
        }

        foreach (var part in truth == Truth.No && note.Any ? CasesAtHand(note.Parts, row) : note.Parts)
        {
            Collect(part, truth, row, blamed);
        }
    }

    /// <summary>
    /// An alternative such as "is sliding and its width is 1 m" is an exception, of which there is nothing to say if its first
    /// clause is false. The first alternative is the rule's main demand, unless it opens with a test that shows no value.
    /// </summary>
    private static IReadOnlyList<ClauseNote> CasesAtHand(IReadOnlyList<ClauseNote> alternatives, Row row)
    {
        bool IsAtHand(ClauseNote alternative, int index) =>
            alternative is not { Any: false, Failure: null, Parts: [var opening, _, ..] }
            || TruthOf(opening, row) != Truth.No
            || (index == 0 && opening.Failure?.Any(phrase => (phrase.Value ?? phrase.Element) is not null) != false);

        return alternatives.Where(IsAtHand).ToList() is [_, ..] atHand ? atHand : alternatives;
    }

    private static Truth TruthOf(ClauseNote note, Row row)
    {
        if (note.Column is null)
        {
            var truth = note.Any ? Truth.No : Truth.Yes;
            foreach (var part in note.Parts ?? [])
            {
                var next = TruthOf(part, row);
                var decides = note.Any ? next > truth : next < truth;
                truth = decides ? next : truth;
            }

            return truth;
        }

        return row.Text(note.Column) switch
        {
            Columns.Yes => note.Negated ? Truth.No : Truth.Yes,
            Columns.No => note.Negated ? Truth.Yes : Truth.No,
            _ => Truth.Unknown,
        };
    }
}

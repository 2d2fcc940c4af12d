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

        foreach (var part in note.Parts)
        {
            Collect(part, truth, row, blamed);
        }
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

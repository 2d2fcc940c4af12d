using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>Says why an element fails one rule, or cannot be decided. Any number of threads may use it.</summary>
/// <remarks>It uses loops, not queries over sequences, whose iterators were a fifth of all that a check allocates.</remarks>
internal sealed class ReasonWriter
{
    private const int MostReasons = 3;

    private readonly Graph _graph;
    private readonly Explanation _explanation;
    private readonly NeedReader[] _needs;
    private readonly PhraseWriter _phrases;
    private readonly CauseFinder _causes;
    private readonly Provenance _provenance;
    private readonly RangeFinder _ranges;

    public ReasonWriter(Graph graph, Explanation explanation)
    {
        _graph = graph;
        _explanation = explanation;
        _needs = [.. explanation.Needs.Select(need => new NeedReader(graph, need))];
        _causes = new(graph);
        _provenance = new(graph);
        _ranges = new(graph, _provenance);
        _phrases = new(graph, _needs, _provenance);
    }

    /// <param name="rows">Those in which the element fails.</param>
    /// <param name="units">Those of its model, for a reason that is to be read at a glance. Null gives it in full.</param>
    public string WhyFailed(List<Row> rows, ShownUnits? units = null)
    {
        List<string> reasons = [];
        foreach (var row in rows)
        {
            foreach (var clause in units is null ? Blame.ForFailure(_explanation, row) : Blame.ForMainDemand(_explanation, row))
            {
                reasons.Add(Failure(clause, row, units));
            }
        }

        return Join(reasons);
    }

    public string WhyUnknown(List<Row> rows) => Join(DoubtsIn(rows).ConvertAll(doubt => doubt.Text));

    public string WhyUnknown(ClauseNote clause, Row row)
    {
        List<Doubt> doubts = [];
        AddCauses(WithoutSkippedBranches(clause, row), row, doubts);
        return Join(doubts.ConvertAll(doubt => doubt.Text));
    }

    /// <summary>Of several causes, a missing value is the one that a modeller can mend.</summary>
    public Diagnosis DiagnoseUnknown(List<Row> rows)
    {
        var first = DoubtsIn(rows).OrderBy(doubt => doubt.LackingClass is null)
            .ThenBy(doubt => doubt.Topic, StringComparer.Ordinal).ThenBy(doubt => doubt.LackingClass, StringComparer.Ordinal)
            .FirstOrDefault();
        return new(first?.Topic ?? "") { LackingClass = first?.LackingClass };
    }

    public string WhyNoneIsCertain(List<Row> candidates) => Join(
    [
        .. from row in candidates
           from doubt in DoubtsIn([row])
           select $"{new ElementInfo(_graph, row[Columns.Element])}: {doubt.Text}",
    ]);

    /// <summary>The words of a failure up to its demand, which hold for a true clause too. Null if they show no value.</summary>
    public string? ValueCompared(ClauseNote clause, Row row, ShownUnits? units)
    {
        var opening =
            (clause.Failure ?? []).TakeWhile(phrase => phrase.Words?.StartsWith(", but ", StringComparison.Ordinal) != true);
        return opening.LastOrDefault()?.Value is null ? null : _phrases.Write([.. opening], row, partners: [], told: [], units);
    }

    public string Failure(ClauseNote clause, Row row, ShownUnits? units)
    {
        List<string> partners = [], told = [], notes = [];
        var wording = _phrases.Write(clause.Failure ?? [], row, partners, told, units);
        foreach (var column in clause.TableRows ?? [])
        {
            wording += row.Text(column) is { Length: > 0 } place ? $", by {place}" : "";
        }

        AddNotes(clause.Needs, row, notes);
        AddNotes(_explanation.Links, row, notes);
        foreach (var partner in partners)
        {
            _provenance.AddApproximations(RdfTerm.OfIri(partner), row, notes);
        }

        notes.RemoveAll(told.Contains);
        if (units is not null && notes.Count(Provenance.SaysOnlyShapes) > 1)
        {
            notes = [.. notes.Where(note => !Provenance.SaysOnlyShapes(note)), "from shapes"];
        }

        return Provenance.WithNotes(wording, notes);
    }

    private List<Doubt> DoubtsIn(List<Row> rows)
    {
        List<Doubt> doubts = [];
        foreach (var row in rows)
        {
            AddDoubts(row, doubts);
        }

        return doubts;
    }

    private void AddNotes(IReadOnlyList<int>? needs, Row row, List<string> notes)
    {
        foreach (var index in needs ?? [])
        {
            if (_needs.ElementAtOrDefault(index) is { } need)
            {
                _provenance.AddNotes(need, row, notes);
            }
        }
    }

    private void AddDoubts(Row row, List<Doubt> doubts)
    {
        // Everything about a stand-in is unknown, so its own cause says it all.
        foreach (var standIn in _explanation.StandIns)
        {
            if (row.Text(standIn.Column) is { } cause)
            {
                doubts.Add(CauseFinder.Undecided(standIn.Text, cause));
                return;
            }
        }

        foreach (var clause in Blame.ForDoubt(_explanation, row))
        {
            AddCauses(WithoutSkippedBranches(clause, row), row, doubts);
        }
    }

    private static ClauseNote WithoutSkippedBranches(ClauseNote clause, Row row)
    {
        foreach (var branch in clause.Branches ?? [])
        {
            if (row.Text(branch.Column) == branch.SkippedIf)
            {
                clause = clause with
                {
                    Needs = clause.Needs?.Except(branch.Needs).ToList(),
                    Parameters = clause.Parameters?.Except(branch.Parameters).ToList(),
                };
            }
        }

        return clause;
    }

    private void AddCauses(ClauseNote clause, Row row, List<Doubt> doubts)
    {
        var countBefore = doubts.Count;
        foreach (var index in clause.Needs ?? [])
        {
            if (_needs.ElementAtOrDefault(index) is { } need && _causes.Find(need, row) is { } cause)
            {
                doubts.Add(cause);
            }
        }

        foreach (var name in clause.Parameters ?? [])
        {
            if (_explanation.UnsetParameters?.Contains(name) == true)
            {
                var unset = $"the project parameter {name} is not set";
                doubts.Add(new(unset, unset));
            }
        }

        if (doubts.Count == countBefore)
        {
            doubts.Add(CauseFinder.Undecided(clause.Text, CauseWithAllData(clause, row)));
        }
    }

    private string CauseWithAllData(ClauseNote clause, Row row)
    {
        if (clause.Undecided is { } phrases && phrases.All(phrase => phrase.Value is null || row[phrase.Value].IsBound))
        {
            return _phrases.Write(phrases, row, partners: [], told: []);
        }

        var needs = (clause.Needs ?? []).Select(index => _needs.ElementAtOrDefault(index)).OfType<NeedReader>();
        List<string> ranges = [.. needs.Select(need => _ranges.Find(need, row)).OfType<string>().Distinct()];
        return ranges.Count > 0 ? Prose.List(ranges, "and") : OtherCause(clause, row);
    }

    private static string OtherCause(ClauseNote clause, Row row)
    {
        if (clause is not { Table: { } table, TableRows: [var column] })
        {
            return clause.OtherCause ?? "data that it needs is missing";
        }

        return row.Text(column) is { Length: > 0 } place
            ? $"it fits {place}, and also a cell with another value"
            : $"{table} has no value for it";
    }

    // Sorted, because engines give rows in any order and a report must not depend on the engine.
    private static string Join(List<string> reasons)
    {
        if (reasons is [var only])
        {
            return only;
        }

        var distinct = new SortedSet<string>(reasons, StringComparer.Ordinal);
        var shown = string.Join("; ", distinct.Take(MostReasons));
        return distinct.Count > MostReasons ? $"{shown}; and {distinct.Count - MostReasons} more" : shown;
    }
}

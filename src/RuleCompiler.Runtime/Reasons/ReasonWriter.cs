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

    public string WhyFailed(List<Row> rows)
    {
        List<string> reasons = [];
        foreach (var row in rows)
        {
            foreach (var clause in Blame.ForFailure(_explanation, row))
            {
                reasons.Add(Failure(clause, row));
            }
        }

        return Join(reasons);
    }

    public string WhyUnknown(List<Row> rows)
    {
        List<string> doubts = [];
        foreach (var row in rows)
        {
            AddDoubts(row, doubts);
        }

        return Join(doubts);
    }

    public string WhyNoneIsCertain(List<Row> candidates)
    {
        List<string> reasons = [];
        foreach (var row in candidates)
        {
            List<string> doubts = [];
            AddDoubts(row, doubts);
            reasons.AddRange(doubts.Select(doubt => $"{new ElementInfo(_graph, row[Columns.Element])}: {doubt}"));
        }

        return Join(reasons);
    }

    private string Failure(ClauseNote clause, Row row)
    {
        List<string> partners = [], told = [], notes = [];
        var wording = _phrases.Write(clause.Failure ?? [], row, partners, told);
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
        return Provenance.WithNotes(wording, notes);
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

    private void AddDoubts(Row row, List<string> doubts)
    {
        // Everything about a stand-in is unknown, so its own cause says it all.
        foreach (var standIn in _explanation.StandIns)
        {
            if (row.Text(standIn.Column) is { } cause)
            {
                doubts.Add($"cannot tell whether {standIn.Text}: {cause}");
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

    private void AddCauses(ClauseNote clause, Row row, List<string> doubts)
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
                doubts.Add($"the project parameter {name} is not set");
            }
        }

        if (doubts.Count == countBefore)
        {
            doubts.Add($"cannot tell whether {clause.Text}: {CauseWithAllData(clause, row)}");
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
        return ranges.Count > 0 ? Prose.List(ranges, "and") : clause.OtherCause ?? "data that it needs is missing";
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

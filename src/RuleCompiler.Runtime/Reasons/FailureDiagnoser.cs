using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>Reads from the rows of a failure what kind of fault it is. Any number of threads may use it.</summary>
internal sealed class FailureDiagnoser(Graph graph, Explanation explanation)
{
    private static readonly string[] ClashGaps = [Edge.PassesThrough.GapIri, Edge.IsDuplicateOf.GapIri];

    private readonly Provenance _provenance = new(graph);

    public Diagnosis Diagnose(List<Row> rows)
    {
        var element = rows[0][Columns.Element];
        var failures =
            rows.SelectMany(row => Blame.ForFailure(explanation, row).Select(clause => new Failure(clause, row))).ToList();
        var misses =
            failures.Select(MissOf).OfType<Miss>().Distinct().OrderByDescending(miss => miss.Share).ThenBy(miss => miss.Value);
        var partners = failures.SelectMany(PartnersOf).Where(node => node.IsBound && node != element).Distinct()
            .Select(node => new ElementInfo(graph, node)).Where(partner => partner.StepId != 0)
            .OrderBy(partner => partner.Model, StringComparer.Ordinal).ThenBy(partner => partner.StepId).ToList();
        var needs = failures.SelectMany(NeedsOf).ToList();
        var lacks = failures.Count > 0 && partners.Count == 0 && failures.TrueForAll(failure => Lack(failure.Clause) is not null);
        var first = failures.DistinctBy(failure => failure.Row).Select(failure => failure.Clause);
        var topics = first.Select(clause => lacks ? Lack(clause) : clause.Text ?? WordsOf(clause));
        return new(topics.Min(StringComparer.Ordinal) ?? "")
        {
            LackingClass = lacks ? new ElementInfo(graph, element).IfcClass : null,
            Misses = [.. misses],
            Partners = partners,
            IsClash = partners.Count > 0 && explanation.Needs.Any(IsOverlap),
            IsAboutDesign = !lacks && (misses.Any() || explanation.Needs.Any(IsOfShapes)),
            IsOfTheElementAlone = misses.Any() && partners.Count == 0 && needs.Count > 0 && needs.TrueForAll(IsIntrinsic),
        };
    }

    private static string WordsOf(ClauseNote clause) => string.Concat((clause.Failure ?? []).Select(phrase => phrase.Words));

    private static string? Lack(ClauseNote clause) =>
        clause.Failure is [.., { Words: { } last }] && last.StartsWith(Phrase.IsMissing, StringComparison.Ordinal)
            ? WordsOf(clause)
            : null;

    private static bool IsOverlap(Need need) =>
        need.Predicates.Any(predicate => ClashGaps.Any(gap => predicate.StartsWith(gap, StringComparison.Ordinal)));

    private static bool IsOfShapes(Need need) => need.IsDistance || IsOverlap(need) || need.IsAboutRooms
        || (!need.IsRelation && need.Predicates.Any(predicate => ValueSource.FromIri(predicate) is { IsFromShape: true }));

    private static bool IsIntrinsic(Need need) => !need.IsDistance && !need.IsRelation && need.Class is null
        && need.Predicates.All(
            predicate => ValueSource.FromIri(predicate) is { } source && Catalog.Find(source)?.IsIntrinsic != false);

    private static double? NumberOf(Phrase phrase, Row row) => phrase.Value is { } column ? row[column].Number : phrase.Number;

    private static Miss? MissOf(Failure failure)
    {
        var (clause, row) = failure;
        var numbers = (clause.Failure ?? []).Where(phrase => NumberOf(phrase, row) is not null).ToList();
        if (numbers is not [{ Value: not null } shown, _, ..])
        {
            return null;
        }

        var low = NumberOf(shown, row)!.Value;
        var limit = numbers.Skip(1).Select(phrase => NumberOf(phrase, row)!.Value).MinBy(each => Math.Abs(each - low));
        var high = shown.UpTo is null ? low : row[shown.UpTo].Number ?? low;
        var name = clause.Failure![0].Words ?? clause.Text ?? "value";
        return new(name.Trim(), limit > low ? high : low, limit, shown.Unit);
    }

    private IEnumerable<Need> NeedsOf(Failure failure) =>
        (failure.Clause.Needs ?? []).Select(index => explanation.Needs.ElementAtOrDefault(index)).OfType<Need>();

    private IEnumerable<RdfTerm> PartnersOf(Failure failure)
    {
        var (clause, row) = failure;
        foreach (var phrase in clause.Failure ?? [])
        {
            if ((phrase.Element ?? phrase.Other) is { } column)
            {
                yield return row.Node(column);
            }
            else if (phrase.Need is { } index && explanation.Needs.ElementAtOrDefault(index) is { IsDistance: true } need
                && NumberOf(phrase, row) is { } metres && _provenance.Pair(need, row, metres) is { } pair)
            {
                yield return pair.Other;
            }
        }
    }

    private sealed record Failure(ClauseNote Clause, Row Row);
}

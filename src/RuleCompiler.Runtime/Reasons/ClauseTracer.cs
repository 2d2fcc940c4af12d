using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>A clause in one row.</summary>
/// <param name="Text">As it is written. It is empty for a mere combination of its parts.</param>
/// <param name="Truth">Null if it is unknown.</param>
/// <param name="Facts">Its values with their sources, and why it is false or unknown.</param>
/// <param name="Parts">The clauses that it combines, or that define it.</param>
/// <param name="IsAny">One true part is enough.</param>
internal sealed record TracedClause(string Text, bool? Truth, List<string> Facts, List<TracedClause> Parts, bool IsAny);

/// <summary>Tells the truth and the values of every clause, true ones too.</summary>
internal sealed class ClauseTracer(Graph graph, Explanation explanation, ShownUnits? units)
{
    private readonly ReasonWriter _reasons = new(graph, explanation);

    public TracedClause Trace(ClauseNote note, Row row)
    {
        var truth = Blame.Holds(note, row);
        var parts = (note.Parts ?? []).Select(part => Trace(part, row)).ToList();
        return new(note.Text ?? "", truth, note.Parts is null ? FactsOf(note, truth, row) : [], parts, note.Any);
    }

    private static bool ComparesWithConstant(ClauseNote clause) =>
        clause.Failure?.Where(phrase => phrase.Value is not null).ToList() is [{ Need: not null }];

    private List<string> FactsOf(ClauseNote clause, bool? truth, Row row)
    {
        var needs = (clause.Needs ?? []).Select(index => explanation.Needs.ElementAtOrDefault(index)).OfType<Need>();
        var values = needs.Where(need => !need.IsRelation && !need.IsDistance && need.Class is null)
            .Select(need => ValueOf(need, row)).OfType<string>().ToList();
        var outcome = truth switch
        {
            null => _reasons.WhyUnknown(clause, row),
            _ when values.Count == 1 && ComparesWithConstant(clause) => null,
            true => _reasons.ValueCompared(clause, row, units),
            false => _reasons.Failure(clause, row, units),
        };
        return [.. values.Append(outcome).OfType<string>().Distinct()];
    }

    private string? ValueOf(Need need, Row row)
    {
        var element = row.Node(need.Element);
        var reader = new NeedReader(graph, need);
        var name = element == row[Columns.Element] ? need.Name : $"{need.Name} of {new ElementInfo(graph, element)}";
        if (!element.IsBound || reader.Find(element) is not { } found)
        {
            return element.IsBound ? $"{name}: none in {reader.Places}" : null;
        }

        var values = found.Values.Select(value => Shown(value, need.Unit)).Order(StringComparer.Ordinal);
        var kinds = need.Predicates.Select(ValueSource.FromIri).FirstOrDefault(source => source is { IsKinds: true });
        var note = kinds is null ? found.Note : KindText.Of(graph, element, [kinds.Set]);
        return $"{name} = {Prose.List([.. values], "and")}, from {found.Place}{(note is null ? "" : $" ({note})")}";
    }

    private string Shown(RdfTerm value, DisplayUnit? unit) => value switch
    {
        { Number: { } plain, Datatype: Iris.XsdDouble } => Prose.Quantity(plain, unit?.Symbol, digits: 4),
        { Number: { } si } when (units?.For(unit, si) ?? unit) is { } shown =>
            Prose.Quantity((si - shown.Offset) / shown.Scale, shown.Symbol, digits: 4),
        { Number: { } si } => $"{Prose.Number(si)} in SI units",
        { Datatype: Iris.XsdBoolean } => value.Text,
        _ => RangeText.Of(value, unit) ?? Prose.Text(value.Text),
    };
}

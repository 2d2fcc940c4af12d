using System.Diagnostics;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;

namespace RuleCompiler.Emit;

/// <summary>The data that a rule's clauses read, each need listed once.</summary>
internal sealed class NeedTable
{
    private readonly OrderedDictionary<(string Column, object What, bool IsOptional), Need> _needs = [];

    public IReadOnlyList<Need> Needs => [.. _needs.Values];

    /// <param name="read">The value.</param>
    /// <param name="column">The column that holds its element.</param>
    /// <param name="isMixed">The column can also hold elements of other variables.</param>
    /// <param name="acceptsBlank">A blank default will do.</param>
    /// <param name="mayBeAbsent">The clause does without it.</param>
    public int Add(PropertyRead read, string column, bool isMixed, bool acceptsBlank = true, bool mayBeAbsent = false)
    {
        var property = read.Property;
        var isOptional = mayBeAbsent || (acceptsBlank ? property.Default is not null : property.HasDefault);
        var datatype = property.Kind switch
        {
            ValueKind.Text => Iris.XsdString,
            ValueKind.Boolean => Iris.XsdBoolean,
            ValueKind.Number => property.Unit.Dimension.Datatype,
            _ => throw new UnreachableException($"No datatype for {property.Kind}."),
        };
        var texts = property is { Kind: not ValueKind.Text, Table.Count: > 0 }
            ? property.Table.Select(row => row.Text).ToList()
            : null;
        List<string> sources = [.. property.Sources.Select(source => source.Iri)];
        var need = new Need(column, property.Name, sources, datatype, ClassOf(read.Variable, isMixed), isOptional, texts);
        var unit = property.CanBeRange ? property.Unit.Display : null;
        return Add((column, read, isOptional), need with { Unit = unit, IfMissing = property.IfMissing });
    }

    /// <summary>The words for an element's records.</summary>
    public int Add(ValueSource records, string column) =>
        Add((column, records, true), new(column, records.Name, [Records.WordsIri(records)], Iris.XsdString, IsOptional: true));

    public int Add(Related related, string column, bool isMixed) => Add((column, related, false), new(
        column, related.Wording, GapsOf(related.Path),
        Iris.Class(related.Target.Class.Name), ClassOf(related.Subject, isMixed)));

    /// <summary>The shape of one end of a distance. The near end names the column of the far one, if it has one.</summary>
    public int Add(Measurement measurement, string column, string? partner = null) => Add(
        (column, (measurement.Way, measurement.To, partner), false),
        new(column, "shape", [Proximity.IriOf(measurement.Way)], Iris.Class(measurement.To.Class.Name), Partner: partner));

    private static List<string> GapsOf(EdgePath path) =>
        path is Step step ? [step.Key.GapIri] : [.. path.Edges.Select(edge => edge.GapIri).Distinct()];

    private static string? ClassOf(Variable variable, bool isMixed) => isMixed ? Iris.Class(variable.Class.Name) : null;

    private int Add((string, object, bool) key, Need need)
    {
        _needs.TryAdd(key, need, out var index);
        return index;
    }
}

using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Language.Maps;

/// <summary>A property whose value is looked up in a table.</summary>
/// <param name="Title">What reasons call it.</param>
/// <param name="Domain">What its cells hold.</param>
/// <param name="Rows">Its rows.</param>
/// <param name="Columns">Its columns. A table without any has one that has no headings.</param>
/// <param name="Values">By row and then by column. Null where the table gives none.</param>
internal sealed record Tabulated(
    string Title, ValueDomain Domain, TableAxis Rows, TableAxis Columns, IReadOnlyList<IReadOnlyList<Constant?>> Values)
    : PropertyMeaning
{
    /// <summary>All that it says, on one line.</summary>
    public string InWords =>
        $"{Rows.InWords} / {Columns.InWords} / "
        + string.Join("; ", Values.Select(row => string.Join(", ", row.Select(cell => cell is null ? "-" : Domain.Show(cell)))));
}

/// <summary>The rows or the columns of a table, each with a heading for each key.</summary>
internal sealed record TableAxis(IReadOnlyList<ExpressionSyntax> Keys, IReadOnlyList<TableLine> Lines)
{
    public string InWords =>
        $"{string.Join(", ", Keys.Select(key => key.Excerpt.Render()))}: "
        + string.Join("; ", Lines.Select(line => string.Join(", ", line.Headings.Select(heading => string.Join('|', heading)))));
}

/// <summary>A row or a column. Each heading is some alternatives, whose meaning depends on the kind of its key.</summary>
internal sealed record TableLine(IReadOnlyList<IReadOnlyList<Name>> Headings, Location Location);

/// <summary>Reads one of a map's <c>tables</c>.</summary>
internal sealed class TableReader(Name name, YamlFields fields, DiagnosticBag diagnostics)
{
    private readonly YamlShapes _yaml = new(diagnostics);

    public static string[] Keys => ["of", "title", "type", "unit", "by", "across", "columns", "rows", "uri"];

    public Tabulated? Read()
    {
        if (CellsIn(fields["rows"]) + CellsIn(fields["columns"]) > diagnostics.Limits.ExpandedClauses.Value)
        {
            diagnostics.Add(TableDiagnostics.TooManyCells(name.Location, diagnostics.Limits));
            return null;
        }

        var errorsBefore = diagnostics.ErrorsReported;
        fields.RequireUnitOrType();
        var domain = ValueDomain.Declared(fields, diagnostics);
        var title = _yaml.ReadName(fields["title"])?.Text ?? $"the table {name}";
        var keys = ReadKeys("by");
        var columns = ReadColumns();
        var written = Some("rows", "row");
        if (diagnostics.ErrorsReported > errorsBefore || !fields.AreAllKnown)
        {
            return null;
        }

        List<TableLine> rows = [];
        List<IReadOnlyList<Constant?>> values = [];
        foreach (var row in written)
        {
            var cells = YamlShapes.Items(row);
            if (cells.Count != keys.Count + columns.Lines.Count)
            {
                diagnostics.Add((cells.Count > keys.Count + columns.Lines.Count ? DecimalComma(cells) : null)
                    ?? TableDiagnostics.WrongLength(row.Location, "row", cells.Count, keys.Count, columns.Lines.Count));
                continue;
            }

            rows.Add(new([.. cells.Take(keys.Count).Select(Heading)], row.Location));
            values.Add([.. cells.Skip(keys.Count).Select(cell => Value(cell, domain))]);
        }

        if (diagnostics.ErrorsReported == errorsBefore && values.SelectMany(row => row).All(value => value is null))
        {
            diagnostics.Add(MapDiagnostics.WrongShape(written[0].Location, "at least one value"));
        }

        return diagnostics.ErrorsReported > errorsBefore ? null : new(title, domain, new(keys, rows), columns, values);
    }

    private static int CellsIn(YamlNode? node) => node switch
    {
        null => 0,
        YamlList list => list.Items.Sum(CellsIn),
        _ => 1,
    };

    /// <summary>YAML cuts 1,5 into two cells.</summary>
    private static Diagnostic? DecimalComma(IReadOnlyList<YamlNode> cells) => (
        from pair in cells.OfType<YamlScalar>().Zip(cells.OfType<YamlScalar>().Skip(1))
        where pair is { First.Text: [.., >= '0' and <= '9'], Second.Text: [>= '0' and <= '9', ..] }
        let end = pair.First.Location
        where pair.Second.Location.Line == end.EndLine && pair.Second.Location.Column == end.EndColumn + 1
        select FileDiagnostics.CommaInNumber(end, $"{pair.First.Text},{pair.Second.Text}")).FirstOrDefault();

    private TableAxis ReadColumns()
    {
        if (fields["across"] is null && fields["columns"] is null)
        {
            return new([], [new TableLine([], name.Location)]);
        }

        var errorsBefore = diagnostics.ErrorsReported;
        var keys = ReadKeys("across");
        List<TableLine> columns = [];
        foreach (var column in Some("columns", "column"))
        {
            var headings = keys.Count == 1 ? [column] : YamlShapes.Items(column);
            if (headings.Count != keys.Count && diagnostics.ErrorsReported == errorsBefore)
            {
                diagnostics.Add(TableDiagnostics.WrongLength(column.Location, "column", headings.Count, keys.Count, values: 0));
            }

            columns.Add(new([.. headings.Select(Heading)], column.Location));
        }

        return new(keys, columns);
    }

    private List<ExpressionSyntax> ReadKeys(string field) =>
    [
        .. Some(field, "key").Select(key => _yaml.Scalar(key, "a key")).OfType<YamlScalar>()
            .Select(key => SnlReader.ReadExpression(key.Fragment, diagnostics)).OfType<ExpressionSyntax>(),
    ];

    private IReadOnlyList<YamlNode> Some(string field, string noun)
    {
        var node = fields.Required(field);
        var items = YamlShapes.Items(node);
        if (node is not null && items.Count == 0)
        {
            diagnostics.Add(MapDiagnostics.WrongShape(node.Location, $"at least one {noun}"));
        }

        return items;
    }

    private List<Name> Heading(YamlNode node)
    {
        var alternatives = YamlShapes.Items(node);
        if (alternatives.Count == 0)
        {
            diagnostics.Add(MapDiagnostics.WrongShape(node.Location, "a heading, or 'any',"));
        }

        return [.. alternatives.Select(_yaml.ReadName).OfType<Name>()];
    }

    private Constant? Value(YamlNode cell, ValueDomain domain)
    {
        var isDash = cell.IsNothing || cell is YamlScalar { Text: "-" or "–" or "—" };
        return !isDash && _yaml.Scalar(cell) is { } text ? ParameterReader.Value(name.Text, domain, text, diagnostics) : null;
    }
}

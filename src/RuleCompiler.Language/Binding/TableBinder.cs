using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;

namespace RuleCompiler.Language.Binding;

/// <summary>Binds a table, as it is looked up for one element.</summary>
internal sealed class TableBinder(BindingContext context, Element subject, Tabulated table)
{
    private readonly OrderedDictionary<(TableKey Key, string Heading), Conditional> _tests = [];

    /// <summary>Null if a mistake was reported.</summary>
    public BoundValue? Bind()
    {
        var diagnostics = context.Compilation.Diagnostics;
        var errorsBefore = diagnostics.ErrorsReported;
        var rowKeys = Keys(table.Rows);
        var columnKeys = Keys(table.Columns);
        if (rowKeys.Count < table.Rows.Keys.Count || columnKeys.Count < table.Columns.Keys.Count)
        {
            return null;
        }

        var rows = Headings(table.Rows, rowKeys);
        var columns = Headings(table.Columns, columnKeys);
        ReportOverlaps(table.Rows, rows, "row");
        ReportOverlaps(table.Columns, columns, "column");
        if (diagnostics.ErrorsReported > errorsBefore)
        {
            return null;
        }

        List<TableKey> keys = [.. rowKeys, .. columnKeys];
        var cells = Cells(rows, columns);
        if (!context.Expansion.AllowsCells(cells.Count))
        {
            return null;
        }

        foreach (var (index, key) in keys.Index())
        {
            var further = WhateverTheKey(cells, index, key);
            if (!context.Expansion.AllowsCells(further.Count))
            {
                return null;
            }

            cells.AddRange(further);
        }

        var bound = cells.ConvertAll(cell => Bind(cell, keys));
        var side = new Side(new Lookup(table.Title, [.. _tests.Values], bound), table.Title);
        return new(side, table.Domain.Unit.Dimension, table.Domain.Unit, context.User.DefinedAt);
    }

    private static List<List<Heading>> Headings(TableAxis axis, List<TableKey> keys)
    {
        var lines = axis.Lines.Select(_ => new List<Heading>()).ToList();
        foreach (var (index, key) in keys.Index())
        {
            var stated = axis.Lines.Select(line => line.Headings[index] switch
            {
                [var only] when only.Is("any") => Heading.Any,
                [var only] when only.Is("other") && key.Domain?.Choices?.Any(only.Is) != true => null,
                var written => key.Read(written),
            }).ToList();

            // "other" is what is left by the lines that share its earlier headings.
            IEnumerable<Heading> Rivals(List<Heading> line) =>
                stated.Where((_, rival) => Overlap(lines[rival], line)).OfType<Heading>();

            var headings = lines.Select((line, number) => stated[number] ?? key.Besides(Rivals(line))).ToList();
            foreach (var (line, heading) in lines.Zip(headings))
            {
                line.Add(heading);
            }
        }

        return lines;
    }

    private static bool Overlap(List<Heading> first, List<Heading> second)
    {
        for (var key = 0; key < first.Count; key++)
        {
            if (!first[key].Overlaps(second[key]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Where all the values of a key give the same, a further cell gives it even if the key is unknown.</summary>
    private static List<Cell> WhateverTheKey(List<Cell> cells, int index, TableKey key)
    {
        if (key.Domain?.Values is not { } values)
        {
            return [];
        }

        return
        [
            .. from cell in cells
               let others = cell.Headings.Select((heading, at) => at == index ? Heading.Any : heading).ToList()
               group (Cell: cell, Others: others)
                   by (cell.Value, string.Join('\0', others.Select(heading => heading.Signature))) into alike
               where alike.Count() > 1
               where values.All(value => alike.Any(each => each.Cell.Headings[index].Admits(new ValuePart(value))))
               select new Cell(alike.First().Others, alike.Key.Value, [.. alike.SelectMany(each => each.Cell.Rows).Distinct()]),
        ];
    }

    private List<TableKey> Keys(TableAxis axis) =>
        [.. axis.Keys.Select(key => TableKey.Bind(context, subject, key)).OfType<TableKey>()];

    private void ReportOverlaps(TableAxis axis, List<List<Heading>> lines, string noun)
    {
        foreach (var (index, line) in lines.Index())
        {
            if (lines.FindIndex(0, index, other => Overlap(other, line)) is >= 0 and var earlier)
            {
                context.Report(TableDiagnostics.Overlap(axis.Lines[index].Location, noun, index + 1, earlier + 1));
            }
        }
    }

    private List<Cell> Cells(List<List<Heading>> rows, List<List<Heading>> columns) =>
    [
        .. from row in rows.Index()
           from column in columns.Index()
           let value = table.Values[row.Index][column.Index]
           where value is not null
           select new Cell([.. row.Item, .. column.Item], value, [row.Index + 1]),
    ];

    private LookupCell Bind(Cell cell, List<TableKey> keys)
    {
        var asked = keys.Zip(cell.Headings, (key, heading) => (Key: key, Heading: heading))
            .Where(each => each.Heading != Heading.Any)
            .ToList();
        var rows = Prose.List([.. cell.Rows.Select(row => Prose.Number(row))], "or");
        var headings = asked.Count == 0 ? "" : $" ({string.Join(", ", asked.Select(each => each.Heading.Wording))})";
        return new([.. asked.Select(each => TestOf(each.Key, each.Heading))], cell.Value, $"row {rows}{headings}");
    }

    private int TestOf(TableKey key, Heading heading)
    {
        var identity = (key, heading.Signature);
        if (!_tests.ContainsKey(identity))
        {
            _tests[identity] = new(key.Test(heading), new NumberConstant(1), new NumberConstant(0));
        }

        return _tests.IndexOf(identity);
    }

    private sealed record Cell(IReadOnlyList<Heading> Headings, Constant Value, IReadOnlyList<int> Rows);
}

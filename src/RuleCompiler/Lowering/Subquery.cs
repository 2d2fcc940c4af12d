using RuleCompiler.Sparql;

namespace RuleCompiler.Lowering;

/// <summary>
/// A self-contained subquery with one row for each binding of its keys. Every quantifier, aggregate and test of a list
/// is one of these, as it is the only form of nesting on which all engines agree.
/// </summary>
internal sealed class Subquery(Group outer, Group inner, IReadOnlyList<Var> keys)
{
    /// <summary>Sorts after the IRI of any element.</summary>
    public const string AfterAllElements = "z";

    private readonly List<Projection> _columns = [];

    public Group Inner => inner;

    /// <summary>Gives the outer group an aggregate of the inner rows. It is unbound where there are none.</summary>
    public Var Export(string function, Expression value, string label) => Export(new Call(function, value), label);

    public Var Export(Call aggregate, string label)
    {
        if (_columns.Find(column => column.Value == aggregate) is not { } column)
        {
            _columns.Add(column = new(outer.Query.Fresh(label), aggregate));
        }

        return column.Name;
    }

    /// <summary>Exports the least of some values, for a reason.</summary>
    public ShownValue Export(ShownValue shown, string label) =>
        new(Export("MIN", shown.Value, label), shown.UpTo is null ? null : Export("MIN", shown.UpTo, $"{label} up to"));

    /// <summary>Exports the greatest of some texts, as the empty text where there are no rows.</summary>
    public Expression ExportText(Expression text, string label) => Expression.Coalesce(Export("MAX", text, label), "");

    /// <summary>Joins the subquery to the outer group.</summary>
    /// <param name="moreKeys">Variables to join on apart from the keys that it was started with.</param>
    public void Close(params IEnumerable<Var> moreKeys)
    {
        List<Var> all = [.. keys, .. moreKeys];
        List<Projection> columns = [.. all.Select(key => new Projection(key)), .. _columns];
        outer.Add(new Optional(new Select(columns, inner.Patterns) { GroupBy = all }));
    }
}

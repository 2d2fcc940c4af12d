using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>Reads the values of elements, and turns what the graph holds into what the map promises.</summary>
internal sealed class ValueLowering(Group group)
{
    /// <summary>What to cut from the text of a range, to leave one end.</summary>
    private const string AfterLeast = " .+", BeforeMost = ".+ ";

    private readonly Dictionary<PropertyRead, Var> _found = [];
    private readonly Dictionary<PropertyRead, Bounds> _values = [];

    /// <summary>Text as <c>equals</c> sees it: without outer spaces, in lower case.</summary>
    public static Expression Fold(Expression text) => text is TextLiteral literal
        ? literal.Value.Trim().ToLowerInvariant()
        : new Call("LCASE", new Call("REPLACE", text, @"^[\t\n\r ]+|[\t\n\r ]+$", ""));

    public static Expression Literal(Constant constant) => constant switch
    {
        NumberConstant number => number.Value,
        TextConstant text => text.Value,
        BooleanConstant flag => new BooleanLiteral(flag.Value),
        _ => throw new UnreachableException($"No literal for {constant.GetType().Name}."),
    };

    /// <summary>Two tests of one list may pass on different items, so each atom reads a list for itself.</summary>
    public void StartAtom()
    {
        foreach (var read in _found.Keys.Where(read => read.Property.CanBeList).ToList())
        {
            _found.Remove(read);
            _values.Remove(read);
        }
    }

    /// <summary>
    /// What the first source that has anything holds. Once the variable is bound, later optionals cannot change it.
    /// </summary>
    public Var Found(PropertyRead read)
    {
        if (!_found.TryGetValue(read, out var found))
        {
            _found[read] = found = group.Query.Fresh($"{read.Property.Name} found");
            var element = group.Query[read.Variable];
            group.Add(read.Property.Sources.Select(source => new Optional(new Triple(element, new Iri(source.Iri), found))));
        }

        return found;
    }

    /// <summary>The value, in SI units if it is a number.</summary>
    public Bounds Value(PropertyRead read)
    {
        if (!_values.TryGetValue(read, out var value))
        {
            var found = Found(read);
            var property = read.Property;
            var decoded = property switch
            {
                { IsAlwaysKnown: true, Table: [], Default: { } unset } => Coalesce(found, Literal(unset)),
                { Default: { } fallback } => If(found.IsBound, Translate(found, property), Literal(fallback)),
                _ => Translate(found, property),
            };
            var low = group.Name(decoded, property.Name);
            var high = group.Name(UpperEnd(found, property, low), $"{property.Name} up to");
            _values[read] = value = new(low, high, property.IsAlwaysKnown ? True : low.IsBound);
        }

        return value;
    }

    private Expression Translate(Var found, Property property)
    {
        if (property.Table.Count == 0)
        {
            return Decode(found, property);
        }

        var key = group.Name(If(Has(found, Iris.XsdString), Fold(found), QueryContext.Nothing), $"{property.Name} key");
        var rows = property.Table.Select(row => If(key.Op("=", Fold(row.Text)), Literal(row.Value), QueryContext.Nothing));
        return Coalesce([.. rows, Decode(found, property)]);
    }

    private static Expression Decode(Var found, Property property)
    {
        if (property.Kind != ValueKind.Number)
        {
            var datatype = property.Kind == ValueKind.Text ? Iris.XsdString : Iris.XsdBoolean;
            return If(Has(found, datatype), found, QueryContext.Nothing);
        }

        var range = EndOfRange(found, property, AfterLeast, QueryContext.Nothing);
        var plain = If(Has(found, Iris.XsdDouble), InSi(found, property), range);
        return If(Has(found, property.Unit.Dimension.Datatype), new Call(Iris.XsdDouble, new Call("STR", found)), plain);
    }

    private static Expression UpperEnd(Var found, Property property, Var lowerEnd)
    {
        var end = EndOfRange(found, property, BeforeMost, lowerEnd);
        return property.Default is null ? end : If(found.IsBound, end, lowerEnd);
    }

    private static Expression EndOfRange(Var found, Property property, string cut, Expression otherwise)
    {
        if (!property.CanBeRange)
        {
            return otherwise;
        }

        var end = new Call(Iris.XsdDouble, new Call("REPLACE", new Call("STR", found), cut, ""));
        var hasMeasures = Has(found, ValueRange.DatatypeFor(property.Unit.Dimension.Datatype));
        var hasPlainNumbers = property.Sources.Any(source => source.Kind is SourceKind.Property or SourceKind.AnySet)
            ? Has(found, ValueRange.DatatypeFor(Iris.XsdDouble))
            : False;
        return property.Unit is { Scale: 1, Offset: 0 }
            ? If(hasMeasures | hasPlainNumbers, end, otherwise)
            : If(hasMeasures, end, If(hasPlainNumbers, InSi(end, property), otherwise));
    }

    private static Expression InSi(Expression plain, Property property)
    {
        var unit = property.Unit;
        var scaled = unit.Scale == 1 ? plain : plain.Op("*", unit.Scale);
        return unit.Offset == 0 ? scaled : scaled.Op("+", unit.Offset);
    }

    private static Expression Has(Var found, string datatype) => new Call("DATATYPE", found).Op("=", new Iri(datatype));
}

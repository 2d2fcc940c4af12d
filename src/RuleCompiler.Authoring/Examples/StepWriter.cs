using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Schema;

namespace RuleCompiler.Authoring.Examples;

/// <summary>An instance that is being written. Its values are STEP text, by attribute name.</summary>
internal sealed record DraftInstance(int Id, SchemaEntity Entity, Dictionary<string, string> Values)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"#{Id}");
}

/// <summary>Writes an IFC file. The schema puts the attributes in order.</summary>
internal sealed partial class StepWriter
{
    private readonly List<DraftInstance> _instances = [];

    public static IfcSchema Schema => IfcSchema.Ifc4X3;

    public int Count => _instances.Count;

    public static string Quote(string text) => "'" + NotAscii().Replace(
        text.Replace("\\", @"\\", StringComparison.Ordinal).Replace("'", "''", StringComparison.Ordinal),
        run => $@"\X2\{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(run.Value))}\X0\") + "'";

    public static string Real(double number) => number.ToString("0.0###############E0", CultureInfo.InvariantCulture);

    public static string List<T>(params IEnumerable<T> items) => $"({string.Join(',', items)})";

    /// <summary>Adds an instance. A null value leaves its attribute unset.</summary>
    public DraftInstance Add(string entity, params (string Attribute, object? Value)[] values) =>
        Add(Schema.FindEntity(entity) ?? throw new ArgumentException($"{entity} is not in the schema.", nameof(entity)), values);

    public DraftInstance Add(SchemaEntity entity, params (string Attribute, object? Value)[] values)
    {
        var instance = new DraftInstance(
            _instances.Count + 1,
            entity,
            values.Where(pair => pair.Value is not null).ToDictionary(pair => pair.Attribute, pair => $"{pair.Value}"));
        instance.Values["GlobalId"] = Quote(instance.Id.ToString("D22", CultureInfo.InvariantCulture));
        _instances.Add(instance);
        return instance;
    }

    public override string ToString() => $"""
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION((''),'2;1');
        FILE_NAME('','',(''),(''),'','RuleCompiler','');
        FILE_SCHEMA(('IFC4X3_ADD2'));
        ENDSEC;
        DATA;
        {string.Join('\n', _instances.Select(Line))}
        ENDSEC;
        END-ISO-10303-21;

        """;

    private static string Line(DraftInstance instance)
    {
        var values =
            instance.Entity.Attributes.Select(each => each.IsDerived ? "*" : instance.Values.GetValueOrDefault(each.Name, "$"));
        return $"{instance}={instance.Entity.Name.ToUpperInvariant()}{List(values)};";
    }

    [GeneratedRegex("[^ -~]+")]
    private static partial Regex NotAscii();
}

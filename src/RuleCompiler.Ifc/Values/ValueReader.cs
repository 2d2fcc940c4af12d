using System.Text;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Values;

/// <summary>Turns STEP values into the graph's literals, in SI units. For one thread.</summary>
internal sealed class ValueReader(IfcModel model)
{
    private static readonly ModelUnit Degree = new(new(Angle: 1), Math.PI, 180);

    private readonly SpellingCache<SchemaType?> _types = new();

    /// <summary>The text of a value, or null if it is unset or blank.</summary>
    public static string? TextOf(StepValue value) =>
        value.Untyped.AsText() is { } text && !string.IsNullOrWhiteSpace(text) ? text : null;

    public void ReadAttribute(StepInstance instance, SchemaAttribute attribute, List<RdfTerm> literals, StepValue unit = default)
    {
        if (!attribute.IsDerived)
        {
            Read(instance.Values[attribute.Index], attribute.Type, unit, literals, depth: 0);
        }
    }

    /// <summary>Adds a literal for each item of an attribute, if the instance's entity has it.</summary>
    public void ReadAttribute(StepInstance instance, string attribute, List<RdfTerm> literals, StepValue unit = default)
    {
        if (instance.Entity.FindAttribute(attribute) is { } found)
        {
            ReadAttribute(instance, found, literals, unit);
        }
    }

    /// <summary>Adds a literal for each item of a value that names its own type.</summary>
    public void ReadValue(StepValue value, List<RdfTerm> literals, StepValue unit) => Read(value, null, unit, literals, depth: 0);

    private void Read(StepValue value, SchemaType? type, StepValue unit, List<RdfTerm> literals, int depth)
    {
        switch (value.Kind)
        {
            case StepKind.Unset or StepKind.Binary:
            case StepKind.Reference when type?.Kind is null:
                break;
            case StepKind.Typed:
                Read(value.Untyped, TypeOf(value), unit, literals, value.Owner.Deeper(depth));
                break;
            case StepKind.List when type?.Name == "IfcCompoundPlaneAngleMeasure":
                var seconds = Part(value, 2) + (Part(value, 3) / 1e6);
                Add(Degree.Convert(Part(value, 0) + (Part(value, 1) / 60) + (seconds / 3600)), literals);
                break;
            case StepKind.List:
                foreach (var item in value)
                {
                    Read(item, type, unit, literals, value.Owner.Deeper(depth));
                }

                break;
            default:
                Add(ReadSimple(value, type, unit), literals);
                break;
        }
    }

    private RdfTerm? ReadSimple(StepValue value, SchemaType? type, StepValue unit) => (value.Kind, type?.Kind) switch
    {
        (StepKind.Enumeration, AttributeKind.Boolean or null) => value.AsBoolean() is { } truth ? RdfTerm.OfBoolean(truth) : null,
        (StepKind.String or StepKind.Enumeration, _) => TextOf(value) is { } text ? RdfTerm.OfText(text) : null,
        _ => value.AsNumber() is { } number ? Convert(number, type?.Measure, unit, value.Owner) : null,
    };

    private RdfTerm? Convert(double number, Measure? measure, StepValue unitReference, StepInstance owner)
    {
        var isStated = unitReference.Kind == StepKind.Reference;
        var stated = isStated ? unitReference.AsInstance() : null;
        if (measure is null && (!isStated || stated?.Entity.Name is "IfcMonetaryUnit" or "IfcContextDependentUnit"))
        {
            return RdfTerm.OfNumber(number);
        }

        var unit = stated is null ? null : model.Units.Declared(stated.Value);
        if (measure is not null)
        {
            unit = isStated ? unit?.For(measure.Dimension) : model.Units.Assigned(measure);
        }

        if (unit is null)
        {
            owner.Warn(Faults.UnreadableUnit);
        }

        return unit?.Convert(number);
    }

    private SchemaType? TypeOf(StepValue typed)
    {
        if (_types.TryGet(typed.TypeName, out var type))
        {
            return type;
        }

        var name = Encoding.ASCII.GetString(typed.TypeName);
        return _types.Add(typed.TypeName, model.File.Schema.FindType(name) ?? IfcSchema.Ifc4X3.FindType(name));
    }

    private static double Part(StepValue angle, int index) => angle[index].AsNumber() ?? (index < 3 ? double.NaN : 0);

    private static void Add(RdfTerm? literal, List<RdfTerm> literals)
    {
        if (literal is { } present)
        {
            literals.Add(present);
        }
    }
}

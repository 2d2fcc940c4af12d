using System.Globalization;
using System.Text;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Prolog;

/// <summary>Turns the instances and values of one file into terms.</summary>
/// <param name="suffix">Ends each constant, to tell linked files apart.</param>
internal sealed class PrologTerms(string suffix)
{
    private readonly Dictionary<string, string> _classes = [];

    public string Class(string name) =>
        _classes.TryGetValue(name, out var known) ? known : _classes[name] = PrologNames.OfClass(name);

    public string Constant(StepInstance instance)
    {
        var name = instance.Entity.Name.Length == 0 ? "complex" : Class(instance.Entity.Name);
        var gap = char.IsAsciiDigit(name[^1]) ? "_" : "";
        return string.Create(CultureInfo.InvariantCulture, $"{name}{gap}{instance.Id}{suffix}");
    }

    public string TypeOf(StepValue typed)
    {
        var name = Encoding.ASCII.GetString(typed.TypeName);
        return Class(typed.Owner.File.Schema.FindType(name)?.Name ?? name);
    }

    /// <summary>Null for a value that is unset, derived or damaged.</summary>
    public string? Of(StepValue value, SchemaType? type, int depth = 0) => value.Kind switch
    {
        StepKind.Reference => value.AsInstance() is { } instance ? Constant(instance) : null,
        StepKind.String => value.AsText() is { } text ? PrologText.Atom(text) : null,
        StepKind.Enumeration => Item(value, type),
        StepKind.Binary => PrologText.Atom(Encoding.ASCII.GetString(value.Raw.Trim((byte)'"'))),
        StepKind.Number => Number(value),
        StepKind.List => List(value, type, value.Owner.Deeper(depth)),
        StepKind.Typed => Of(value.Untyped, null, value.Owner.Deeper(depth)) is { } inner ? $"{TypeOf(value)}({inner})" : null,
        _ => null,
    };

    private static string? Item(StepValue value, SchemaType? type) => value.AsText()?.ToLowerInvariant() switch
    {
        null => null,
        "t" when type?.Kind != AttributeKind.Text => "true",
        "f" when type?.Kind != AttributeKind.Text => "false",
        "u" when type?.Kind != AttributeKind.Text => "unknown",
        [>= 'a' and <= 'z', ..] and var item when item.All(c => char.IsAsciiLetterOrDigit(c) || c == '_') => item,
        var item => PrologText.Atom(item),
    };

    private static string? Number(StepValue value)
    {
        if (long.TryParse(value.Raw, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole))
        {
            return whole.ToString(CultureInfo.InvariantCulture);
        }

        return value.AsNumber() is { } number ? PrologText.Float(number) : null;
    }

    private string List(StepValue list, SchemaType? type, int depth)
    {
        var text = new StringBuilder("[");
        foreach (var item in list)
        {
            text.Append(text.Length > 1 ? ", " : "").Append(Of(item, type, depth) ?? "unset");
        }

        return text.Append(']').ToString();
    }
}

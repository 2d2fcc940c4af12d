using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Units;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Maps;

/// <summary>A source, with what is known of its values before any model is read. Of a property, nothing is.</summary>
internal sealed record KnownSource(ValueSource Source, ValueKind? Kind = null, Dimension? Dimension = null, bool CanBeList = true)
{
    private bool IsTextAttribute => Source.Kind == SourceKind.Attribute && Kind == ValueKind.Text;

    public static KnownSource Of(IfcAttribute attribute)
    {
        var kind = Enum.Parse<ValueKind>(attribute.Kind.ToString());
        return new(ValueSource.Attribute(attribute.Name), kind, attribute.Dimension, attribute.IsList);
    }

    public static KnownSource Of(FactInfo fact) => fact.Kind switch
    {
        FactKind.Number => new(fact.Source, ValueKind.Number, fact.Dimension, CanBeList: false),
        FactKind.Flag => new(fact.Source, ValueKind.Boolean, CanBeList: false),
        FactKind.Text => new(fact.Source, ValueKind.Text, CanBeList: false),
        FactKind.Texts => new(fact.Source, ValueKind.Text),
        _ => throw new UnreachableException(),
    };

    /// <summary>The property that an attribute is without any map.</summary>
    public static Property PropertyOf(IfcAttribute attribute)
    {
        var source = Of(attribute);
        return Combine(attribute.Name, source.Kind!.Value, Unit.Si(attribute.Dimension ?? default), [source], null, []);
    }

    public static Property Combine(
        string name, ValueKind kind, Unit unit, List<KnownSource> sources, Constant? fallback,
        IReadOnlyList<(string, Constant)> table)
    {
        var isAttributeText = kind == ValueKind.Text && sources.TrueForAll(source => source.IsTextAttribute);
        List<ValueSource> places = [.. sources.Select(source => source.Source).Distinct()];
        fallback ??= isAttributeText ? TextConstant.Empty : null;
        return new(name, kind, unit, places, sources.Exists(source => source.CanBeList), fallback, table)
        {
            IsAlwaysKnown = isAttributeText,
        };
    }
}

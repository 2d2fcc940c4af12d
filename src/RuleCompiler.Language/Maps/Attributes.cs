using RuleCompiler.Language.Text;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Maps;

internal static class Attributes
{
    /// <summary>Those of rooted classes come first, so the usual ones are found without reading the whole schema.</summary>
    public static IEnumerable<IfcAttribute> OfAnyClass =>
        Of(IfcVocabulary.Find("Product")!).Concat(IfcVocabulary.Classes.SelectMany(ifcClass => ifcClass.Attributes));

    /// <summary>The attributes that an element of a class can have: its own, then those of its subclasses.</summary>
    public static IEnumerable<IfcAttribute> Of(IfcClass ifcClass) => ifcClass.Attributes.Concat(ifcClass.Children.SelectMany(Of));

    public static IfcAttribute? Named(this IEnumerable<IfcAttribute> attributes, Name name) =>
        attributes.FirstOrDefault(attribute => name.Is(attribute.Name));
}

using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Values;

internal static class BoundedValues
{
    /// <summary>The range of an IfcPropertyBoundedValue, open where it has no bound. Without any, its set point.</summary>
    public static RdfTerm? Read(StepInstance property, ValueReader values)
    {
        RdfTerm? Stated(string attribute)
        {
            List<RdfTerm> items = [];
            values.ReadAttribute(property, attribute, items, property["Unit"]);
            return items is [var only] ? only : null;
        }

        var lower = Stated("LowerBoundValue");
        var upper = Stated("UpperBoundValue");
        List<RdfTerm> bounds = [.. new[] { lower, upper }.OfType<RdfTerm>()];
        if (bounds.Count == 0 || lower == upper)
        {
            return lower ?? Stated("SetPointValue");
        }

        var datatype = bounds[0].Datatype!;
        if (bounds.TrueForAll(bound => bound.Number is not null && bound.Datatype == datatype))
        {
            return RdfTerm.OfRange(lower?.Number ?? -ValueRange.Open, upper?.Number ?? ValueRange.Open, datatype);
        }

        // Texts, or numbers of two kinds, make no range that a test could use. The value exists, and is unknown.
        string[] ends = [lower is null ? "" : $"from {lower.Value.Text}", upper is null ? "" : $"up to {upper.Value.Text}"];
        return RdfTerm.OfLiteral(string.Join(' ', ends).Trim(), Iris.Conflict);
    }
}

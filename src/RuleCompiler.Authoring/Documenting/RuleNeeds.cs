using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Emit;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;

namespace RuleCompiler.Authoring.Documenting;

/// <summary>The words of a rule, and what its queries read from a model.</summary>
internal sealed class RuleNeeds(PackRule rule, PackWords words)
{
    private readonly ExtractionPlan _plan = PlanCollector.Collect([rule.Rule]);
    private readonly IReadOnlyList<Symbol> _reached = words.Reached(rule);

    public IEnumerable<string?> Lines()
    {
        var named = words.Model.UsedBy(rule).Where(symbol => symbol is DeclaredSymbol and not ItemSymbol);
        var classes = _plan.Classes.Keys.Order(StringComparer.Ordinal).Select(name => Page.Code($"Ifc{name}"));
        return
        [
            Page.Labelled("Words", named.Where(symbol => !PackWords.IsParameter(symbol)).Select(PackWords.Mention)),
            Page.Labelled("Parameters", _reached.Where(PackWords.IsParameter).Select(PackWords.Mention)),
            Page.Labelled("Needs elements", classes),
            Page.Labelled("Needs values", _reached.Where(IsRead).Select(PackWords.Mention).Concat(Records())),
            Page.Labelled("Needs relations", _plan.Edges.Order().Select(EdgeWording.Link)),
            Page.Labelled("Measures on shapes", Measures().Order(StringComparer.Ordinal)),
        ];
    }

    // A word in a template has every meaning that any rule gives it, so the plan says which are this rule's.
    private bool IsRead(Symbol symbol) => (symbol as IValueSymbol)?.Meaning switch
    {
        Stored stored => stored.Property.Sources.Intersect(_plan.Values.Select(value => value.Unconditional)).Any(),
        LookedUp => _plan.Recognitions.Count > 0,
        _ => false,
    };

    private IEnumerable<string> Records() => _plan.Values.Where(value => value.Kind == SourceKind.Record)
        .Select(SourceWording.Record)
        .Order(StringComparer.Ordinal);

    private IEnumerable<string> Measures() =>
        _plan.Values.Where(value => value.IsFromShape).Select(SourceWording.Measure)
            .Concat(_plan.Proximities.Keys.Where(pair => pair.IsMeasurement).Select(pair => SourceWording.Measure(pair.Kind)));
}

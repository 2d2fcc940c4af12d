using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

internal sealed class DistanceBinder(BindingContext context, Elements elements)
{
    private static readonly Unit Metre = Unit.Si(new(Length: 1));

    private readonly ElementBinder _elements = new(context, elements);

    /// <summary>What makes an element the one that a distance found: it is no farther than the nearest.</summary>
    public static Formula IsTheNearest(Variable variable, Nearest nearest)
    {
        var limit = DefinitionWriter.WriteOut(nearest).NeededLimit;
        var distance = new Distance(nearest.Way, nearest.From, variable) { Limit = limit };
        var least = new Side(nearest with { Contender = variable }, "the least distance");
        var infinite = new Side(new NumberConstant(Infinity.Threshold), "");
        return Formula.All(
            new DifferentElements(variable, nearest.From),
            new Comparison($"{variable.Name} is the nearest", new(distance, "distance"), Operator.LessOrEqual, [least], Metre),
            new Comparison($"{variable.Name} is within reach", new(distance, "distance"), Operator.Less, [infinite], Metre));
    }

    /// <summary>A distance that is compared with constants alone is needed only up to the greatest of them.</summary>
    public static Side Limited(Side side, IEnumerable<Side> others)
    {
        var limits = others.Select(other => FixedNumbers.Greatest(other.Term));
        return side.Term is Measurement measurement
            ? side with { Term = measurement with { Limit = limits.Append(0).Max() } }
            : side;
    }

    public BoundValue? Bind(DistanceSyntax syntax)
    {
        var (first, second) = syntax.From is { } from && !_elements.IsNamed(from) && _elements.IsNamed(syntax.To)
            ? (syntax.To, from)
            : (syntax.From, syntax.To);
        if (_elements.Subject(first, syntax.Excerpt)?.Variable is not { } subject)
        {
            return null;
        }

        var isToOneElement =
            _elements.IsNamed(second) || _elements.IsNearestElsewhere(second, syntax.Way, subject) || elements.IsInAggregate;
        Measurement? measurement =
            isToOneElement ? ToElement(second, syntax, subject) : _elements.Nearest(second, syntax.Way, subject);
        if (measurement is null)
        {
            return null;
        }

        var side = new Side(measurement, $"{measurement.Wording} to {measurement.To.Concept}", subject);
        return new(side, Metre.Dimension, Metre, syntax.Excerpt.Location);
    }

    private Distance? ToElement(TermSyntax term, DistanceSyntax syntax, Variable from) =>
        _elements.Bind(term, isObject: false) is { } other ? new(syntax.Way, from, other.Variable) : null;
}

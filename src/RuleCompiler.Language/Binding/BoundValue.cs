using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>A bound expression, with what checking its use needs.</summary>
/// <param name="Side">The term, and what reasons call it.</param>
/// <param name="Dimension">The kind of a number.</param>
/// <param name="Unit">The unit that a bare number beside it takes. A product of two measures has none.</param>
/// <param name="Location">Where it was written.</param>
/// <param name="IsBare">A number that was written without a unit.</param>
internal sealed record BoundValue(Side Side, Dimension Dimension, Unit? Unit, Location Location, bool IsBare = false)
{
    public Term Term => Side.Term;

    /// <summary>See <see cref="Syntax.ArithmeticSyntax.AsFractionOfInch"/>.</summary>
    public BoundValue? AsFractionOfInch { get; init; }

    /// <summary>It is a number, or a choice among numbers, as the rule wrote them.</summary>
    public bool IsFixed => FixedNumbers.AreAllOf(Term);

    /// <summary>The texts that it can be, if it is a parameter that lists them.</summary>
    public IReadOnlyList<string>? Choices { get; init; }

    /// <summary>What makes one of its texts less than another, if a map says.</summary>
    public RatingOrder? Order { get; init; }

    public string KindInWords => Term.Kind switch
    {
        ValueKind.Text => "text",
        ValueKind.Boolean => "a yes-or-no value",
        _ => Dimension.Describe(Dimension.Symbol),
    };

    /// <summary>Something was taken from it that is no constant, and it is not known to be a reading in °C.</summary>
    public bool MayBeDifference => Unit is not { Offset: not 0 }
        && DefinitionWriter.WriteOut(Term).DescendantsAndSelf()
            .Any(node => node is Arithmetic { Operator: '-', Right: not Constant });

    private bool IsCelsiusConstant => this is { IsFixed: true, Unit.Offset: not 0 };

    /// <summary>This value beside another, which lends its unit if this one is bare.</summary>
    /// <param name="other">The other value.</param>
    /// <param name="context">Takes the error if the other has no unit to lend.</param>
    public BoundValue? Beside(BoundValue other, BindingContext context)
    {
        if (IsCelsiusConstant && other.MayBeDifference && other.Dimension == Dimension)
        {
            return other.Unit == Unit!.OfDifferences ? AsDifference() : RefuseCelsius(context);
        }

        if (AsFractionOfInch is { } inches && inches.Dimension == other.Dimension)
        {
            return inches;
        }

        if (IsFixed && Unit?.IsGradientFor(other.Dimension) == true)
        {
            var angle = Converted(Math.Atan, Unit.Find("deg")!);
            return angle with { Side = angle.Side with { IsGradient = true } };
        }

        if (!IsBare || other.IsBare || other.Term.Kind != ValueKind.Number || !IsFixed)
        {
            return this;
        }

        if ((other.Unit ?? (Term is NumberConstant { Value: 0 } ? Unit.Si(other.Dimension) : null)) is not { } unit)
        {
            context.Report(BindingDiagnostics.NeedsUnit(Location, other.KindInWords));
            return null;
        }

        return Converted(unit.ToSi, unit);
    }

    /// <summary>A constant in °C, read as so many degrees more or less. Any other value stays as it is.</summary>
    public BoundValue AsDifference() => this is { IsFixed: true, Unit: { Offset: not 0 } unit }
        ? Converted(number => number - unit.Offset, unit.OfDifferences)
        : this;

    /// <summary>This value in a product, where twice 10 °C could be 20 K, 20 °C or 566 K.</summary>
    public BoundValue? Factor(BindingContext context) => IsCelsiusConstant ? RefuseCelsius(context) : this;

    /// <summary>Reports if this is not of the kind needed.</summary>
    public bool Require(ValueKind kind, string needed, BindingContext context)
    {
        if (Term.Kind != kind)
        {
            context.Report(BindingDiagnostics.WrongKind(context.Blame(Location), Side.Wording, KindInWords, needed));
        }

        return Term.Kind == kind;
    }

    private BoundValue Converted(Func<double, double> convert, Unit unit) =>
        new(Side with { Term = FixedNumbers.Convert(Term, convert) }, unit.Dimension, unit, Location);

    private BoundValue? RefuseCelsius(BindingContext context)
    {
        context.Report(BindingDiagnostics.AmbiguousTemperature(context.Blame(Location), Side.Wording));
        return null;
    }
}

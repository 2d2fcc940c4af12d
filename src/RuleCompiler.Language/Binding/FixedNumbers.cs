using RuleCompiler.Language.Logic;

namespace RuleCompiler.Language.Binding;

/// <summary>A number, or a choice among numbers. All of them take a unit, or turn from gradients to angles, together.</summary>
internal static class FixedNumbers
{
    public static bool AreAllOf(Term term) =>
        term is NumberConstant || (term is Conditional choice && AreAllOf(choice.Then) && AreAllOf(choice.Otherwise));

    public static Term Convert(Term term, Func<double, double> convert) => term is Conditional choice
        ? new Conditional(choice.Condition, Convert(choice.Then, convert), Convert(choice.Otherwise, convert))
        : new NumberConstant(convert(((NumberConstant)term).Value));

    /// <summary>Infinite for any other term.</summary>
    public static double Greatest(Term term) => term switch
    {
        NumberConstant number => number.Value,
        Conditional choice => Math.Max(Greatest(choice.Then), Greatest(choice.Otherwise)),
        _ => double.PositiveInfinity,
    };
}

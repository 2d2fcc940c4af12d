using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Stairs;

namespace RuleCompiler.Ifc.Measures;

/// <summary>What is measured between the treads of a stair with open risers.</summary>
internal static class RiserOpenings
{
    public static Measured Gap(Staircase stair)
    {
        if (OpenRiser.Of(stair).MaxBy(open => Math.Round(open.Width, 4)) is not { } widest)
        {
            return Measured.Of(0, "its risers are closed");
        }

        var note = $"the gap under {StepMeasures.Name(widest.Step, "step")} is {StepMeasures.Millimetres(widest.Width)}";
        return Measured.Of(widest.Width, note, StepMeasures.Line("height", widest.Gap.From, widest.Gap.To));
    }

    public static Measured Overlap(Staircase stair)
    {
        if (OpenRiser.Of(stair).MinBy(open => Math.Round(open.Overlap, 4)) is not { } least)
        {
            return Measured.Unknown("its risers are closed");
        }

        var nosing = least.Step.Nosing;
        var most = least.Overlap < OpenRiser.Reach - 0.001 ? least.Overlap : double.PositiveInfinity;
        var note = $"it is least under {StepMeasures.Name(least.Step, "step")}";
        return Measured.Of(Estimate.Between(least.Overlap, most), note, StepMeasures.Line("step", nosing.Left, nosing.Right));
    }
}

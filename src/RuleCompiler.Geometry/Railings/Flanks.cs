using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Railings;

/// <summary>A side of a flight, as seen by someone who goes up.</summary>
internal enum Flank
{
    Left,
    Right,
}

/// <summary>The two sides of a flight, from lines across it that run from left to right at the height of its pitch.</summary>
internal sealed class Flanks(IReadOnlyList<Stretch> sections)
{
    /// <summary>The share of a side that a railing follows. It may stop short at a newel or a landing.</summary>
    private const double Most = 0.75;

    private const double LowestRail = 0.5;
    private const double HighestRail = 1.5;

    public Box Bounds => Boxes.Grown(Box.Around([.. sections.SelectMany(line => new[] { line.From, line.To })]), HighestRail);

    /// <summary>The rise per metre up to which a rail may follow it.</summary>
    public double SteepestRail
    {
        get
        {
            const double Leeway = 1.2;
            var steps = sections.Zip(sections.Skip(1), (lower, upper) => new Stretch(lower.Middle, upper.Middle)).ToList();
            var going = steps.Sum(step => step.Length);
            return Math.Max(TopRail.Steepest, going > 0 ? Leeway * steps.Sum(step => step.Rise) / going : 0);
        }
    }

    /// <summary>The sides along which some panes lie at the height of a hand.</summary>
    public List<Flank> RailedBy(Deck rails) =>
    [
        .. Enum.GetValues<Flank>().Where(flank => sections.Count(line => HasRail(line, flank, rails)) >= Most * sections.Count),
    ];

    private static bool HasRail(Stretch section, Flank flank, Deck rails)
    {
        var edge = flank == Flank.Left ? section.From : section.To;
        var outward = section.Direction * (flank == Flank.Left ? -1 : 1);
        var inside = Math.Min(TopRail.Reach, section.Length / 3);
        return rails.Near(edge, TopRail.Reach).Select(pane => pane.Along(edge, outward)).OfType<Stretch>().Any(cut =>
            (cut.From - edge).Dot(outward) <= TopRail.Reach && (cut.To - edge).Dot(outward) >= -inside
            && cut.Middle.Z - edge.Z is >= LowestRail and <= HighestRail);
    }
}

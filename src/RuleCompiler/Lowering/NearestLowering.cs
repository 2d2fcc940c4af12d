using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>The distance to the nearest of a concept: from the least that any may have to the most that one must have.</summary>
internal sealed class NearestLowering(Group group, Nearest nearest)
{
    private QueryContext Query => group.Query;

    private string Name => nearest.To.Name;

    private Expression Candidate => new Call("STR", Query[nearest.To]);

    public Bounds Lower()
    {
        var measured = Measured();
        var least = nearest.Contender is { } contender ? LeastApartFrom(contender, measured.Low) : measured.Low;
        var unmeasured = Unmeasured();
        var low = group.Name(If(unmeasured.Op("!=", ""), 0, least), $"{Name} at nearest");
        return new(low, measured.High, True, Outcome.FirstDoubt([unmeasured, measured.Doubt])) { Shown = measured.High };
    }

    private Bounds Measured()
    {
        var pairs = group.Nest(nearest, Purpose.MeasuredCandidates);
        var inner = pairs.Inner;
        var distance = pairs.Inner.Distances[nearest];
        var certain = pairs.Export("MIN", If(inner.IsCertain, distance.High, Infinity.Value), $"nearest {Name}");
        var possible = pairs.Export("MIN", distance.Low, $"nearest possible {Name}");
        Expression? doubt = null;
        if (Query.ExplainsDoubts)
        {
            var limit = Math.Min(nearest.Limit + Tolerance.Around(nearest.Limit), Infinity.Value);
            var inexact = If(Coalesce(distance.Least, Infinity.Value).Op("<", limit), Candidate, "");
            doubt = pairs.ExportText(
                If(inner.IsCertain, inexact, TermLowering.Culprit(inner, nearest.Candidates)), $"{Name} in doubt");
        }

        pairs.Close();
        return new(Coalesce(possible, Infinity.Value), Coalesce(certain, Infinity.Value), True, doubt);
    }

    /// <summary>The second least distance if the contender alone has the least, and otherwise the least.</summary>
    private Expression LeastApartFrom(Variable contender, Expression leastOfAll)
    {
        var pairs = group.Nest(nearest, Purpose.Rivals);
        var again = pairs.Inner.Nest(nearest, Purpose.MeasuredCandidates);
        var least = again.Export("MIN", again.Inner.Distances[nearest].Low, $"least to {Name}");
        again.Close();
        var low = pairs.Inner.Distances[nearest].Low;
        var isLeast = low.Op("<=", least);
        var first = Coalesce(pairs.Export("MIN", If(isLeast, Candidate, Subquery.AfterAllElements), $"first {Name}"), "");
        var last = pairs.ExportText(If(isLeast, Candidate, ""), $"last {Name}");
        var second = pairs.Export("MIN", If(isLeast, Infinity.Value, low), $"second least to {Name}");
        pairs.Close();
        return If(first.Op("=", last) & last.Op("=", new Call("STR", Query[contender])), second, leastOfAll);
    }

    /// <summary>An element that could be anywhere, as it has no shape or lies in another frame; or the empty text.</summary>
    private Expression Unmeasured()
    {
        var each = group.Nest(nearest, Purpose.EachSubject);
        var hasShape = each.Inner.Distances.HasShape(nearest.From);
        var ownFrame = each.Inner.Distances.FrameOf(nearest.From);

        var byFrame = each.Inner.Nest(nearest, Purpose.AllCandidates);
        var shapeless = byFrame.ExportText(
            If(byFrame.Inner.Distances.HasShape(nearest.To), "", Candidate), $"{Name} without shape");
        var anyOne = byFrame.ExportText(Candidate, $"one {Name}");
        var frame = byFrame.Inner.Name(byFrame.Inner.Distances.FrameOf(nearest.To), "frame");
        byFrame.Close(frame);

        var candidate = If(Coalesce(frame, "").Op("=", ownFrame), shapeless, anyOne);
        var culprit = each.ExportText(
            If(!hasShape & anyOne.Op("!=", ""), new Call("STR", Query[nearest.From]), candidate), "unmeasured");
        each.Close();
        return culprit;
    }
}

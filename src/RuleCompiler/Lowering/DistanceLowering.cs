using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Logic;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>Reads the distances of one group. A pair of shapes that the graph does not hold is beyond the rule's limit.</summary>
internal sealed class DistanceLowering(Group group)
{
    private readonly Dictionary<(ProximityKind, Variable, Variable), Var> _metres = [];
    private readonly Dictionary<Variable, Var> _noShape = [];

    private QueryContext Query => group.Query;

    /// <summary>The patterns that find the pairs of a join, and the variable that they bind to a recorded distance.</summary>
    public (IReadOnlyList<Pattern> Patterns, Var Metres) Pairs(JoinNear join)
    {
        var (from, to) = (join.Distance.From, join.Distance.To);
        var recorded = Recorded(join.Distance, out var metres);
        IReadOnlyList<Pattern> Shapeless(Variable one, Variable other) => [NoShape(one, Query.Fresh("cause")), Query.IsA(other)];

        List<IReadOnlyList<Pattern>> branches = join.IsRecordedOnly
            ? [recorded]
            : [recorded, Shapeless(from, to), Shapeless(to, from)];
        if (!join.IsRecordedOnly && from.Class.Overlaps(to.Class))
        {
            branches.Add([Query.IsA(from), new Bind(Query[from], Query[to])]);
        }

        return (Union.Of(branches), metres);
    }

    public Bounds Between(Distance distance)
    {
        var (from, to) = (distance.From, distance.To);
        if (!_metres.TryGetValue((distance.Way, from, to), out var metres))
        {
            group.Add(new Optional(Recorded(distance, out metres)));
        }

        var isSelf = from.Class.Overlaps(to.Class) ? Query[from].Op("=", Query[to]) : False;
        return Bounds.Exactly(If(isSelf, 0, Coalesce(metres, Infinity.Value)), HasShape(from) & HasShape(to));
    }

    public Bounds ToNearest(Nearest nearest)
    {
        var (certain, possible, undecided) = Measured(nearest);
        var shapeless = Shapeless(nearest);
        var low = group.Name(If(shapeless.Op("!=", ""), 0, possible), $"{nearest.To.Name} at nearest");
        return new(low, certain, True, Outcome.FirstDoubt([shapeless, undecided])) { Shown = certain };
    }

    /// <summary>An element whose lack of a shape could put a candidate anywhere, or the empty text.</summary>
    private Expression Shapeless(Nearest nearest)
    {
        // The candidates are the same for every subject, but Virtuoso cannot filter on a subquery that has no key.
        var each = group.Nest(nearest.FreeVariables(), new([], Formula.True));
        var all = each.Inner.Nest(nearest.Candidates.FreeVariables(), nearest.Candidates);
        var (subject, candidate) = (new Call("STR", Query[nearest.From]), new Call("STR", Query[nearest.To]));
        var hasShape = all.Inner.Distances.HasShape(nearest.To);
        var blind = all.ExportText(If(hasShape, "", candidate), $"{nearest.To.Name} without shape");
        var hasCandidates = Coalesce(all.Export(Call.CountRows, $"{nearest.To.Name} count"), 0).Op(">", 0);
        all.Close();
        var culprit = If(!each.Inner.Distances.HasShape(nearest.From) & hasCandidates, subject, blind);
        var shapeless = each.ExportText(culprit, "without shape");
        each.Close();
        return shapeless;
    }

    private (Expression Certain, Expression Possible, Expression? Undecided) Measured(Nearest nearest)
    {
        var join = new JoinNear(new(nearest.Way, nearest.From, nearest.To), IsRecordedOnly: true);
        var pairs = group.Nest(nearest.FreeVariables(), nearest.Candidates, join: join);
        var (inner, name) = (pairs.Inner, nearest.To.Name);
        var metres = inner.Distances._metres[(nearest.Way, nearest.From, nearest.To)];
        var certain = pairs.Export("MIN", If(inner.IsCertain, metres, Infinity.Value), $"nearest {name}");
        var possible = pairs.Export("MIN", metres, $"nearest possible {name}");
        var undecided = inner.IsCertain != True && Query.ExplainsDoubts
            ? pairs.ExportText(If(inner.IsCertain, "", TermLowering.Culprit(inner, nearest.Candidates)), $"{name} in doubt")
            : null;
        pairs.Close();
        return (Coalesce(certain, Infinity.Value), Coalesce(possible, Infinity.Value), undecided);
    }

    private Expression HasShape(Variable variable)
    {
        if (!_noShape.TryGetValue(variable, out var cause))
        {
            group.Add(new Optional(NoShape(variable, _noShape[variable] = cause = Query.Fresh($"{variable.Name} no shape"))));
        }

        return !cause.IsBound;
    }

    private Triple NoShape(Variable variable, Var cause) => new(Query[variable], new Iri(Iris.NoShape), cause);

    private IReadOnlyList<Pattern> Recorded(Distance distance, out Var metres)
    {
        var pair = Query.Fresh("pair");
        _metres[(distance.Way, distance.From, distance.To)] = metres = Query.Fresh("metres");
        return
        [
            new Triple(Query[distance.From], new Iri(Proximity.IriOf(distance.Way)), pair),
            new Triple(pair, new Iri(Iris.Other), Query[distance.To]),
            new Triple(pair, new Iri(Iris.Metres), metres),
        ];
    }
}

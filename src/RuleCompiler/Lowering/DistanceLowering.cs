using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>The variables of a recorded distance. Its bounds are unbound if it is exact.</summary>
internal sealed record RecordedDistance(Var Metres, Var Least, Var Most)
{
    public Expression Low => Coalesce(Least, Metres, Infinity.Value);

    public Expression High => Coalesce(Most, Metres, Infinity.Value);
}

/// <summary>
/// Reads the distances of one group. A pair of shapes in one frame that the graph does not hold is beyond the rule's limit.
/// </summary>
internal sealed class DistanceLowering(Group group)
{
    private readonly Dictionary<(ProximityKind, Variable, Variable), RecordedDistance> _recorded = [];
    private readonly Dictionary<(Variable, string Predicate), Var> _marks = [];

    private QueryContext Query => group.Query;

    public RecordedDistance this[Measurement joined] => _recorded[(joined.Way, joined.From, joined.To)];

    /// <summary>The patterns that find the pairs of a join.</summary>
    public IReadOnlyList<Pattern> Pairs(JoinNear join, bool oncePerPair)
    {
        var from = join.Distance.From;
        var to = join.Distance.To;
        List<IReadOnlyList<Pattern>> branches = [Recorded(join.Distance)];
        if (!join.IsRecordedOnly)
        {
            branches.AddRange([Shapeless(from, to), Shapeless(to, from), InDifferentFrames(from, to)]);
            branches.AddRange(from.Class.Overlaps(to.Class) ? [[Query.IsA(from), new Bind(Query[from], Query[to])]] : []);
        }

        var (metres, least, most) = this[join.Distance];
        var pairs = Union.Of(branches);
        return oncePerPair ? [Select.Distinct(pairs, Query[from], Query[to], metres, least, most)] : pairs;
    }

    public Bounds Between(Distance distance)
    {
        var from = distance.From;
        var to = distance.To;
        if (!_recorded.ContainsKey((distance.Way, from, to)))
        {
            group.Add(new Optional(Recorded(distance)));
        }

        var isSelf = from.Class.Overlaps(to.Class) ? Query[from].Op("=", Query[to]) : False;
        var known = HasShape(from) & HasShape(to) & FrameOf(from).Op("=", FrameOf(to));
        var high = If(isSelf, 0, this[distance].High);
        return new(If(isSelf, 0, this[distance].Low), high, known) { Shown = high };
    }

    public Expression HasShape(Variable variable) => !Mark(variable, Iris.NoShape, "no shape").IsBound;

    /// <summary>The empty text where all files share their coordinates.</summary>
    public Expression FrameOf(Variable variable) => Coalesce(Mark(variable, Iris.Frame, "frame"), "");

    private Var Mark(Variable variable, string predicate, string label)
    {
        if (!_marks.TryGetValue((variable, predicate), out var mark))
        {
            _marks[(variable, predicate)] = mark = Query.Fresh($"{variable.Name} {label}");
            group.Add(new Optional(new Triple(Query[variable], new Iri(predicate), mark)));
        }

        return mark;
    }

    private IReadOnlyList<Pattern> Shapeless(Variable one, Variable other) =>
        [new Triple(Query[one], new Iri(Iris.NoShape), Query.Fresh("cause")), Query.IsA(other)];

    private IReadOnlyList<Pattern> InDifferentFrames(Variable from, Variable to)
    {
        var here = Query.Fresh("here");
        var there = Query.Fresh("there");
        return
        [
            new Triple(Query[from], new Iri(Iris.Frame), here),
            Query.IsA(to),
            new Triple(Query[to], new Iri(Iris.Frame), there),
            new Filter(here.Op("!=", there)),
        ];
    }

    private IReadOnlyList<Pattern> Recorded(Distance distance)
    {
        var pair = Query.Fresh("pair");
        var recorded = new RecordedDistance(Query.Fresh("metres"), Query.Fresh("least"), Query.Fresh("most"));
        _recorded[(distance.Way, distance.From, distance.To)] = recorded;
        return
        [
            new Triple(Query[distance.From], new Iri(Proximity.IriOf(distance.Way)), pair),
            new Triple(pair, new Iri(Iris.Other), Query[distance.To]),
            new Triple(pair, new Iri(Iris.Metres), recorded.Metres),
            new Optional(
                new Triple(pair, new Iri(Iris.Least), recorded.Least), new Triple(pair, new Iri(Iris.Most), recorded.Most)),
            .. Query.NoFeature(distance.To),
        ];
    }
}

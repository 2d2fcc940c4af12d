using System.Diagnostics;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Routes;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The algorithms of the catalog's facts about routes. For one thread, though it works on all.</summary>
internal sealed class RouteMeasures(Surroundings surroundings)
{
    private readonly Dictionary<string, RouteNetwork> _networks = [];

    // Queries ask for a few subjects at a time, and a search serves them all.
    private readonly Dictionary<(string Fact, Targets Targets, string Group), Func<ModelElement, Measured>> _algorithms = [];
    private readonly Dictionary<(Targets Targets, RouteNetwork Network), (ExitChoices Certain, ExitChoices Possible)> _exits = [];

    private delegate (double Metres, Leg Route)? DeadEndMeasure(ExitChoices exits);

    /// <summary>A result for each subject, in their order.</summary>
    public Measured[] Measure(string factName, IReadOnlyList<ModelElement> subjects, Targets targets)
    {
        var results = new Measured[subjects.Count];
        foreach (var group in subjects.Select(Canonical).Index().GroupBy(subject => subject.Item.Model.Group))
        {
            var key = (factName, targets, group.Key);
            if (!_algorithms.TryGetValue(key, out var measure))
            {
                _algorithms[key] = measure = AlgorithmOf(factName, targets, group.First().Item.Model);
            }

            foreach (var (index, measured) in surroundings.InParallel([.. group], each => (each.Index, measure(each.Item))))
            {
                results[index] = measured;
            }
        }

        return results;
    }

    private static Measured Count(List<ModelElement> certain, int possible, string? doubt, string wording)
    {
        var labels = certain.ConvertAll(exit => exit.Label);
        var note = certain.Count == 0 ? $"no route leads to any {wording}" : $"it reaches {Prose.List(labels, "and")}";
        if (doubt is not null)
        {
            return Measured.Of(Estimate.Between(certain.Count, double.PositiveInfinity), $"{note}, but {doubt}");
        }

        return possible > certain.Count
            ? Measured.Of(Estimate.Between(certain.Count, possible), $"{note}, and perhaps more")
            : Measured.Of(certain.Count, note);
    }

    private static Measured DeadEnd(
        (double Metres, Leg Route)? certain, (double Metres, Leg Route)? possible, string? doubt, string wording)
    {
        var most = certain?.Metres ?? double.PositiveInfinity;
        var least = doubt is null ? Math.Min(most, possible?.Metres ?? most) : 0;
        var note = certain is null
            ? $"no route leads to any {wording}"
            : "measured to where there is a choice of exits";
        var cause = doubt ?? (least < most ? "other routes or exits may exist" : null);
        Evidence[] evidence = certain is { } found ? TravelDistances.EvidenceOf(found.Route) : [];
        return Measured.Of(Estimate.Between(least, most), cause is null ? note : $"{note}, but {cause}", evidence);
    }

    private ModelElement Canonical(ModelElement element) => surroundings.ElementOf(element.Model, element.Instance);

    private RouteNetwork NetworkOf(IfcModel model) =>
        _networks.TryGetValue(model.Group, out var known) ? known : _networks[model.Group] = new(surroundings, model);

    private string? WhyATargetIsLost(Targets targets, string group) => targets.All
        .Select(target => target switch
        {
            _ when target.Model.Group != group => $"{target.Label} is in a file that cannot be brought together with this one",
            _ when surroundings.ShapeOf(target) is null && !Passages.In(surroundings).IsShownByOpening(target) =>
                $"{target.Label} has no shape",
            _ => null,
        })
        .FirstOrDefault(cause => cause is not null);

    private Func<ModelElement, Measured> AlgorithmOf(string factName, Targets everywhere, IfcModel model)
    {
        List<ModelElement> InGroup(IEnumerable<ModelElement> all) =>
            [.. all.Where(each => each.Model.Group == model.Group).Select(Canonical)];

        var network = NetworkOf(model);
        var targets = new Targets(everywhere.Wording, InGroup(everywhere.Certain), InGroup(everywhere.Possible));
        var lostTarget = WhyATargetIsLost(everywhere, model.Group);
        if (factName is "route.travel" or "route.stepFree")
        {
            var distances = new TravelDistances(surroundings, network, targets, isStepFree: factName == "route.stepFree");
            return subject => WhyOnNoFloor(subject, network) ?? distances.Of(subject, lostTarget);
        }

        if (factName == "route.straight")
        {
            var straight = new StraightDistances(network, targets);
            return subject => straight.Of(subject, lostTarget);
        }

        if (!_exits.TryGetValue((everywhere, network), out var exits))
        {
            _exits[(everywhere, network)] = exits = ExitsAmong(targets, network);
        }

        var (certain, possible) = exits;
        var doubt = lostTarget ?? network.Unexplored.Select(each => each.Cause).FirstOrDefault();
        return factName switch
        {
            "route.exits" => subject => CellsOf(subject, network) is [_, ..] cells
                ? Count(certain.ExitsOf(cells), possible.ExitsOf(cells).Count, doubt, targets.Wording)
                : Measured.Unknown("it has no room with a floor to start from"),
            "route.deadEnd" => subject => DeadEndOf(subject, network, targets, measure =>
            {
                var sure = measure(certain);
                var hopeful = possible == certain ? sure : measure(possible);
                return DeadEnd(sure, possible.WithDetours(hopeful), doubt, targets.Wording);
            }),
            _ => throw new UnreachableException(factName),
        };
    }

    private (ExitChoices Certain, ExitChoices Possible) ExitsAmong(Targets targets, RouteNetwork network)
    {
        ExitChoices Search(IReadOnlyList<ModelElement> exits, bool isHopeful) =>
            new(surroundings, network, new(network, exits, isHopeful, isStepFree: false));

        var certain = Search(targets.Certain, isHopeful: false);
        return (certain, network.IsCertain && targets.Possible.Count == 0 ? certain : Search(targets.All, isHopeful: true));
    }

    private static Measured DeadEndOf(
        ModelElement subject, RouteNetwork network, Targets targets, Func<DeadEndMeasure, Measured> describe)
    {
        if (targets.IsCertain(subject))
        {
            return Measured.Of(0, $"it is a {targets.Wording} itself");
        }

        if (targets.IsPossible(subject))
        {
            return Measured.Unknown($"it may be a {targets.Wording} itself");
        }

        if (subject.IsA("Space") && network.CellOf(subject) is { } cell)
        {
            return describe(exits => exits.DeadEndOf(cell));
        }

        return !subject.IsA("SpatialElement") && network.ApproachesTo(subject) is [_, ..] approaches
            ? describe(exits => exits.DeadEndOf(approaches))
            : Measured.Unknown("it has no floor to start from");
    }

    /// <summary>The floor of a room, those of a storey's rooms, or those on which an element stands.</summary>
    private List<Cell> CellsOf(ModelElement subject, RouteNetwork network)
    {
        if (!subject.IsA("SpatialElement"))
        {
            return [.. network.ApproachesTo(subject).Select(approach => approach.At.Cell!).Distinct()];
        }

        var model = subject.Model;
        var places = Links.Reach([subject.Instance], place => model.Parts[place].Concat(model.Contents[place]));
        var spaces = subject.IsA("Space")
            ? [subject]
            : places.Where(place => place.IsA("IfcSpace")).Select(each => surroundings.ElementOf(model, each));
        return [.. spaces.Select(network.CellOf).OfType<Cell>()];
    }

    private Measured? WhyOnNoFloor(ModelElement subject, RouteNetwork network)
    {
        var isOnFloor = subject.IsA("Space") ? network.CellOf(subject) is not null : network.ApproachesTo(subject).Count > 0;
        if (isOnFloor)
        {
            return null;
        }

        var failure = surroundings.Store.ResultOf(subject.Model, subject.Instance).Failure;
        return Measured.Unknown(failure ?? "it has no floor to start from");
    }
}

using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Proof;

/// <summary>Fills in what a model lacks, in one of the ways in which the building could be.</summary>
internal sealed class Completion(Random random, BoundRule rule)
{
    private readonly RandomModel _values = new(random);
    private readonly List<Node> _parts =
        [.. RuleParts.Within(new Scope(rule.Domains, new And([rule.Condition, rule.Requirement])))];

    public void Fill(TestModel model)
    {
        NarrowRanges(model);
        FillValues(model);
        RecordRelations(model);
        PlaceShapes(model);
    }

    private static IEnumerable<ValueSource> SourcesIn(IEnumerable<Node> nodes) =>
        nodes.SelectMany(RuleParts.Within).OfType<PropertyRead>().SelectMany(read => read.Property.Sources);

    private void NarrowRanges(TestModel model)
    {
        foreach (var items in model.Elements.SelectMany(element => element.Values.Values))
        {
            if (items is [Bounded range])
            {
                var least = double.IsFinite(range.Least) ? range.Least : -5000;
                var most = double.IsFinite(range.Most) ? range.Most : 5000;
                var point = least + ((most - least) * random.Next(3) / 2);
                items[0] = range.Dimension is { } dimension ? new Measure(point, dimension) : point;
            }
        }
    }

    // Absence is itself data to "exists", to a default and to a later source, and "is unique" compares the values that are given.
    // So it is to a dictionary, for which a name that is missing holds no word.
    private void FillValues(TestModel model)
    {
        var reads = _parts.OfType<PropertyRead>().ToList();
        var lookedUp = reads.SelectMany(read => read.Property.Recognition?.Sources ?? []);
        var compared = SourcesIn(_parts.OfType<SharedValue>()).Concat(lookedUp).ToHashSet();
        var defaulted = reads.Where(read => read.Property.Default is not null);
        var meantAbsent = SourcesIn([.. _parts.OfType<HasValue>(), .. defaulted]).ToHashSet();
        var properties = reads.Select(read => read.Property).Where(property => !compared.Overlaps(property.Sources)).ToList();
        foreach (var (element, property) in model.Elements.SelectMany(_ => properties, ValueTuple.Create))
        {
            if (property.Sources.FirstOrDefault(element.Values.ContainsKey) is { } source)
            {
                object Mended(object item) => ValueInterpreter.Decode(item, property) is null ? _values.Value(source.Name) : item;
                element.With(source, [.. element.Values[source].Select(Mended)]);
            }
            else if (!meantAbsent.Overlaps(property.Sources))
            {
                element.With(property.Sources[0], _values.Value(property.Sources[0].Name));
            }
        }
    }

    private void RecordRelations(TestModel model)
    {
        static bool Hides(TestElement owner, Edge edge, TestElement other) => owner.Gaps.Contains((edge, other.Class));

        var possible =
            from owner in model.Elements
            from edge in owner.Gaps.Select(gap => gap.Edge).Distinct()
            from other in model.Elements
            where Hides(owner, edge, other)
            where edge is not (Edge.IsConnectedTo or Edge.IsDuplicateOf) || Hides(other, edge, owner)
            select (owner, edge, other);
        foreach (var (owner, edge, other) in possible.Where(_ => random.Next(3) > 0).ToList())
        {
            owner.Link(edge, other);
        }

        foreach (var element in model.Elements)
        {
            element.Edges.AddRange(element.Possible.Where(_ => random.Next(2) == 0));
            _values.Deepen(element);
            element.Possible.Clear();
            element.Gaps.Clear();
        }
    }

    private void PlaceShapes(TestModel model)
    {
        var offsets = model.Elements.Select(element => element.Frame ?? "").Distinct()
            .ToDictionary(frame => frame, _ => random.Next(3));
        foreach (var element in model.Elements)
        {
            var (x, z) = element.Position ?? _values.Position();
            element.Position = (x + offsets[element.Frame ?? ""], z + (element.Slack * random.Next(-1, 2)));
            element.Slack = 0;
            element.IsUncut = false;
            element.Frame = null;
        }
    }
}

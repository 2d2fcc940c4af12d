using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Measures;

/// <summary>What all the flights of a stair state of their steps. If one of them does not, nothing is stated.</summary>
internal sealed class StatedSteps(Staircases stairs)
{
    private const double MetresPerBareNumber = 0.001;

    private static readonly ValueSource[] Risers = [ValueSource.AnySet("Actual Riser Height"), ValueSource.AnySet("RiserHeight")];
    private static readonly ValueSource[] Goings = [ValueSource.AnySet("Actual Tread Depth"), ValueSource.AnySet("TreadLength")];

    private static readonly ValueSource[] Counts =
        [ValueSource.AnySet("NumberOfRiser"), ValueSource.AnySet("Actual Number of Risers")];

    private static readonly ClassDemand Wanted =
        new(["StairFlight"], new HashSet<ValueSource>([.. Risers, .. Goings, .. Counts]));

    private readonly Dictionary<IfcModel, ElementProperties> _readers = [];

    public Measured Riser(ModelElement stair) => Length(stair, Risers);

    public Measured Tread(ModelElement stair) => Length(stair, Goings);

    public Measured RiserCount(ModelElement stair) => Stated(stair, Counts) is { Count: > 0 } counts
        ? Measured.Of(counts.Sum(count => count.Number!.Value), "its flights state that together")
        : new();

    /// <summary>Flights that disagree give a range, so that a test holds only if it does for each.</summary>
    private Measured Length(ModelElement stair, ValueSource[] sources)
    {
        var lengths = Stated(stair, sources)
            .ConvertAll(length => length.Number!.Value * (length.Form == TermForm.Number ? MetresPerBareNumber : 1));
        return lengths.Count > 0 ? Measured.Of(Estimate.Between(lengths.Min(), lengths.Max()), "its flights state that") : new();
    }

    private List<RdfTerm> Stated(ModelElement stair, ValueSource[] sources)
    {
        List<RdfTerm> terms = [];
        foreach (var values in stairs.FlightsOf(stair).Select(Read))
        {
            var stated = sources.SelectMany(source => values.Where(value => value.Source == source)).FirstOrDefault();
            if (stated?.Items is not [{ Number: > 0 } term])
            {
                return [];
            }

            terms.Add(term);
        }

        return terms;
    }

    private StatedValue[] Read(ModelElement flight)
    {
        var model = flight.Model;
        lock (_readers)
        {
            if (!_readers.TryGetValue(model, out var reader))
            {
                var plan = new PlanBuilder();
                plan.AddClass("StairFlight", Wanted.Values!);
                _readers[model] = reader = new(model, new(model.File, new(model), new Demand(plan.Build())));
            }

            return reader.Of(flight.Instance, Wanted);
        }
    }
}

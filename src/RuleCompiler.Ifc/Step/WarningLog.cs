using RuleCompiler.Runtime;

namespace RuleCompiler.Ifc.Step;

/// <summary>
/// Groups one model's faults. The result is the same however often, and on whichever thread, an instance is read.
/// </summary>
internal sealed class WarningLog(string model)
{
    private readonly Dictionary<Fault, HashSet<long>> _places = [];
    private readonly Lock _lock = new();

    public void Add(Fault fault, long? stepId = null)
    {
        lock (_lock)
        {
            if (!_places.TryGetValue(fault, out var places))
            {
                _places[fault] = places = [];
            }

            if (stepId is { } id)
            {
                places.Add(id);
            }
        }
    }

    public void Withdraw(Fault fault)
    {
        lock (_lock)
        {
            _places.Remove(fault);
        }
    }

    public IReadOnlyList<ModelWarning> ToList()
    {
        lock (_lock)
        {
            return
            [
                .. _places.Select(entry => Describe(entry.Key, entry.Value))
                    .OrderBy(warning => warning.Code + warning.Message, StringComparer.Ordinal),
            ];
        }
    }

    private ModelWarning Describe(Fault fault, HashSet<long> places) => places.Count == 0
        ? new(model, fault.Code, fault.Message, 1)
        : new(model, fault.Code, $"{fault.Message} ({(places.Count > 1 ? "first " : "")}at #{places.Min()})", places.Count);
}

using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Model;

/// <summary>Finds the nearest element of one class, such as the storey, that each element is in.</summary>
internal sealed class Enclosures(IfcModel model, string entityName)
{
    private const int None = -1;

    private readonly Dictionary<int, int> _found = [];
    private readonly List<int> _trail = [];

    /// <summary>The enclosing element, or <paramref name="element"/> if it is of the class itself.</summary>
    public StepInstance? Of(StepInstance element)
    {
        var enclosure = None;
        _trail.Clear();
        for (StepInstance? next = element; next is { } current; next = Parent(current))
        {
            // Noted as having none before the walk goes on, which ends a cycle.
            if (!_found.TryAdd(current.Ordinal, None))
            {
                enclosure = _found[current.Ordinal];
                break;
            }

            _trail.Add(current.Ordinal);
            if (current.IsA(entityName))
            {
                enclosure = current.Ordinal;
                break;
            }
        }

        foreach (var ordinal in _trail)
        {
            _found[ordinal] = enclosure;
        }

        return enclosure == None ? null : new(model.File, enclosure);
    }

    private StepInstance? Parent(StepInstance element) =>
        model.Contents.Inverse.First(element) ?? model.Parts.Inverse.First(element) ?? model.Nested.Inverse.First(element)
        ?? model.Fillings.Inverse.First(element) ?? model.Openings.Inverse.First(element) ?? model.Ports.Inverse.First(element);
}

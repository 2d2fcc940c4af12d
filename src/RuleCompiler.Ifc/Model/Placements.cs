using System.Collections.Concurrent;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Model;

/// <summary>Resolves one file's placements to the linked models' coordinates, in its length unit. Safe on any thread.</summary>
internal sealed class Placements(StepFile file, Frame root)
{
    private readonly ConcurrentDictionary<int, Resolved> _resolved = new();
    private readonly Alignments _alignments = Alignments.Of(file);
    private readonly Grids _grids = new(file);

    /// <summary>Where the file's own origin is.</summary>
    public Frame Root => root;

    /// <summary>An IfcAxis2Placement, in the coordinates of whatever uses it.</summary>
    public static Frame? ReadAxes(StepInstance axes) =>
        ReadVector(axes["Location"], "Coordinates") is { } origin
            ? Frame.FromAxes(
                origin, ReadVector(axes["Axis"], "DirectionRatios"), ReadVector(axes["RefDirection"], "DirectionRatios"))
            : null;

    /// <summary>Where a product is; null if it has no placement, or one that cannot be resolved.</summary>
    public Frame? Of(StepInstance product) =>
        product["ObjectPlacement"].AsInstance() is { } placement ? Resolve(placement, []).Frame : null;

    private static Vector3D? ReadVector(StepValue reference, string attribute) =>
        reference.AsInstance()?[attribute] is { } list && list[0].AsNumber() is { } x && list[1].AsNumber() is { } y
        && (list[2].Kind == StepKind.Unset ? 0 : list[2].AsNumber()) is { } z
            ? new(x, y, z)
            : null;

    private Resolved Resolve(StepInstance placement, List<int> trail)
    {
        if (_resolved.TryGetValue(placement.Ordinal, out var known))
        {
            return known;
        }

        if (trail.IndexOf(placement.Ordinal) is >= 0 and var start)
        {
            // All of the cycle, as threads enter it at different places.
            trail[start..].ForEach(ordinal => new StepInstance(file, ordinal).Warn(Faults.UnreadablePlacement));
            return Resolved.Unknown;
        }

        if (ReadOwn(placement) is not var (local, parent))
        {
            placement.Warn(Faults.UnreadablePlacement);
            return Resolved.Unknown;
        }

        placement.Deeper(trail.Count);
        trail.Add(placement.Ordinal);
        if (parent.Kind is StepKind.Unset or StepKind.Derived)
        {
            return _resolved[placement.Ordinal] = new(root.Place(local), Levels: 1);
        }

        // The trail alone would miss a long chain whose outer links were resolved first.
        var outer = parent.AsInstance() is { } instance ? Resolve(instance, trail) : Resolved.Unknown;
        return _resolved[placement.Ordinal] = new(outer.Frame?.Place(local), placement.Deeper(outer.Levels));
    }

    /// <summary>A placement's own frame, and the reference to the placement that this is relative to.</summary>
    private (Frame Local, StepValue Parent)? ReadOwn(StepInstance placement)
    {
        if (placement.Entity.Name == "IfcGridPlacement")
        {
            return _grids.Read(placement) is var (onGrid, grid) ? (onGrid, grid["ObjectPlacement"]) : null;
        }

        // Beside a placement along an alignment, an exporter may have written the position that it comes to.
        var local = (placement["CartesianPosition"].AsInstance() ?? placement["RelativePlacement"].AsInstance()) switch
        {
            null => null,
            { Entity.Name: "IfcAxis2PlacementLinear" } axes => _alignments.Read(axes),
            { } axes => ReadAxes(axes),
        };
        return local is null ? null : (local, placement["PlacementRelTo"]);
    }

    private sealed record Resolved(Frame? Frame, int Levels)
    {
        public static Resolved Unknown { get; } = new(null, 0);
    }
}

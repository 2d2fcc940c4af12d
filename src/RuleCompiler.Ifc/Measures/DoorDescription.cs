using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Measures;

internal enum DoorMotion
{
    Unknown,
    Swings,
    SwingsBothWays,

    /// <summary>One leaf swings to each side.</summary>
    SwingsOpposite,
    Slides,
    Folds,
    Rises,
    Revolves,
}

/// <summary>What a door or its type states of how it is built. Lengths are in metres.</summary>
internal sealed class DoorDescription
{
    /// <summary>Metres above which a door may have two leaves, if it does not say.</summary>
    public const double WidestSingle = 1.2;

    /// <summary>Some exporters write these lengths in metres whatever the file's unit.</summary>
    private const double ThinnestPart = 0.005;

    private const double ThickestPart = 0.3;

    /// <summary>Parts of the names of operations, of a door or of a panel. The first that fits counts.</summary>
    private static readonly (string Word, DoorMotion Motion)[] Motions =
    [
        ("OPPOSITE", DoorMotion.SwingsOpposite), ("DOUBLE_SWING", DoorMotion.SwingsBothWays),
        ("DOUBLE_ACTING", DoorMotion.SwingsBothWays), ("SWING", DoorMotion.Swings), ("SLIDING", DoorMotion.Slides),
        ("FOLDING", DoorMotion.Folds), ("ROLLINGUP", DoorMotion.Rises), ("LIFTING", DoorMotion.Rises),
        ("REVOLVING", DoorMotion.Revolves),
    ];

    public DoorDescription(ModelElement door)
    {
        var model = door.Model;
        var type = model.Types.First(door.Instance);
        List<StepInstance> sets = [.. model.PropertySets[door.Instance], .. type?["HasPropertySets"].AsInstances() ?? []];
        var panels = sets.FindAll(set => set.IsA("IfcDoorPanelProperties"));
        var moving = panels.FindAll(panel => panel["PanelOperation"].AsText() != "FIXEDPANEL");
        string?[] stated = [door.Instance["OperationType"].AsText(), type?["OperationType"].AsText()];
        var operation = Array.Find(stated, name => MotionOf(name) != DoorMotion.Unknown);

        Motion = moving.Select(panel => panel["PanelOperation"].AsText()).Prepend(operation).Select(MotionOf)
            .FirstOrDefault(motion => motion != DoorMotion.Unknown);
        Panels = operation is null ? null : PanelsOf(operation);
        HingeSide = HingeSideOf(operation);
        HasFixedPanel = moving.Count < panels.Count || operation?.Contains("FIXED", StringComparison.Ordinal) == true;
        WidestShare = moving.Select(panel => panel["PanelWidth"].AsNumber()).Where(share => share is > 0 and < 1).Max();
        Width = door.Instance["OverallWidth"].AsNumber() * model.MetresPerUnit is > 0 and var width ? width : null;
        Lining = FirstLength(sets.Where(set => set.IsA("IfcDoorLiningProperties")), "LiningThickness");
        Leaf = FirstLength(moving, "PanelDepth");

        double? FirstLength(IEnumerable<StepInstance> owners, string attribute) => owners
            .Select(owner => owner[attribute].AsNumber() * model.MetresPerUnit)
            .FirstOrDefault(length => length is >= ThinnestPart and <= ThickestPart);
    }

    public DoorMotion Motion { get; }

    /// <summary>How many stand side by side.</summary>
    public int? Panels { get; }

    /// <summary>Of a single leaf: -1 for the left, and 1 for the right.</summary>
    public int? HingeSide { get; }

    public bool HasFixedPanel { get; }

    /// <summary>The share of the opening that the widest of several moving panels takes.</summary>
    public double? WidestShare { get; }

    public double? Width { get; }

    /// <summary>What the lining takes of the width on each side.</summary>
    public double? Lining { get; }

    /// <summary>The thickness of a leaf.</summary>
    public double? Leaf { get; }

    private static DoorMotion MotionOf(string? operation) =>
        Array.Find(Motions, each => operation?.Contains(each.Word, StringComparison.Ordinal) == true).Motion;

    private static int? HingeSideOf(string? operation) => operation switch
    {
        "SINGLE_SWING_LEFT" or "DOUBLE_SWING_LEFT" => -1,
        "SINGLE_SWING_RIGHT" or "DOUBLE_SWING_RIGHT" => 1,
        _ => null,
    };

    private static int PanelsOf(string operation) =>
        ((string[])["DOUBLE_DOOR", "DOUBLE_PANEL", "FIXED"]).Any(word => operation.Contains(word, StringComparison.Ordinal))
            ? 2
            : 1;
}

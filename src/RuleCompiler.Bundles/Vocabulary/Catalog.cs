namespace RuleCompiler.Bundles.Vocabulary;

/// <summary>
/// Everything that extraction works out: facts about one element, edges between two, and measures between two shapes.
/// The compiler, the runtime and the reader know them only from here, so a new one is a row and its algorithm.
/// </summary>
internal static class Catalog
{
    /// <summary>Goes up with each release that adds rows, so that a stored graph can tell which it could not hold.</summary>
    public const int Revision = 2;

    private static readonly Dimension Length = new(Length: 1);
    private static readonly Dimension Area = new(Length: 2);

    public static IReadOnlyList<FactInfo> Facts { get; } =
    [
        new("placement.elevation", FactBasis.Placement, Length),
        new("placement.storeys", FactBasis.Placement, Dimension.None) { CanBeRange = true, Since = 2 },
        new("shape.height", FactBasis.Size, Length) { CanBeRange = true },
        new("shape.length", FactBasis.Size, Length) { CanBeRange = true },
        new("shape.width", FactBasis.Size, Length) { CanBeRange = true },
        new("shape.footprint", FactBasis.Size, Area) { CanBeRange = true },
        new("shape.bottom", FactBasis.Size, Length) { CanBeRange = true },
        new("shape.top", FactBasis.Size, Length) { CanBeRange = true },
        new("material.name", FactBasis.Material, Dimension.None) { Kind = FactKind.Texts },
        new("material.category", FactBasis.Material, Dimension.None) { Kind = FactKind.Texts },
        new("classification.code", FactBasis.Classification, Dimension.None) { Kind = FactKind.Texts },
        new("classification.name", FactBasis.Classification, Dimension.None) { Kind = FactKind.Texts },
        new("classification.system", FactBasis.Classification, Dimension.None) { Kind = FactKind.Texts },
        new("type.name", FactBasis.Type, Dimension.None) { Kind = FactKind.Text, Since = 2 },

        // Rooms
        Measured("headroom", Length),
        Measured("clearHeight", Length),
        Measured("areaWithHeadroom", Area) with { Parameters = ["above"] },
        Measured("narrowestWidth", Length),
        Measured("turningCircle", Length),
        Measured("nearSideClearance", Length),
        Measured("farSideClearance", Length),
        Measured("pinchLength", Length) with { Parameters = ["below", "least"] },
        Measured("pinchSpacing", Length) with { Parameters = ["below", "least"] },
        Measured("fallToDrain", Dimension.None),
        Measured("clearSpace", Dimension.None) with { Kind = FactKind.Flag, CanBeRange = false, Parameters = ["along", "away"] },
        Measured("external", Dimension.None) with { Kind = FactKind.Flag, StatedAs = ValueSource.AnySet("IsExternal") },
        Measured("exposed", Dimension.None) with { Kind = FactKind.Flag, StatedAs = ValueSource.AnySet("IsExternal") },

        // Stairs
        Measured("riser", Length),
        Measured("tread", Length),
        Measured("greatestRiser", Length),
        Measured("leastRiser", Length),
        Measured("leastTread", Length),
        Measured("riserCount", Dimension.None),
        Measured("flightRiserCount", Dimension.None),
        Measured("landingCount", Dimension.None),
        Measured("openRisers", Dimension.None) with { Kind = FactKind.Flag, CanBeRange = false },
        Measured("riserGap", Length),
        Measured("treadOverlap", Length),
        new("flights.riser", FactBasis.Building, Length) { CanBeRange = true, Since = 2 },
        new("flights.tread", FactBasis.Building, Length) { CanBeRange = true, Since = 2 },
        new("flights.riserCount", FactBasis.Building, Dimension.None) { Since = 2 },

        // Ramps and railings
        Measured("slope", new(Angle: 1)),
        Measured("crossSlope", new(Angle: 1)),
        Measured("flightWidth", Length),
        Measured("boxWidth", Length),
        Measured("flightRise", Length),
        Measured("landingLength", Length),
        Measured("landingWidth", Length),
        Measured("endLandingLength", Length),
        Measured("guardHeight", Length) with { Parameters = ["drop"] },
        Measured("landingGuardHeight", Length) with { Parameters = ["drop"] },
        Measured("barGap", Length),
        Measured("railedSides", Dimension.None),
        Measured("unguardedDrop", Length),
        Measured("railingHeight", Length) with { StatedAs = ValueSource.AnySet("Height") },
        Measured("railingSide", Dimension.None) with { Kind = FactKind.Text, CanBeRange = false },

        // Doors, windows, storeys and buildings
        Measured("clearOpening", Length),
        Measured("clearOpeningHeight", Length),
        Measured("footBelowFloor", Length),
        Measured("hinged", Dimension.None) with { Kind = FactKind.Flag, CanBeRange = false },
        Measured("latchClearancePull", Length),
        Measured("latchClearancePush", Length),
        Measured("clearDepthPull", Length),
        Measured("clearDepthPush", Length),
        Measured("sillAboveFloor", Length),
        Measured("floorOutside", Dimension.None) with { Kind = FactKind.Flag, CanBeRange = false },
        Measured("glazedArea", Area),
        Measured("glazedAreaAbove", Area) with { Parameters = ["above"] },
        Measured("storeyHeight", Length),
        Measured("heightAboveGround", Length),
        Measured("buildingHeight", Length),

        // What is fixed to floors and walls
        Measured("topAboveFloor", Length),
        Measured("bottomAboveFloor", Length),
        Measured("reachDepth", Length),
        Measured("reachOverHeight", Length),
        Measured("projection", Length),
        Measured("canopyDepth", Length),

        // Routes
        Route("travel", Length),
        Route("stepFree", Length),
        Route("straight", Length),
        Route("exits", Dimension.None),
        Route("deadEnd", Length),
    ];

    public static IReadOnlyList<EdgeInfo> Edges { get; } =
    [
        new(Edge.HasPart, EdgeBasis.Recorded) { Alias = "hasSubType" },
        new(Edge.IsContaining, EdgeBasis.RecordedOrDerived) { Gaps = GapKind.Particular },
        new(Edge.HasBoundaryElement, EdgeBasis.RecordedOrDerived) { Gaps = GapKind.OfClasses, Alias = "border-has" },
        new(Edge.IsConnectedTo, EdgeBasis.Recorded) { Gaps = GapKind.OfClasses, IsSymmetric = true },
        new(Edge.Hosts, EdgeBasis.Recorded),
        new(Edge.HasMember, EdgeBasis.Recorded),
        new(Edge.HasType, EdgeBasis.Recorded),
        new(Edge.Serves, EdgeBasis.Recorded),
        Pairwise(Edge.PassesThrough, ProximityKind.Overlap),
        Between("Space", Edge.Adjoins, "Space") with { IsSymmetric = true },
        Between("Space", Edge.IsAbove, "Space"),
        Between("Space", Edge.LeadsTo, "Space") with { IsSymmetric = true },
        Between("Door", Edge.SwingsInto, "Space"),
        Pairwise(Edge.IsDuplicateOf, ProximityKind.Duplicate) with { Since = 2 },
    ];

    public static IReadOnlyList<MeasureInfo> Measures { get; } =
    [
        new(ProximityKind.Distance, "distance", MeasureResult.Metres),
        new(ProximityKind.Horizontal, "horizontal distance", MeasureResult.Metres),
        new(ProximityKind.Vertical, "vertical net distance", MeasureResult.Metres),
        new(ProximityKind.Overlap, "overlap", MeasureResult.PlannedEdge),
        new(ProximityKind.Containment, "containment", MeasureResult.Edge),
        new(ProximityKind.Boundary, "boundary", MeasureResult.Edge),
        new(ProximityKind.Duplicate, "duplicate", MeasureResult.PlannedEdge),
    ];

    /// <summary>Null for a source that the model states itself, and for a fact of a later release.</summary>
    public static FactInfo? Find(ValueSource source) =>
        source.Kind == SourceKind.Fact ? Facts.FirstOrDefault(fact => fact.Name == source.Name) : null;

    public static EdgeInfo Of(Edge edge) => Edges.First(row => row.Edge == edge);

    public static MeasureInfo Of(ProximityKind kind) => Measures.First(row => row.Kind == kind);

    private static FactInfo Measured(string name, Dimension dimension) =>
        new($"shape.{name}", FactBasis.Building, dimension) { CanBeRange = true, Since = 2 };

    private static FactInfo Route(string name, Dimension dimension) =>
        new($"route.{name}", FactBasis.Route, dimension) { CanBeRange = true, Since = 2 };

    private static EdgeInfo Pairwise(Edge edge, ProximityKind measure) =>
        new(edge, EdgeBasis.Derived) { Measure = measure, Gaps = GapKind.OfClasses, IsSymmetric = true };

    private static EdgeInfo Between(string from, Edge edge, string to) =>
        new(edge, EdgeBasis.Derived) { Ends = [from, to], Gaps = GapKind.Particular, Since = 2 };
}

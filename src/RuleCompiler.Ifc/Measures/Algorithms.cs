namespace RuleCompiler.Ifc.Measures;

/// <summary>The algorithms of the catalog's facts about the building.</summary>
internal static class Algorithms
{
    public static IEnumerable<FactAlgorithm> All(Surroundings surroundings) =>
    [
        .. new StairAlgorithms(surroundings).All(),
        .. new RampFacts(surroundings).All,
        new RampHeadroom(surroundings).Algorithm,
        .. new RailingFacts(surroundings).All,
        new UnguardedDrops(surroundings).Algorithm,
        .. new RoomHeights(surroundings).Algorithms,
        .. new FloorWidths(surroundings).Algorithms,
        new ClearSpaces(surroundings).Algorithm,
        .. new Envelope(surroundings).Algorithms,
        ClearOpenings.Algorithm(surroundings),
        .. new DoorClearances(surroundings).Algorithms,
        .. new SideClearances(surroundings).Algorithms,
        .. new WindowMeasures(surroundings).Algorithms,
        .. new StoreyMeasures(surroundings).Algorithms,
        .. new PinchMeasures(surroundings).Algorithms,
        new FloorFalls(surroundings).Algorithm,
        .. new MountingHeights(surroundings).Algorithms,
        .. new Projections(surroundings).Algorithms,
        new EndLandings(surroundings).Algorithm,
        .. new GuardHeights(surroundings).Algorithms,
    ];
}

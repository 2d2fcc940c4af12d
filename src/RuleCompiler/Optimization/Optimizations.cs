namespace RuleCompiler.Optimization;

/// <summary>The optimiser's passes, which benchmarks and tests turn on and off one by one.</summary>
[Flags]
internal enum Optimizations
{
    None = 0,
    ExistsToJoins = 1,
    JoinOnEdges = 2,
    Decorrelate = 4,
    OrderByEntityTrees = 8,
    PushFilters = 16,
    PreQueries = 32,
    All = ExistsToJoins | JoinOnEdges | Decorrelate | OrderByEntityTrees | PushFilters | PreQueries,
}

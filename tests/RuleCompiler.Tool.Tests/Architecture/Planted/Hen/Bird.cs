using RuleCompiler.Tool.Tests.Architecture.Planted.Egg;

namespace RuleCompiler.Tool.Tests.Architecture.Planted.Hen;

/// <summary>Half of a cycle for the test to find: a use in a signature, as a type argument.</summary>
internal sealed record Bird(IReadOnlyList<Shell> Clutch);

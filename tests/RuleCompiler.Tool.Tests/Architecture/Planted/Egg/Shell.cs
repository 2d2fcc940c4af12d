using RuleCompiler.Tool.Tests.Architecture.Planted.Hen;

namespace RuleCompiler.Tool.Tests.Architecture.Planted.Egg;

/// <summary>Half of a cycle for the test to find: a use in nothing but the body of a lambda.</summary>
internal sealed record Shell
{
    public Func<object> Hatch => () => new Bird([this]);
}

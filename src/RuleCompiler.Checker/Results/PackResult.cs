using RuleCompiler.Bundles;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Results;

internal sealed record PackResult(Bundle Pack, IReadOnlyList<RuleResult> Results);

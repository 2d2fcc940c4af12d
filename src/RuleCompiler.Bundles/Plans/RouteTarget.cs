namespace RuleCompiler.Bundles.Plans;

/// <summary>The concept at which some routes end.</summary>
/// <param name="Wording">Its name, for notes.</param>
/// <param name="Query">
/// SPARQL that lists its members as <c>?element</c>, with the <c>?verdict</c> "pass" for those that are certain. It reads no
/// route.
/// </param>
internal sealed record RouteTarget(string Wording, string Query);

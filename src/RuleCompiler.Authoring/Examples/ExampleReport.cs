using RuleCompiler.Bundles;
using RuleCompiler.Checker.Results;
using RuleCompiler.Language.Diagnostics;

namespace RuleCompiler.Authoring.Examples;

/// <summary>What running a pack's examples showed.</summary>
/// <param name="Diagnostics">Mistakes in the examples, and expectations that were not met.</param>
/// <param name="Met">How many expectations were met.</param>
/// <param name="NotMet">How many were not.</param>
/// <param name="NeverPassed">The rules that lack a passing example.</param>
/// <param name="NeverFailed">The rules that lack a failing example.</param>
internal sealed record ExampleReport(
    IReadOnlyList<Diagnostic> Diagnostics, int Met, int NotMet, IReadOnlyList<Rule> NeverPassed, IReadOnlyList<Rule> NeverFailed)
{
    public int Errors => Diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);

    public bool CoversEveryRule => NeverPassed.Count + NeverFailed.Count == 0;

    public IEnumerable<string> Summary(Bundle pack) => Lacking("passing", NeverPassed).Concat(Lacking("failing", NeverFailed))
        .Prepend($"{pack.Name}: {Wording.Number(Met)} of {Wording.Count(Met + NotMet, "expectation")} met"
            + (Errors > NotMet ? $", and {Wording.Count(Errors - NotMet, "mistake")} in the examples." : "."))
        .Select(Wording.Printable);

    /// <summary>Rules without any example must not pass for tested.</summary>
    public void EnsureAnyExample(Bundle pack, string packFolder)
    {
        if (Errors == 0 && Met == 0 && pack.Rules.Count > 0)
        {
            throw new RuleCompilerException($"{Path.Combine(packFolder, ExampleRunner.TestsFolder)}: there is no example.");
        }
    }

    private static string[] Lacking(string kind, IReadOnlyList<Rule> rules) =>
        rules.Count == 0 ? [] : [$"No {kind} example: {string.Join(", ", rules.Select(rule => rule.Id))}"];
}

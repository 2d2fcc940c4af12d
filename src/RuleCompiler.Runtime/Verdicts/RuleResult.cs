using RuleCompiler.Bundles;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Verdicts;

namespace RuleCompiler.Runtime;

/// <summary>The outcome of a rule, or of a rule for one element.</summary>
public enum Verdict
{
    /// <summary>The rule holds wherever it applies.</summary>
    Pass,

    /// <summary>The rule is broken.</summary>
    Fail,

    /// <summary>The model lacks the data that would decide the rule.</summary>
    Unknown,

    /// <summary>The model has nothing to which the rule applies.</summary>
    NotApplicable,

    /// <summary>A query of the rule could not be run.</summary>
    Error,
}

/// <summary>What one rule found in a model.</summary>
public sealed class RuleResult
{
    private readonly ElementList? _passed;

    internal RuleResult(Rule rule, Verdict verdict, ElementList? passed, IReadOnlyList<Finding> findings)
    {
        Rule = rule;
        Verdict = verdict;
        _passed = passed;
        Findings = findings;
    }

    /// <summary>A result that names no element.</summary>
    internal RuleResult(Rule rule, Verdict verdict, string? reason = null)
    {
        Rule = rule;
        Verdict = verdict;
        Findings = [];
        Reason = reason;
    }

    /// <summary>The rule.</summary>
    public Rule Rule { get; }

    /// <summary>The outcome for the model as a whole.</summary>
    public Verdict Verdict { get; }

    /// <summary>How many elements pass.</summary>
    public int Passed => _passed?.Count ?? 0;

    /// <summary>How many elements fail.</summary>
    public int Failed => Findings.Count(finding => finding.Verdict == Verdict.Fail);

    /// <summary>How many elements cannot be decided.</summary>
    public int Unknown => Findings.Count - Failed;

    /// <summary>Each failed and unknown element once, by model and STEP id.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The cause of an error, why a rule did not apply, or why one about the whole model did not pass.</summary>
    public string? Reason { get; }

    internal IEnumerable<RdfTerm> PassedElements => _passed?.Elements ?? [];
}

using RuleCompiler.Bundles;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Decisions;

/// <summary>A decision that accepts nothing in this check.</summary>
/// <param name="Decision">The decision.</param>
/// <param name="Why">A clause, such as "it ran out on 2026-01-31".</param>
internal sealed record StaleDecision(Decision Decision, string Why)
{
    public string InWords =>
        $"{Decision.Location.File}({Decision.Location.Line}): {Decision.Rule} {Decision.Element}".TrimEnd() + $": {Why}";
}

/// <summary>Which findings of a check its decisions accept.</summary>
internal sealed class Acceptances
{
    private readonly Dictionary<object, Decision> _accepted = [];
    private readonly List<StaleDecision> _stale = [];
    private readonly ILookup<string, RuleResult> _results;
    private readonly Dictionary<RuleResult, ILookup<string?, Finding>> _findings = [];
    private readonly DateOnly _today;

    /// <param name="file">The decisions.</param>
    /// <param name="results">Those of the rules that were run.</param>
    /// <param name="today">The day by which decisions run out.</param>
    public Acceptances(DecisionFile file, IReadOnlyList<(Bundle Pack, RuleResult Result)> results, DateOnly today)
    {
        File = file;
        _today = today;
        _results = results.SelectMany(each => NamesOf(each.Pack, each.Result.Rule), (each, name) => (name, each.Result))
            .ToLookup(each => each.name, each => each.Result, StringComparer.OrdinalIgnoreCase);
        var packs = results.Select(each => each.Pack).Distinct();
        var known = packs.SelectMany(pack => pack.Rules.SelectMany(rule => NamesOf(pack, rule)))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var decision in file.Decisions)
        {
            // A rule that --only left out says nothing about its decisions.
            if (_results.Contains(decision.Rule))
            {
                Apply(decision);
            }
            else if (!known.Contains(decision.Rule))
            {
                _stale.Add(new(decision, "no pack of this check has the rule"));
            }
        }
    }

    public DecisionFile File { get; }

    public int Count => _accepted.Count;

    public IReadOnlyList<StaleDecision> Stale => _stale;

    /// <param name="result">A rule's result.</param>
    /// <param name="finding">One of its findings, or null for its verdict on the whole model.</param>
    public Decision? Of(RuleResult result, Finding? finding) => _accepted.GetValueOrDefault(finding ?? (object)result);

    private static string[] NamesOf(Bundle pack, Rule rule) =>
        [rule.Id, rule.Item, $"{pack.Name}/{rule.Id}", $"{pack.Name}/{rule.Item}"];

    private static string? WhatGotWorse(Decision decision, Finding finding)
    {
        var diagnosis = finding.Diagnosis;
        if (decision.Values.Count > 0 && diagnosis.Misses.Count == 0)
        {
            return "it accepts a value, but the finding is about something else";
        }

        foreach (var miss in decision.Values.Count > 0 ? diagnosis.Misses : [])
        {
            var accepted = decision.Values.Where(value => value.IsAbout(miss)).ToList();
            if (!accepted.Exists(value => value.Covers(miss)))
            {
                var change = accepted.Count > 0 ? "which is worse" : "for which it gives no value";
                return $"{miss.Name} is now {AcceptedValue.Write(miss, units: null)}, {change}";
            }
        }

        var stranger = diagnosis.Partners.FirstOrDefault(partner => !decision.Partners.Contains(partner.GlobalId));
        return decision.Partners.Count > 0 && stranger is not null ? $"it is now about {stranger}" : null;
    }

    private void Apply(Decision decision)
    {
        // GlobalIds repeat in real files, so one decision accepts one finding of a rule.
        List<string> refusals = [];
        var acceptsAny = false;
        foreach (var result in _results[decision.Rule])
        {
            foreach (var finding in CandidatesFor(decision, result).Where(finding => Of(result, finding) is null))
            {
                if (Refusal(decision, result, finding) is { } refusal)
                {
                    refusals.Add(refusal);
                    continue;
                }

                _accepted[finding ?? (object)result] = decision;
                acceptsAny = true;
                break;
            }
        }

        if (!acceptsAny)
        {
            _stale.Add(new(decision, refusals.FirstOrDefault() ?? WhyNothingIsLeft(decision)));
        }
    }

    private string WhyNothingIsLeft(Decision decision)
    {
        var results = _results[decision.Rule];
        if (results.Any(result => CandidatesFor(decision, result).Any()))
        {
            return "an earlier decision accepts the same finding";
        }

        return decision.Element is null && results.Any(result => result.Findings.Count > 0)
            ? "it names no element"
            : "there is no such finding any more";
    }

    private IEnumerable<Finding?> CandidatesFor(Decision decision, RuleResult result)
    {
        if (decision.Element is null)
        {
            return result is { Findings.Count: 0, Verdict: Verdict.Fail or Verdict.Unknown } ? [null] : [];
        }

        if (!_findings.TryGetValue(result, out var byId))
        {
            _findings[result] = byId = result.Findings.ToLookup(finding => finding.GlobalId);
        }

        return byId[decision.Element];
    }

    private string? Refusal(Decision decision, RuleResult result, Finding? finding)
    {
        var verdict = finding?.Verdict ?? result.Verdict;
        if (decision.Until < _today)
        {
            return FormattableString.Invariant($"it ran out on {decision.Until:yyyy-MM-dd}");
        }

        if (verdict == Verdict.Unknown && (decision.Verdict == Verdict.Fail || decision.Values.Count > 0))
        {
            return "the finding is now unknown";
        }

        if (verdict == Verdict.Fail && decision.Verdict == Verdict.Unknown)
        {
            return "the finding now fails";
        }

        return finding is null ? null : WhatGotWorse(decision, finding);
    }
}

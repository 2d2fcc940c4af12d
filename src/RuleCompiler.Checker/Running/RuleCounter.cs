using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Running;

/// <summary>Turns finished rules into the progress of a whole check.</summary>
internal sealed class RuleCounter : IProgress<RuleResult>
{
    private readonly IProgress<CheckProgress>? _progress;
    private readonly int _rules;
    private int _done;

    public RuleCounter(IEnumerable<RuleSelection> selections, IProgress<CheckProgress>? progress)
    {
        _progress = progress;
        _rules = selections.Sum(selection => selection.Rules.Count);
        progress?.Report(new(0, _rules));
    }

    public void Report(RuleResult value) => _progress?.Report(new(Interlocked.Increment(ref _done), _rules));
}

using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;

namespace RuleCompiler.Authoring.Diffs;

/// <summary>Puts the verdicts that a change turns into lines.</summary>
/// <param name="listsAll">Whether every element is named, or the first few of each turn.</param>
internal sealed class VerdictLines(bool listsAll)
{
    private const int MostElements = 3;

    public IEnumerable<string> Of(TurnedRule rule) =>
    [
        $"  {rule.Id}: {Wording.Join(": ", Outcome(rule), rule.Elements.Count == 0 ? rule.Reason : null)}",
        .. rule.Elements.GroupBy(element => (element.Old, element.New))
            .OrderBy(turn => Rank(turn.Key.New))
            .ThenBy(turn => Rank(turn.Key.Old))
            .SelectMany(turn => Of([.. turn])),
    ];

    private static string Outcome(TurnedRule rule) => (rule.Old, rule.New) switch
    {
        (null, var now) => $"added, {Name(now)}",
        (var was, null) => $"removed, was {Name(was)}",
        var (was, now) when was == now => $"still {Name(now)}",
        var (was, now) => $"{Name(was)} -> {Name(now)}",
    };

    private static int Rank(Verdict? verdict) => verdict switch
    {
        Verdict.Fail => 0,
        Verdict.Unknown => 1,
        Verdict.Pass => 2,
        _ => 3,
    };

    private static string Name(Verdict? verdict) => verdict is { } given ? Wording.Name(given).Replace('-', ' ') : "not counted";

    private IEnumerable<string> Of(List<TurnedElement> turn)
    {
        // An element that has no finding in either version needs no reviewer's eye.
        var shown = listsAll ? turn : [.. turn.Where(element => element.Reason is not null).Take(MostElements)];
        var hidden = turn.Count - shown.Count;
        return
        [
            $"    {Wording.Number(turn.Count)} from {Name(turn[0].Old)} to {Name(turn[0].New)}",
            .. shown.Select(element => $"      {Wording.Join(": ", element.Label, element.Reason)}"),
            .. shown.Count > 0 && hidden > 0 ? [$"      and {Wording.Number(hidden)} more"] : Array.Empty<string>(),
        ];
    }
}

using RuleCompiler.Analysis;
using RuleCompiler.Bundles;

namespace RuleCompiler.Authoring.Diffs;

/// <summary>Finds each change where it was made: a rule that changes only with a term is listed under that.</summary>
internal sealed class ChangeFinder
{
    private readonly PackMeanings _before;
    private readonly PackMeanings _after;
    private readonly List<RulePair> _rules;
    private readonly List<(TermName Name, Change Change)> _terms;

    public ChangeFinder(Bundle old, Bundle current)
    {
        _before = PackMeanings.Of(old);
        _after = PackMeanings.Of(current);
        var oldRules = Versions(old, _before);
        var newRules = Versions(current, _after);
        _rules =
        [
            .. newRules.Keys.Union(oldRules.Keys)
                .Select(id => new RulePair(id, oldRules.GetValueOrDefault(id), newRules.GetValueOrDefault(id)))
                .Where(rule => rule.Kind is not null),
        ];
        _terms =
        [
            .. from name in _after.Terms.Keys.Union(_before.Terms.Keys)
               let change = ChangeOf(name)
               where change is not null && (name.Origin is null || change.Reaches.Count > 0)
               select (name, change),
        ];
    }

    public IEnumerable<Change> Changes
    {
        get
        {
            var terms = _terms.ConvertAll(term => term.Change);
            var reached = terms.SelectMany(term => term.Reaches).ToHashSet();
            return [.. terms, .. _rules.Select(rule => OwnChange(rule, reached.Contains(rule.Id))).OfType<Change>()];
        }
    }

    /// <summary>How the pack's rules and its own terms have changed, whatever the cause.</summary>
    public IEnumerable<ChangeKind> KindsForUsers =>
    [
        .. _rules.Select(rule => rule.Kind!.Value),
        .. _terms.Where(term => term.Name.Origin is null).Select(term => term.Change.Kind),
    ];

    private static Dictionary<string, RuleVersion> Versions(Bundle pack, PackMeanings meanings) => pack.Rules.ToDictionary(
        rule => rule.Id,
        rule => new RuleVersion(
            rule, meanings.Rules.GetValueOrDefault(rule.Id) ?? new(rule.Sparql, rule.Sentence, new HashSet<TermName>())));

    private static ChangeKind? KindOf(string? before, string? after, bool isReworded) => (before, after) switch
    {
        _ when before == after => isReworded ? ChangeKind.Wording : null,
        (null, _) => ChangeKind.Added,
        (_, null) => ChangeKind.Removed,
        _ => ChangeKind.Meaning,
    };

    private static Change? OwnChange(RulePair rule, bool isReached)
    {
        var change = new Change(rule.Kind!.Value, rule.Id, rule.Old?.Lines ?? [], rule.New?.Lines ?? []) { IsRule = true };
        if (!isReached || rule.IsRewritten || rule.Old?.Rule.Severity != rule.New?.Rule.Severity)
        {
            return change;
        }

        return rule.Old?.Rule.Text == rule.New?.Rule.Text ? null : change with { Kind = ChangeKind.Wording };
    }

    private Change? ChangeOf(TermName name)
    {
        var was = _before.Terms.GetValueOrDefault(name);
        var now = _after.Terms.GetValueOrDefault(name);
        var before = was?.Lines ?? [];
        var after = now?.Lines ?? [];
        if (KindOf(was?.Meaning, now?.Meaning, isReworded: !before.ToHashSet().SetEquals(after)) is not { } kind)
        {
            return null;
        }

        var reached = _rules.Where(rule => rule.ChangesWith(name, kind)).Select(rule => rule.Id);
        return new(kind, name.ToString(), before, after) { Reaches = [.. reached] };
    }

    private sealed record RuleVersion(Rule Rule, RuleMeaning Source)
    {
        public string Meaning => $"{Rule.Severity} {Source.Meaning}";

        public List<string> Lines
        {
            get
            {
                var text = Rule.Text is null ? null : $"\"{Rule.Text}\"";
                string?[] lines = [text, Rule.Severity == Severity.Warning ? "warning" : null, Rule.Sentence];
                return [.. lines.OfType<string>()];
            }
        }
    }

    private sealed record RulePair(string Id, RuleVersion? Old, RuleVersion? New)
    {
        public ChangeKind? Kind =>
            KindOf(Old?.Meaning, New?.Meaning, (Old?.Rule.Sentence, Old?.Rule.Text) != (New?.Rule.Sentence, New?.Rule.Text));

        public bool IsRewritten => Old?.Source.Written != New?.Source.Written;

        /// <summary>A term that comes or goes with a new sentence is not what changed the rule.</summary>
        public bool ChangesWith(TermName term, ChangeKind kind)
        {
            if (Old is null || New is null || kind == ChangeKind.Wording)
            {
                return false;
            }

            var wasUsed = Old.Source.Uses.Contains(term);
            var isUsed = New.Source.Uses.Contains(term);
            var hasChanged = Old.Source.Meaning != New.Source.Meaning;
            return IsRewritten
                ? hasChanged && wasUsed && isUsed
                : (hasChanged || Old.Rule.Sentence != New.Rule.Sentence) && (wasUsed || isUsed);
        }
    }
}

using RuleCompiler.Bundles;
using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Issues;

/// <summary>From the most pressing.</summary>
internal enum IssueKind
{
    /// <summary>A rule could not be run.</summary>
    NotRun,

    /// <summary>The building breaks a rule.</summary>
    Design,

    /// <summary>What the model says of the building breaks a rule.</summary>
    Data,

    Warning,

    /// <summary>Something keeps rules from being decided.</summary>
    Unknown,
}

/// <summary>A finding, or else a rule's verdict on the whole model.</summary>
internal sealed record Case(Bundle Pack, RuleResult Result, Finding? Finding, Standing Standing)
{
    public Verdict Verdict => Finding?.Verdict ?? Result.Verdict;

    public IssueKind Kind => (Verdict, Result.Rule.Severity) switch
    {
        (Verdict.Error, _) => IssueKind.NotRun,
        (Verdict.Unknown, _) => IssueKind.Unknown,
        (_, Severity.Warning) => IssueKind.Warning,
        _ => Finding?.Diagnosis.IsAboutDesign == true ? IssueKind.Design : IssueKind.Data,
    };

    /// <summary>See <see cref="Runtime.Reasons.Miss.Share"/>. A fault without a number counts as a moderate miss.</summary>
    public double Gravity => Finding?.Diagnosis.Misses is [var worst, ..] ? worst.Share : 0.15;
}

/// <summary>What the cases of an issue share. It stays the same from one export to the next.</summary>
/// <param name="Rule">With its pack. It is empty where the cause is a gap in the data, which any rule can meet.</param>
/// <param name="Topic">What is amiss.</param>
internal sealed record IssueKey(string Rule, string Topic)
{
    public string? Class { get; init; }

    public string? Type { get; init; }

    /// <summary>The GlobalId of the element that they all clash with.</summary>
    public string? Partner { get; init; }
}

/// <summary>The cases that have one cause or one fix.</summary>
internal sealed class Issue
{
    public Issue(IssueKey key, IEnumerable<Case> cases)
    {
        Key = key;
        All = [.. cases.OrderBy(each => each.Standing).ThenBy(each => each.Kind).ThenByDescending(each => each.Gravity)];
        Cases = All.FindAll(each => each.Standing == All[0].Standing);
        Findings = [.. Cases.Select(each => each.Finding).OfType<Finding>().DistinctBy(each => (each.Model, each.StepId))];
    }

    public IssueKey Key { get; }

    /// <summary>The most pressing first.</summary>
    public List<Case> All { get; }

    /// <summary>Those that have its <see cref="Standing"/>, which are the open ones if it has any.</summary>
    public List<Case> Cases { get; }

    /// <summary>One of <see cref="Cases"/> for each element.</summary>
    public List<Finding> Findings { get; }

    public Case Worst => All[0];

    public Standing Standing => Worst.Standing;

    public IssueKind Kind => Worst.Kind;

    /// <summary>A more pressing issue is about the same item, or is that of another pack about the same elements.</summary>
    public bool IsRepeat { get; set; }
}

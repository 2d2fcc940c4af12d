using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Reasons;

namespace RuleCompiler.Runtime;

/// <summary>An element that fails a rule, or for which the rule cannot be decided.</summary>
public sealed class Finding
{
    private readonly ElementInfo _element;
    private readonly Func<string> _explain;

    internal Finding(Verdict verdict, ElementInfo element, Func<string> explain)
    {
        Verdict = verdict;
        _element = element;
        _explain = explain;
    }

    /// <summary><see cref="Verdict.Fail"/> or <see cref="Verdict.Unknown"/>.</summary>
    public Verdict Verdict { get; }

    /// <summary>The name of the file that holds the element.</summary>
    public string Model => _element.Model;

    /// <summary>The element's number in that file: 514 for <c>#514</c>.</summary>
    public long StepId => _element.StepId;

    /// <summary>The element's GlobalId, which real files sometimes repeat.</summary>
    public string? GlobalId => _element.GlobalId;

    /// <summary>The element's class, such as <c>IfcSpace</c>.</summary>
    public string? IfcClass => _element.IfcClass;

    /// <summary>The element's long name if it has one, as rooms do; otherwise its name.</summary>
    public string? Name => _element.Name;

    /// <summary>The name of an element that also has a long name, which for a room is its number.</summary>
    public string? Number => _element.Number;

    /// <summary>The name of the storey that holds the element.</summary>
    public string? Storey => _element.Storey;

    /// <summary>What is wrong, or what is missing and where it was looked for. It is put into words when first read.</summary>
    public string Reason => field ??= _explain();

    internal ElementInfo Element => _element;

    /// <summary>Null if the reason holds no number that other units would change.</summary>
    internal Func<ShownUnits, string>? ExplainIn { private get; init; }

    internal Func<Diagnosis>? Diagnose { private get; init; }

    /// <summary>It is worked out when first read.</summary>
    internal Diagnosis Diagnosis => field ??= Diagnose?.Invoke() ?? new(Reason);

    /// <summary>Null if the rule does not choose its elements by a dictionary.</summary>
    internal Func<string?>? FindKinds { private get; init; }

    /// <summary>Why the rule counts the element, such as "a LivingRoom, by 'Stue'". Null unless a dictionary says so.</summary>
    internal string? CountsAs => field ??= FindKinds?.Invoke();

    /// <summary>Null if the rule reads nothing that has evidence.</summary>
    internal Func<IReadOnlyList<EvidenceLine>>? FindEvidence { private get; init; }

    /// <summary>What shows the measures on which the reason rests. It is looked up when first read.</summary>
    internal IReadOnlyList<EvidenceLine> Evidence => field ??= FindEvidence?.Invoke() ?? [];

    internal string ReasonIn(ShownUnits? units) => units is null || ExplainIn is null ? Reason : ExplainIn(units);
}

using System.Diagnostics;
using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Lowering;

namespace RuleCompiler.Emit;

/// <summary>Says in plain words how an atom goes against its rule.</summary>
/// <param name="explanation">Gives the columns that the words need.</param>
/// <param name="outcome">The atom's values.</param>
/// <param name="isNegated">The rule wants the atom false.</param>
internal sealed partial class FailurePhrases(ExplanationBuilder explanation, Outcome outcome, bool isNegated)
{
    private string Must => isNegated ? "must not" : "must";

    /// <summary>Words about an element, which is named first unless it is the one that the finding is for.</summary>
    public static IReadOnlyList<Phrase> About(string column, string text) => [new() { Other = column, After = " " }, Say(text)];

    public IReadOnlyList<Phrase> Of(Atom atom) => atom switch
    {
        Comparison { Left.Term.Kind: ValueKind.Boolean } comparison => YesOrNo(comparison),
        Comparison comparison => Compared(comparison),
        HasValue present => Presence(present.Read),
        Existential some when OnlyLimitOnDistance(some.Scope) is { Left.Term: Distance distance } reach =>
            WithinReach(reach, distance),
        Existential { Scope: { Domains: [var domain, ..] } scope } => isNegated
            ? [.. Lead(domain), Say($"{domain.Variable.Concept} "), Witness(), Say($"{Narrowing(scope)}, but must not")]
            : [.. Lead(domain), Say($"no {domain.Variable.Concept}{Narrowing(scope)}")],
        Related related =>
        [
            Say(isNegated ? "" : "it is not so that "), new() { Element = explanation.Column(related.Subject) },
            Say($" {Verb(related)} "),
            new() { Element = explanation.Column(related.Target) }, Say(isNegated ? ", but must not" : ""),
        ],
        SharedValue shared => Uniqueness(shared.Value),
        InstanceOf or DifferentElements or Precedes or HasRecord => [Say($"'{atom.Wording}' {Must} hold")],
        _ => throw new UnreachableException($"No phrases for {atom.GetType().Name}."),
    };

    private static Phrase Say(string text) => new() { Words = text };

    /// <summary>The comparison, if all that a scope says of its one element is how far away it is.</summary>
    private static Comparison? OnlyLimitOnDistance(Scope scope)
    {
        var stated = scope.Where.Conjuncts.Where(conjunct => conjunct.Wording.Length > 0).ToList();
        if (scope.Domains is not [{ Link: null } only] || stated is not [Comparison limit])
        {
            return null;
        }

        var measuresToIt = limit.Left.Term is Distance distance && distance.To == only.Variable;
        return measuresToIt && limit.Right is [{ Term: NumberConstant }] ? limit : null;
    }

    private static string Separator(int index, Comparison comparison) => index switch
    {
        0 => "",
        _ when comparison.Operator == Operator.Between => " and ",
        _ when index == comparison.Right.Count - 1 => " or ",
        _ => ", ",
    };

    /// <summary>A scope's formula as a relative clause: "whose Name is...", "that has..." or "for which...".</summary>
    private static string Narrowing(Scope scope)
    {
        // Which of a pair comes first only decides which is reported.
        var told = Formula.All(scope.Where.Conjuncts.Where(conjunct => conjunct is not Precedes));
        var wording = told.Wording;
        if (FirstStated(told) is not { } first)
        {
            return "";
        }

        if (OpeningOf(first) is not { } opening)
        {
            return $" for which {wording}";
        }

        // "its" and "is" read well after "whose" and "that" only if they are about the scope's own element.
        if (first.FreeVariables().FirstOrDefault() is { } subject && subject != scope.Domains[0].Variable)
        {
            return $" for which {subject.Name} {wording}";
        }

        var afterOpening = wording[opening.Keyword.Length..];
        return opening switch
        {
            { IsVerb: true } => $" that {opening.Keyword.ToLowerInvariant()}{afterOpening}",
            { Keyword: "its" } => $" whose{afterOpening}",
            _ => $" for which {wording}",
        };
    }

    /// <summary>The first conjunct that the sentence states, and does not only imply.</summary>
    private static Formula? FirstStated(Formula formula) =>
        formula.Conjuncts.FirstOrDefault(conjunct => conjunct.Wording.Length > 0);

    // A quantifier is worded as its links and then its formula.
    private static Opening? OpeningOf(Formula formula) =>
        formula is Existential { Scope: var scope } && scope.Domains.All(domain => domain.Link is null)
            && FirstStated(scope.Where) is { } first
            ? OpeningOf(first)
            : formula.Opening;

    private static string Verb(Related related) => related.Verb.ToUpperInvariant() switch
    {
        "BORDER-HAS" or "HASBOUNDARYELEMENT" => "is bounded by",
        "ISDUPLICATEOF" => "is a duplicate of",
        "ISCONTAINING" => "contains",
        "HASPART" or "HASSUBTYPE" or "HASMEMBER" or "HASTYPE" => "has",
        _ => WordBreak().Replace(related.Verb, " ").ToLowerInvariant(),
    };

    private static string Demand(Operator symbol) => symbol switch
    {
        Operator.Less => "less than ",
        Operator.LessOrEqual => "at most ",
        Operator.Greater => "more than ",
        Operator.GreaterOrEqual => "at least ",
        Operator.Between => "between ",
        Operator.Equal => "",
        _ => throw new UnreachableException($"No phrase for {symbol}."),
    };

    private IReadOnlyList<Phrase> WithinReach(Comparison reach, Distance distance)
    {
        var limit = new Phrase { Number = ((NumberConstant)reach.Right[0].Term).Value, Unit = reach.Unit.Display };
        var howFar = $" at a {distance.Wording} of {Demand(reach.Operator)}";
        var column = explanation.Column(distance.From);
        return isNegated
            ? [.. About(column, $"has {distance.To.Concept} "), Witness(), Say(howFar), limit, Say(", but must not")]
            : [.. About(column, $"has no {distance.To.Concept}{howFar}"), limit];
    }

    private IReadOnlyList<Phrase> Presence(PropertyRead read)
    {
        var sources = read.Property.Recognition?.Sources ?? read.Property.Sources;
        var places = Prose.List([.. sources.Select(source => source.ToString())], "and");
        var label = Label(new Side(read, read.Property.Name, read.Variable));
        return [.. label, Say(isNegated ? " is given, but must not be" : Phrase.IsMissing + places)];
    }

    private IReadOnlyList<Phrase> Uniqueness(Side side)
    {
        var value = Shown(side, outcome.Values[0], (side.Term as PropertyRead)?.Property.Unit.Display);
        return isNegated
            ? [.. Label(side), Say(" is "), value, Say(", as is that of "), Witness(), Say(", but must be unique")]
            : [.. Label(side), Say(" is "), value, Say(", but must not be unique")];
    }

    private IReadOnlyList<Phrase> YesOrNo(Comparison comparison)
    {
        if (comparison is not { Left: { Owner: { } owner, Wording: var quality }, Right: [{ Term: BooleanConstant wanted }] })
        {
            return [Say($"'{comparison.Wording}' does not hold")];
        }

        var isFound = wanted.Value == isNegated;
        if (comparison.Left.Term is PropertyRead { Property.FollowsHas: true })
        {
            return About(explanation.Column(owner), isFound ? $"has {quality}, but must not" : $"has no {quality}");
        }

        return About(explanation.Column(owner), isFound ? $"is {quality}, but must not be" : $"is not {quality}, but must be");
    }

    private IReadOnlyList<Phrase> Compared(Comparison comparison)
    {
        var left = comparison.Left;
        var unit = comparison.Unit.Display;
        var value = Shown(left, outcome.Values[0], unit);
        var limits = comparison.Right.SelectMany(IEnumerable<Phrase> (side, index) =>
        [
            Say(Separator(index, comparison)),
            Shown(side, outcome.Values[index + 1], unit),
            .. side is { Term: Constant, IsGradient: false } or { Term: Conditional, Owner: null }
                ? []
                : (Phrase[])[Say(" ("), .. Label(side), Say(")")],
        ]);
        if (left is { Owner: null, Term: Aggregate { Function: AggregateFunction.Count, Scope: { Domains: [var counted] } all } })
        {
            var demand = comparison.Operator == Operator.Equal ? "exactly " : Demand(comparison.Operator);
            var found = $" {counted.Variable.Concept}{Narrowing(all)}";
            var asked = $", but the rule {(isNegated ? "forbids" : "asks for")} {demand}";
            return [.. Lead(counted), value, Say(found + asked), .. limits];
        }

        // The value names the target, with the way there, so the label need not.
        if (left.Term is PropertyRead { Property: { Sources: [{ IsTravelDistance: true }], Destination.Wording: var target } })
        {
            value = value with { To = target };
            left = left with { Wording = left.Wording.Replace($" to {target}", "", StringComparison.Ordinal) };
        }

        var verb = comparison.Operator switch
        {
            Operator.Contains => "contain ",
            Operator.ContainsWord => "contain the word ",
            Operator.StartsWith => "start with ",
            Operator.EndsWith => "end with ",
            Operator.Matches => "match ",
            _ => $"be {Demand(comparison.Operator)}",
        };
        return left.Term is Constant
            ? [value, Say($" {Must} {verb}"), .. limits]
            : [.. Label(left), Say(" is "), value, Say($", but {Must} {verb}"), .. limits];
    }

    private IReadOnlyList<Phrase> Lead(Domain domain) =>
        domain.Link is { } link ? About(explanation.Column(link.Subject), $"{Verb(link)} ") : [Say("the model has ")];

    private IReadOnlyList<Phrase> Label(Side side)
    {
        var preposition = side.Term is Measurement or PropertyRead { Property.Destination: not null } ? " from " : " of ";
        return side.Owner is null
            ? [Say(side.Wording)]
            : [Say(side.Wording), new() { Other = explanation.Column(side.Owner), Before = preposition }];
    }

    private Phrase Witness() => new() { Element = explanation.Column(outcome.Witness!, "witness") };

    private Phrase Shown(Side side, ShownValue value, DisplayUnit? unit) => side.Term switch
    {
        NumberConstant number => new() { Number = number.Value, Unit = unit },
        TextConstant text => Say(Prose.Text(text.Value)),
        var term => new()
        {
            Value = explanation.Column(value.Value, AtomLowering.NameOf(side)),
            UpTo = value.UpTo is null ? null : explanation.Column(value.UpTo, $"{AtomLowering.NameOf(side)} up to"),
            Unit = unit,
            Need = NeedOf(term),
        },
    };

    private int? NeedOf(Term term) => term switch
    {
        PropertyRead read => explanation.Needs.Add(read, explanation.Column(read.Variable), isMixed: false),
        Distance pair => explanation.Needs.Add(pair, explanation.Column(pair.From), explanation.Column(pair.To)),
        Nearest nearest => explanation.Needs.Add(nearest, explanation.Column(nearest.From)),
        Constant or Arithmetic or Aggregate or Conditional or Extreme or Rounded or ProjectValue or Lookup => null,
        _ => throw new UnreachableException($"It is not known what a {term.GetType().Name} needs."),
    };

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();
}

using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Diagnostics.Diagnostic;

namespace RuleCompiler.Language.Diagnostics;

/// <summary>SNL01xx: sentences that parse but have no meaning.</summary>
internal static class BindingDiagnostics
{
    public static Diagnostic UnknownConcept(Location at, string name, IEnumerable<string> known)
    {
        bool ContinuesName(string concept) => name.Length > 3 && concept.StartsWith(name, StringComparison.OrdinalIgnoreCase);

        var completion = known.FirstOrDefault(ContinuesName) is { } longer ? $" Did you mean '{longer}'?" : "";
        var hint = ForeignTerms.HintFor(name) ?? Suggest(name, known, otherwise: completion);
        return Error(at, "SNL0101", $"Unknown concept '{name}'.{hint}");
    }

    public static Diagnostic UnknownProperty(Location at, string name, string concept, IEnumerable<string> known)
    {
        var hint = name.Contains('-', StringComparison.Ordinal)
            ? " A minus needs spaces around it."
            : " If it is a text, put it in quotes.";
        return Error(at, "SNL0102", $"{concept} has no property '{name}'.{Suggest(name, known, otherwise: hint)}");
    }

    public static Diagnostic UnknownVerb(Location at, string name, IEnumerable<string> known) =>
        Error(at, "SNL0103", $"Unknown verb '{name}'.{ForeignTerms.HintFor(name) ?? Suggest(name, known)}");

    public static Diagnostic NoRelation(Location at, string subject, string verb, string target) => Error(at, "SNL0104",
        $"No map says what '{subject} {verb} {target}' means. Add a relation: "
        + $"{{ subject: {subject}, verb: {verb}, object: {target}, path: ... }}");

    public static Diagnostic Ambiguous(Location at, string words, IEnumerable<Location> entries) => Error(at, "SNL0105",
        $"'{words}' fits the entries on {string.Join(" and ", entries.Select(entry => entry.InWords))} equally well. "
        + "Add an entry for exactly this case.");

    public static Diagnostic UnknownUnit(Location at, string name, IEnumerable<string> known) =>
        Error(at, "SNL0106", $"Unknown unit '{name}'.{Suggest(name, known)}");

    public static Diagnostic UnknownOperator(Location at, string name, IEnumerable<string> known) =>
        Error(at, "SNL0107", $"Unknown comparison '{name}'.{Suggest(name, known)}");

    public static Diagnostic UnknownTemplate(Location at, string name, IEnumerable<string> known) =>
        Error(at, "SNL0108", $"Unknown template '{name}'.{Suggest(name, known)}");

    public static Diagnostic UnknownItem(Location at, string id, IEnumerable<string> known) =>
        Error(at, "SNL0109", $"Unknown item '{id}'.{Suggest(id, known)}");

    public static Diagnostic UnknownAdjective(Location at, string name, string concept, IEnumerable<string> known) =>
        Error(at, "SNL0110", $"'{name}' is neither a concept nor a yes-or-no property of {concept}.{Suggest(name, known)}");

    public static Diagnostic Mismatch(Location at, string action, string left, string right) =>
        Error(at, "SNL0120", $"Cannot {action} {left} and {right}.");

    public static Diagnostic WrongKind(Location at, string words, string found, string needed) =>
        Error(at, "SNL0121", $"'{words}' is {found}, but {needed} is needed here.");

    public static Diagnostic NeedsUnit(Location at, string kind) =>
        Error(at, "SNL0122", $"This number needs a unit: it stands beside {kind} that no map gives a unit.");

    public static Diagnostic InvalidPattern(Location at, string cause) =>
        Error(at, "SNL0123", $"The pattern is not valid: {cause}");

    public static Diagnostic AmbiguousTemperature(Location at, string words) =>
        Error(at, "SNL0124", $"Here '{words}' could be a temperature or a difference of two. Write it in K.");

    public static Diagnostic NoSubject(Location at) =>
        Error(at, "SNL0130", "This clause has no subject, and follows no clause that has one. Start it with a concept.");

    public static Diagnostic NotAlwaysNamed(Location at, string name) => Error(at, "SNL0131",
        $"Only some branches of the condition's 'or' name {name}, so there may be none here. Write a sentence for each branch.");

    public static Diagnostic AlreadyNamed(Location at, string name) => Error(at, "SNL0132",
        $"'{name}' already stands for one element in this sentence. To range over others, name them anew with 'as'.");

    public static Diagnostic NothingToRangeOver(Location at) => Error(at, "SNL0133",
        "Every concept in this aggregate already stands for one element. To range over others, name them anew with 'as'.");

    public static Diagnostic OtherElementInFormula(Location at, string name) =>
        Error(at, "SNL0134", $"A formula can name another element, such as {name}, only inside a count or another aggregate.");

    public static Diagnostic NothingToReport(Location at) => Error(at, "SNL0135",
        "This condition is about no element, so the rule has none to report. "
        + "Start it with one, such as 'Building its Name exists and'.");

    public static Diagnostic EndlessDistance(Location at, string first, string second) => Error(at, "SNL0136",
        $"This would measure from every {first} to every {second}. Compare the distance with a constant, such as 2 m.");

    public static Diagnostic OutOfScope(Location at, string name) => Error(at, "SNL0137",
        $"A clause continues {name} beyond the part of the sentence that says which {name} is meant. "
        + "Give the clause a subject, or move it into that part.");

    public static Diagnostic OnlyInCondition(Location at, string name) => Error(at, "SNL0138",
        $"The {name} of this value's condition is not known after 'then' or 'else'. Name it earlier in the sentence.");

    public static Diagnostic ShareOfAll(Location at, string concept) => Error(at, "SNL0139",
        $"A share needs a 'whose' that says which count, as in 'Has at least 5% of {concept} whose is accessible'.");

    public static Diagnostic ArgumentCount(Location at, string template, IReadOnlyList<string> parameters, int given) =>
        Error(at, "SNL0140", $"{template}({string.Join(", ", parameters)}) takes {parameters.Count} arguments, not {given}."
            + (given > parameters.Count ? " A decimal comma starts a new argument: write 0.85, not 0,85." : ""));

    public static Diagnostic Cycle(Location at, IEnumerable<string> names) =>
        Error(at, "SNL0141", $"These are defined through each other: {string.Join(" -> ", names)}.");

    public static Diagnostic ExpandsTooFar(Location at, Limits limits) => Error(at, "SNL0142",
        $"With its templates, definitions and references written out, this passes {limits.ExpandedClauses.Describe("clauses")}.");

    public static Diagnostic PackExpandsTooFar(Location at, Limits limits) => Error(at, "SNL0143",
        $"With its templates and definitions written out, the pack here passes {limits.ExpandedPack.Describe("clauses")}.");

    public static Diagnostic ExpandsTooDeep(Location at, int levels) => Error(at, "SNL0144",
        $"With its definitions and references written out, this is nested deeper than the {levels} levels that a bundle holds.");

    public static Diagnostic TooManyElements(Location at, Limits limits) =>
        Error(at, "SNL0145", $"With this one, the sentence names more than {limits.SourceNesting.Describe("elements")}.");

    public static Diagnostic TargetIsOneElement(Location at, string name, string measure, string concept) => Error(at, "SNL0150",
        $"'{name}' depends on an element of this sentence, but a route leads to a whole concept. "
        + $"To mean every {concept}, write '{measure} to {concept} as target'.");

    public static Diagnostic TargetIsNoElement(Location at, string name) => Error(at, "SNL0151",
        $"'{name}' is the target of a route, and stands for no one element. "
        + "To narrow the target, define a concept in a map. To speak of another element, name it with 'as'.");

    public static Diagnostic TargetNeedsRoute(Location at, string concept, string route) => Error(at, "SNL0152",
        $"{concept} cannot be the target of a route, as it is itself defined by one: '{route}'.");

    public static Diagnostic SideIsNoFixedLength(Location at, string words) => Error(at, "SNL0153",
        $"A side of a clear space is a fixed length with its unit, such as 760 mm, and '{words}' is not.");

    public static Diagnostic SideOutOfRange(Location at, string words, double least, double most) => Error(at, "SNL0154",
        $"A side of a clear space is from {Prose.Number(least)} to {Prose.Number(most)} m long, and '{words}' is not.");

    public static Diagnostic DepthOfNoOverlap(Location at, string verb) =>
        Error(at, "SNL0155", $"'by more than' goes with 'overlaps', and not with '{verb}'.");

    public static Diagnostic DepthIsNoFixedLength(Location at, string words) => Error(at, "SNL0156",
        $"The depth of an overlap is a fixed length with its unit, such as 25 mm, and '{words}' is not.");
}

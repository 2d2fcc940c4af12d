namespace RuleCompiler.Tests.Proof;

/// <summary>Writes SNL that uses every kind of clause. A few of its sentences break a rule of scope and do not compile.</summary>
internal sealed class RandomRule(Random random)
{
    public const string Map = """
        concepts:
          Storey: { is: BuildingStorey }
          Pipe: { is: PipeSegment }
          Hall: { is: Space, where: its Name contains "a" }
          BigRoom: { is: Space, where: its area >= 1 or Has Door whose size > 1 m }
          Gate: { is: Door, where: is open }
          Barrier: { is: [Gate, Wall] }
        properties:
          size: { unit: mm, from: [A.Size, B.Size] }
          area: { unit: m2, from: ["*.Area"] }
          grade: { type: number, from: [A.Grade], values: { one: 1, a: 2 }, default: 0.5 }
          label: { from: [A.Label] }
          note: { from: [A.Label, Name], default: "" }
          open: { type: boolean, from: [A.Open] }
          depth: { unit: m, formula: its area / its size }
          narrow: { type: boolean, formula: its size < 1 m }
          sort: { from: [label, Name], dictionary: sorts }
        dictionaries:
          sorts: { a: First, b: Second, ba: [First, Second], one: [] }
        parameters:
          margin: { unit: mm, default: 500 }
          sprinklered: { type: boolean }
        orders:
          label: [[a, b], [a, ba]]
        tables:
          limit:
            unit: m
            by: [kind, its grade]
            across: sprinklered
            columns: [true, false]
            rows:
              - [Hall, any, 1, 1]
              - [Gate, any, 2, 0.5]
              - [other, under 1, 2, 2]
              - [other, over 1, 0.5, 0.5]
        relations:
          - { subject: Storey, verb: has, object: Space, path: hasPart+ }
          - { subject: Storey, verb: has, object: Door, path: hasPart/(hasBoundaryElement|isContaining) }
          - { subject: Space, verb: has, object: [Door, Wall], path: hasBoundaryElement }
          - { subject: Space, verb: has, object: Pipe, path: isContaining }
          - { subject: Space, verb: has, object: Space, path: hasBoundaryElement/^hasBoundaryElement }
          - { subject: Storey, verb: has, object: Wall, path: hasPart/hasBoundaryElement/^hosts }
          - { subject: Wall, verb: has, object: Space, path: hosts/^hasBoundaryElement }
          # Leviathan's "+" never comes back to where it started, so the way there and back is written out.
          - { subject: Pipe, verb: has, object: Space, path: (isConnectedTo+|isConnectedTo/isConnectedTo)/^isContaining }
          - { subject: Wall, verb: has, object: Door, path: hosts }
          - { subject: Door, verb: has, object: Space, path: ^hasBoundaryElement }
          - { subject: Door, verb: has, object: Wall, path: ^hosts }
          - { subject: Pipe, verb: has, object: Pipe, path: isConnectedTo }
          - { subject: Pipe, verb: has, object: Wall, path: passesThrough }
        """;

    private static readonly Dictionary<string, string[]> Neighbours = new()
    {
        ["Storey"] = ["Space", "Door", "Wall"],
        ["Space"] = ["Door", "Door", "Wall", "Pipe", "Space"],
        ["Wall"] = ["Door", "Door", "Space"],
        ["Door"] = ["Space", "Wall"],
        ["Pipe"] = ["Pipe", "Wall", "Space"],
    };

    private readonly List<Thing> _named = [];
    private int _aliases;
    private bool _mayRefer;

    /// <summary>A file whose item "tested" has one rule, which may refer to the item before it.</summary>
    public string Write()
    {
        var referred = Sentence();
        _mayRefer = true;
        var tested = random.Next(12) == 0
            ? $"Apply Beyond({Concept(AnyKind())}, {Pick("size", "depth")}, {Order()}, 1 m)."
            : Sentence();
        return $"""
            Template Beyond(Thing, measure, test, limit)
              Every Thing its measure test limit.
            Item base
              {referred}
            Item tested
              {tested}
            """;
    }

    private string Sentence()
    {
        _named.Clear();
        var subject = Remember(new(Concept(AnyKind())));
        var sentence = random.Next(10) switch
        {
            < 3 => $"Every {subject.Name} {Condition(subject, 2)}",
            3 => $"There is {Pick("a", "no")} {subject.Name} {(random.Next(5) == 0 ? "" : Condition(subject, 1))}",
            < 7 => $"If {Relation(subject, 1, mayNegate: false)} and {Condition(AnyNamed(), 1)} Then {Condition(AnyNamed(), 1)}",
            7 when random.Next(2) == 0 =>
                $"If {Pick("is sprinklered", "margin > 0.4 m", "margin > 1 m")} Then {Condition(subject, 1)}",
            _ => $"If {Condition(subject, 2)} Then {Condition(AnyNamed(), 1)}",
        };
        return random.Next(8) == 0 ? $"{sentence} unless {Condition(subject, 0)}." : $"{sentence}.";
    }

    private string Condition(Thing subject, int depth) => (depth <= 0 ? 9 : random.Next(10)) switch
    {
        < 3 => $"({Condition(subject, depth - 1)} and {Condition(AnyNamed(), depth - 1)})",
        < 5 => $"({Condition(subject, depth - 1)} or {Condition(AnyNamed(), depth - 1)})",
        5 => $"not ({Condition(subject, depth - 1)})",
        _ => Clause(subject, depth),
    };

    private string Clause(Thing it, int depth) => random.Next(20) switch
    {
        < 3 => FromMap(it),
        3 => $"{it.Name} {Not()}precedes {AnyNamed().Name}",
        < 10 when it.Kind == "Pipe" && depth >= 0 => Clash(it, depth),
        _ => PlainClause(it, depth),
    };

    private string Clash(Thing pipe, int depth)
    {
        var isCopy = random.Next(3) == 0;
        var other = new Thing(isCopy ? "Pipe" : Pick("Wall", "Barrier"), $"x{++_aliases}");
        var narrowing = random.Next(3) == 0 ? $" whose precedes {pipe.Name}" : "";
        var count = Pick("", "no ", "at least 2 ");
        return isCopy
            ? $"{pipe.Name} is {Not()}a duplicate of {other.Name}{Pick(narrowing, Whose(other, depth))}"
            : $"{pipe.Name} overlaps {count}{other.Name} by more than {Pick("10 mm", "50 mm")}{narrowing}";
    }

    private string FromMap(Thing it) => random.Next(6) switch
    {
        4 or 5 => $"{it.Name} its sort {Pick("=", "!=")} {Pick("\"First\"", "\"Second\"")}",
        0 => $"{it.Name} its size {Order()} {Pick("margin", "margin * 2")}",
        1 => $"{it.Name} is {Not()}sprinklered",
        2 => $"{it.Name} its label {Pick("<", "<=", ">", ">=")} {Pick("\"a\"", "b", Text(AnyNamed()))}",
        _ => $"{it.Name} its size {Order()} {AnyNamed().Name} its limit",
    };

    private string PlainClause(Thing it, int depth) => random.Next(depth < 0 ? 10 : 31) switch
    {
        0 or 1 => $"{it.Name} its size {Order()} {Pick("1000", "0.5 m", "0", "2 m")}",
        2 => $"{it.Name} its {Pick("area", "grade", "depth")} {Pick(Order() + " 1", "is one of (0.5, 2)", "is not one of (1)")}",
        3 or 4 => $"{Text(it)} {Pick("equals", "notequals", "contains", "notcontains", "startswith", "endswith")} "
            + $"{Pick("\" A\"", "\"b\"", "\"\"", @"""q\""\\""", Text(AnyNamed()))}",
        5 => $"{Text(it)} {Pick("matches \"a|b\"", "matches \"^[A-Z]\"", "is one of (\"a\", \"ba\")")}",
        6 => $"{it.Name} is {Not()}{Pick("open", "narrow", Concept(it.Kind), Concept(AnyKind()), "Barrier")}",
        7 => $"{it.Name} its {Pick("size", "label", "Name", "note", "grade", "depth")} {Not()}exists",
        8 => $"{it.Name} its size "
            + Pick("+ 500", "* 2", "/ -2", $"* {it.Name} its grade", $"- {AnyNamed().Name} its depth")
            + $" {Order()} {AnyNamed().Name} its size",
        9 => $"{it.Name} its {Pick("Name", "label", "grade", "size", "open")} is {Not()}unique{Within(it)}",
        10 or 11 or 12 => Relation(it, depth, mayNegate: true),
        13 => $"{Remember(Fresh(it)).Name} its area {Order()} 1 and {it.Name} Has {_named[^1].Name}",
        14 or 15 when Fresh(it) is var counted =>
            $"{it.Name} {Not()}Has {Pick("at least", "at most", "exactly")} {random.Next(3)} {counted.Name}"
            + $"{Whose(counted, depth)}",
        16 => $"{Count(it, depth)} {Pick("* 2", "* -1", "/ 2", $"- {Count(it, 0)}", $"* {it.Name} its grade")} "
            + $"{Order()} {Pick("1", $"{it.Name} its grade")}",
        17 or 18 when Fresh(it) is var summed =>
            $"{Pick("sum", "min", "max", "average")} of ({summed.Name} its size where {Where(it, summed, depth)}) "
            + $"{Order()} {Pick("1 m", $"{it.Name} its size")}",
        19 or 20 =>
            $"{it.Name} its {Way()} to {(random.Next(2) == 0 ? Remember(Fresh(it)) : Fresh(it)).Name} {Order()} {Reach(it)}",
        21 => $"{Way()} between {it.Name} and {AnyNamed().Name} {Order()} {Reach(it)}",
        22 when Remember(Fresh(it)) is var other =>
            $"{other.Name} its Name exists and {Way()} between {it.Name} and {other.Name} {Order()} {Reach(it)}",
        23 => $"{it.Name} its {Pick("size", "depth")} is {Not()}between {Pick("0.5 m", "1 ft 8 in", Reach(it))} and {Reach(it)}",
        24 => $"{Text(it)} {Pick("contains", "notcontains")} "
            + Pick("one of (\"a\", \"q\")", "the word \"a\"", "one of the words (\"b\", \"ba\")"),
        25 => $"the {Pick("larger", "smaller")} of ({it.Name} its size, {Reach(AnyNamed())}) {Order()} {Reach(it)}",
        26 => $"{it.Name} its size rounded {Pick("up", "down")} to {Pick("1 m", "400 mm")} {Order()} {Reach(it)}",
        27 or 28 => $"{it.Name} its size {Order()} "
            + $"(if {Local(() => Condition(it, depth - 1))} then {Reach(it)} else {Reach(AnyNamed())})",
        29 when Fresh(it) is var part => $"{it.Name} Has {Pick("at least", "at most")} 50% of {part.Name} "
            + $"whose ({Local(() => Condition(part, depth - 1))})",
        _ => _mayRefer ? $"{it.Name} {Not()}satisfies Item base" : $"{it.Name} is open",
    };

    private string Relation(Thing subject, int depth, bool mayNegate)
    {
        var verb = mayNegate ? Pick("Has", "Has", "not Has", "Has no") : "Has";
        if (random.Next(3) == 0 && _named.Find(thing => Neighbours[subject.Kind].Contains(thing.Kind)) is { } known)
        {
            return $"{subject.Name} {verb} {known.Name}";
        }

        var target = Fresh(subject);
        var another = target.Kind == subject.Kind ? Pick("another ", "") : "";
        var clause = $"{subject.Name} {verb} {another}{target.Name}{Whose(target, depth)}";
        _named.AddRange(verb == "Has" ? [target] : []);
        return clause;
    }

    private string Count(Thing subject, int depth)
    {
        var counted = Fresh(subject);
        return $"count of ({counted.Name} where {Where(subject, counted, depth)})";
    }

    private string Where(Thing subject, Thing member, int depth) => random.Next(6) switch
    {
        0 => Local(() => Clause(member, -1)),
        1 when Fresh(member) is var middle => $"{member.Name} Has {middle.Name} and {middle.Name} is open",
        _ => $"{subject.Name} Has {member.Name}{Whose(member, depth)}",
    };

    private string Whose(Thing thing, int depth) =>
        random.Next(2) == 0 ? "" : $" whose ({Local(() => Condition(thing, depth - 1))})";

    private string Within(Thing thing) =>
        Neighbours.Keys.Where(kind => Neighbours[kind].Contains(thing.Kind)).ToArray() is [_, ..] kinds && random.Next(2) == 0
        ? $" within {Concept(Pick(kinds))}"
        : "";

    private string Local(Func<string> write)
    {
        var count = _named.Count;
        var text = write();
        _named.RemoveRange(count, _named.Count - count);
        return text;
    }

    private Thing Fresh(Thing neighbour) => new(Concept(Pick(Neighbours[neighbour.Kind])), $"x{++_aliases}");

    private Thing Remember(Thing thing)
    {
        _named.Add(thing);
        return thing;
    }

    private Thing AnyNamed() => _named[random.Next(_named.Count)];

    private string AnyKind() => Pick("Storey", "Space", "Space", "Wall", "Door", "Pipe");

    private string Concept(string kind) => kind switch
    {
        "Space" => Pick("Space", "Space", "Space", "Hall", "BigRoom"),
        "Door" => Pick("Door", "Door", "Door", "Gate"),
        _ => kind,
    };

    private string Text(Thing thing) => $"{thing.Name} its {Pick("Name", "label", "note")}";

    private string Way() => Pick("distance", "distance", "horizontal distance", "vertical net distance");

    private string Reach(Thing thing) => Pick("0", "1", "1.5 m", "2000 mm", $"{thing.Name} its size");

    private string Order() => Pick("=", "!=", "<", "<=", ">", ">=");

    private string Not() => Pick("", "", "not ");

    private string Pick(params string[] options) => options[random.Next(options.Length)];

    /// <summary>An element. Every mention repeats its concept, so that one made outside its scope brings a new element.</summary>
    private sealed record Thing(string Concept, string? Alias = null)
    {
        public string Name => Alias is null ? Concept : $"{Concept} as {Alias}";

        public string Kind => Concept switch { "Hall" or "BigRoom" => "Space", "Gate" => "Door", _ => Concept };
    }
}

namespace RuleCompiler.Bundles.Vocabulary;

/// <summary>The namespaces of the graph. docs/graph.md says what each holds.</summary>
internal static class Namespaces
{
    public const string Rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    public const string Rdfs = "http://www.w3.org/2000/01/rdf-schema#";
    public const string Xsd = "http://www.w3.org/2001/XMLSchema#";
    public const string Owl = "http://www.w3.org/2002/07/owl#";
    public const string Core = "urn:rulecompiler:core:";
    public const string Class = "urn:rulecompiler:class:";
    public const string Attribute = "urn:rulecompiler:attribute:";
    public const string Property = "urn:rulecompiler:property:";
    public const string AnySet = "urn:rulecompiler:any:";
    public const string Fact = "urn:rulecompiler:fact:";
    public const string Relation = "urn:rulecompiler:relation:";
    public const string Gap = "urn:rulecompiler:gap:";
    public const string Derived = "urn:rulecompiler:derived:";
    public const string Near = "urn:rulecompiler:near:";
    public const string Ids = "urn:rulecompiler:ids:";
    public const string Record = "urn:rulecompiler:record:";
    public const string Note = "urn:rulecompiler:note:";
    public const string Evidence = "urn:rulecompiler:evidence:";
    public const string Unit = "urn:rulecompiler:unit:";
    public const string Range = "urn:rulecompiler:range:";
    public const string Element = "urn:rulecompiler:element:";
    public const string Pair = "urn:rulecompiler:pair:";
    public const string StandIn = "urn:rulecompiler:stand-in:";

    public static IReadOnlyList<(string Prefix, string Iri)> Prefixes { get; } =
    [
        ("any", AnySet), ("attr", Attribute), ("derived", Derived), ("evidence", Evidence), ("fact", Fact), ("gap", Gap),
        ("ids", Ids), ("ifc", Class), ("near", Near), ("note", Note), ("owl", Owl), ("prop", Property), ("range", Range),
        ("rc", Core), ("rdf", Rdf), ("rdfs", Rdfs), ("rel", Relation), ("unit", Unit), ("xsd", Xsd),
    ];

    /// <summary>The prefixed name of an IRI in one of these namespaces; any other IRI as it is.</summary>
    public static string Shorten(string iri) =>
        Prefixes.FirstOrDefault(p => iri.StartsWith(p.Iri, StringComparison.Ordinal)) is ({ } prefix, var start)
            ? $"{prefix}:{iri.AsSpan(start.Length)}"
            : iri;

    public static string Expand(string name) =>
        name.Split(':', 2) is [var prefix, var local] && Prefixes.FirstOrDefault(p => p.Prefix == prefix).Iri is { } start
            ? start + local
            : name;
}

using System.Text.RegularExpressions;
using RuleCompiler.Tool.Tests.Support;
using VDS.RDF;

namespace RuleCompiler.Tool.Tests;

/// <summary>On an escalator and a track that lack what the code asks about, as in the cases of the code-ontology paper.</summary>
public sealed partial class VocabularyTests : Workspace
{
    private readonly string _model;
    private readonly string _pack;

    public VocabularyTests()
    {
        _model = Write("metro.ifc", """
            ISO-10303-21;
            HEADER;FILE_SCHEMA(('IFC4X3_ADD2'));ENDSEC;
            DATA;
            #1=IFCTRANSPORTELEMENT('1000000000000000000001',$,'Up',$,$,$,$,$,.ESCALATOR.);
            #2=IFCTRACKELEMENT('1000000000000000000002',$,'Line 1',$,$,$,$,$,$);
            #3=IFCRAILWAYSTATION('1000000000000000000003',$,'Central',$,$,$,$,$,$,'an attribute of its own');
            #4=IFCSPACE('1000000000000000000004',$,'1',$,$,$,$,'Bahnsteig',$,$,$);
            #5=IFCPROPERTYSINGLEVALUE('Step Number',$,IFCCOUNTMEASURE(1),$);
            #6=IFCPROPERTYSINGLEVALUE('Height',$,IFCLENGTHMEASURE(5.),$);
            #7=IFCPROPERTYSET('1000000000000000000007',$,'Other',$,(#5,#6));
            #8=IFCRELDEFINESBYPROPERTIES('1000000000000000000008',$,$,$,(#1),#7);
            ENDSEC;
            END-ISO-10303-21;
            """);
        _pack = WritePack("rail", "Rail", imports: "", rules: """
            Item steps If Escalator its rise <= 6 m Then Escalator its steps >= 2.
            Item life Every TrackElement its life >= 100 year.
            Item station Every RailwayStation its Name contains "station".
            Item platform There is a Platform.
            """);
        Write("rail/map.yaml", """
            classes:
              RailwayStation: { is: Facility }
            concepts:
              Escalator: { is: TransportElement, where: its PredefinedType = "ESCALATOR", uri: "https://example.org/escalator" }
              Platform: { is: Space, where: its LongName contains "platform" }
            properties:
              rise: { of: Escalator, unit: m, from: ["*.Height"] }
              steps: { type: number, from: ["*.StepNumber"] }
              life: { unit: year, from: ["*.DesignedLifetime"] }
            """);
    }

    [Theory]
    [InlineData("Escalator: 1 element\n  rise: 1 of 1\n  steps: 0 of 1, which blocks steps-1\n    Up #1\n")]
    [InlineData("    1 of them has 'Step Number' in 'Other'\n")]
    [InlineData("  life: 0 of 1, which blocks life-1\n    Line 1 #2\n    life is missing: looked in *.DesignedLifetime\n")]
    [InlineData("Platform: matches nothing, in platform-1\n  Space names: \"Bahnsteig\" (1)\n")]
    public void Integrity_says_what_is_lacking_and_what_is_near(string expected)
    {
        var outcome = Rulec("integrity", _model, "--pack", _pack);

        Assert.Contains(expected, outcome.Output, StringComparison.Ordinal);
        Assert.Equal(3, outcome.ExitCode);
    }

    [Fact]
    public void Integrity_counts_each_requirement_of_an_ids_file_and_finds_its_near_misses()
    {
        static string Specification(string entity, string requirements) => $"""
            <specification name="S"><applicability><entity><name><simpleValue>{entity}</simpleValue></name></entity>
            </applicability><requirements>{requirements}</requirements></specification>
            """;
        static string Property(string name, string cardinality = "required") => $"""
            <property cardinality="{cardinality}"><propertySet><simpleValue>Other</simpleValue></propertySet>
            <baseName><simpleValue>{name}</simpleValue></baseName></property>
            """;
        var ids = Write("client.ids", $"""
            <ids xmlns="http://standards.buildingsmart.org/IDS"><specifications>
            {Specification("IFCTRANSPORTELEMENT", Property("Height") + Property("StepNumber") + Property("Cost", "prohibited"))}
            {Specification("IFCDOOR", Property("Height"))}
            </specifications></ids>
            """);

        var outcome = Rulec("integrity", "--pack", ids, _model, "--write-map", PathOf("ours.yaml"));

        Assert.StartsWith("metro.ifc: 1 of 2 needs met in full", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("in a set \"Other\": 0 of 1, which blocks client.1-1", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("1 of them has 'Step Number' in 'Other'", outcome.Output, StringComparison.Ordinal);
        Assert.EndsWith("client.2: matches nothing, in client.2-1, client.2-2\n", outcome.Output, StringComparison.Ordinal);
        Assert.EndsWith("concepts:\nproperties:\n", File.ReadAllText(PathOf("ours.yaml")), StringComparison.Ordinal);
        Assert.Equal(3, outcome.ExitCode);
    }

    [Fact]
    public void What_a_rule_forbids_is_not_lacking() =>
        Assert.Equal(0, Rulec("integrity", House, "-p", Write("a.snl", "Every Space its fireRating not exists.")).ExitCode);

    [Fact]
    public void Integrity_refuses_a_pack_without_rules() => Rulec("integrity", _model, "-p", "Core").ShouldBeRefused("no rules");

    [Fact]
    public void The_starter_map_lets_a_blocked_rule_decide()
    {
        Rulec("integrity", _model, "--pack", _pack, "--write-map", PathOf("ours.yaml"));
        string[] check = ["check", _model, "--pack", _pack, "--only", "steps", "--format", "json"];

        Assert.Equal(["Up"], Rulec(check).NamesWith("unknown"));
        Assert.Equal(["Up"], Rulec([.. check, "--map", PathOf("ours.yaml")]).NamesWith("fail"));
        Rulec("integrity", _model, "--pack", _pack, "--write-map", PathOf("ours.yaml")).ShouldBeRefused("exists");
    }

    [Fact]
    public void A_declared_class_is_read_with_its_parents_attributes()
    {
        var outcome = Rulec("check", _model, "--pack", _pack, "--only", "station", "--format", "json");

        Assert.Equal(["Central"], outcome.NamesWith("fail"));
        Assert.DoesNotContain("IFC0002", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("rail.ttl")]
    [InlineData("rail.owl")]
    public void The_ontology_declares_every_term_that_it_uses(string name)
    {
        Rulec("ontology", _pack, "-o", PathOf(name));
        using var graph = new Graph();
        graph.LoadFromFile(PathOf(name));
        var triples = graph.Triples.Select(each => (S: $"{each.Subject}", P: $"{each.Predicate}", O: $"{each.Object}")).ToList();
        var declared = triples.Where(each => each.P.EndsWith("#type", StringComparison.Ordinal)).Select(each => each.S).ToList();

        Assert.All(
            triples.SelectMany(triple => new[] { triple.S, triple.P, triple.O }).Where(term => OurTerm().IsMatch(term)),
            term => Assert.Contains(term, declared));
        Assert.Contains(
            ("urn:rulecompiler:class:RailwayStation", "http://www.w3.org/2000/01/rdf-schema#subClassOf",
                "urn:rulecompiler:class:Facility"),
            triples);
        Assert.Contains("urn:rulecompiler:class:Root", declared);
        var fixedValues = triples.Where(triple => triple.P.EndsWith("hasValue", StringComparison.Ordinal));
        Assert.Contains(fixedValues, triple => triple.O.StartsWith("ESCALATOR", StringComparison.Ordinal));
        Assert.Contains(triples, triple => triple.O == "https://example.org/escalator");
    }

    [Fact]
    public void The_shipped_packs_are_listed() => Assert.Equal(
        Directory.GetDirectories(Repository.PathOf("rulepacks")).Count(folder => File.Exists(Path.Combine(folder, "pack.yaml"))),
        Rulec("packs").Output.Split('\n').Count(line => line.Contains(" rules ", StringComparison.Ordinal)));

    [GeneratedRegex("^urn:rulecompiler:")]
    private static partial Regex OurTerm();
}

using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Queries.Planning;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Tests.Queries;

public class SparedWorkTests
{
    [Theory]
    [InlineData("(ab|cd)", "xxcdyy", true)]
    [InlineData("(ab|cd)", "xxacyy", false)]
    [InlineData("(ab|cd)", @"ab\nx", false)]
    [InlineData("(ab)|(cd)", "xab", true)]
    [InlineData("(ab)|(cd)", "abx", false)]
    [InlineData("[|)]b", "a|bc", true)]
    [InlineData("(a)x)|(?:(b)", "ax", true)]
    public void A_word_is_sought_in_a_line_as_the_whole_pattern_would_seek_it(string core, string text, bool matches)
    {
        var query = $$"""SELECT ?found { BIND (REGEX("{{text}}", "^(?:[^\\n\\r]*{{core}}[^\\n\\r]*)$") AS ?found) }""";

        Assert.Equal([$"{RdfTerm.OfBoolean(matches)}"], Sparql.Run(Sparql.Empty, query));
    }

    [Fact]
    public void The_doors_of_a_building_are_found_in_steps_that_grow_with_their_number_alone()
    {
        Assert.InRange(StepsToFindDoors(2000), 2000, 12 * StepsToFindDoors(200));
    }

    [Fact]
    public void A_costly_fact_is_not_asked_for_behind_one_that_rules_its_subject_out()
    {
        var builder = new GraphBuilder();
        var graph = new GrowingGraph(builder, () => []);
        List<int> doors = [builder.Iri("urn:t:inner"), builder.Iri("urn:t:outer")];
        List<int> measured = [];
        doors.ForEach(door => builder.Add(door, builder.Iri(Iris.Type), builder.Iri("urn:t:Door")));
        void Write(string fact, IEnumerable<int> asked, Func<int, int> valueOf) =>
            asked.ToList().ForEach(door => builder.Add(door, builder.Iri(fact), valueOf(door)));

        graph.Defer(["urn:t:out"], new(doors, asked => Write("urn:t:out", asked, door => builder.Boolean(door == doors[1]))));
        graph.Defer(["urn:t:far"], new(doors, asked => measured.AddRange(asked)));
        var query = ParsedQuery.Parse(Sparql.Prefixes + """
            SELECT ?door {
              { ?door a :Door . OPTIONAL { ?door :out ?out } FILTER (COALESCE(?out, true)) }
              OPTIONAL { ?door :far ?far }
            }
            """);

        graph.Settle([query], current => (each, attempt) => new QueryEngine(current).Try(each, attempt, default), default);

        Assert.Equal([doors[1]], measured);
    }

    private static long StepsToFindDoors(int count)
    {
        var builder = new GraphBuilder();
        void Add(string subject, string predicate, string @object) =>
            builder.Add(builder.Iri($"urn:t:{subject}"), builder.Iri(predicate), builder.Iri($"urn:t:{@object}"));

        Add("house", Iris.Type, "Building");
        Add("house", "urn:t:part", "storey");
        for (var i = 0; i < count; i++)
        {
            Add($"door{i}", Iris.Type, "Door");
            Add("storey", "urn:t:holds", $"door{i}");
            Add("storey", "urn:t:holds", $"wall{i}");
        }

        var query = ParsedQuery.Parse(
            Sparql.Prefixes + "SELECT ?door { ?b a :Building . ?b :part+/(:holds|:part)+ ?door . ?door a :Door }");
        var limits = QueryLimits.Of(Limits.Default);
        var run = new QueryRun(builder.Build(), new(limits.Regex), limits, default);
        var selection = SelectPlanner.Plan(run, query.Syntax!);
        selection.AppendRows();
        Assert.Equal(count, selection.Rows.Count);
        return run.Steps;
    }
}

using RuleCompiler.Runtime.Queries;

namespace RuleCompiler.Runtime.Tests.Queries;

/// <summary>These queries keep clear of Leviathan's faults. <see cref="ScopingTests"/> covers what it gets wrong.</summary>
public class LeviathanAgreementTests
{
    private const string Rule = """
        SELECT ?door ?verdict ?space ?c1 ?c2 WHERE {
          ?space a :A .
          OPTIONAL { ?space :m ?area1 } OPTIONAL { ?space :n ?area2 }
          BIND (COALESCE(?area1, ?area2, "none") AS ?found)
          BIND (IF(DATATYPE(?found) = unit:m2, xsd:double(STR(?found)), IF(isNumeric(?found), ?found * 1, ?none)) AS ?area)
          BIND (IF(BOUND(?area), IF(?area > 1.00002, "yes", "no"), "unknown") AS ?c1)
          FILTER (?c1 != "no")
          { ?space :p ?door . ?door a :B } UNION { ?space :q ?door }
          OPTIONAL {
            SELECT ?door (MAX(?test) AS ?best) WHERE {
              ?door a :B .
              OPTIONAL { ?door :n ?value }
              BIND (IF(BOUND(?value), IF(?value >= 2, "yes", "no"), "unknown") AS ?test)
            } GROUP BY ?door
          }
          BIND (COALESCE(?best, "unknown") AS ?c2)
          FILTER (?c2 != "yes")
          BIND (IF(?c1 = "yes" && ?c2 = "no", "fail", "unknown") AS ?verdict)
        }
        """;

    [Theory]
    [InlineData(Rule)]
    [InlineData("SELECT ?x ?y ?v { ?x a :A ; :p ?y . ?y a :B . ?y :n ?v , '1'^^xsd:double }")]
    [InlineData("SELECT ?x { ?x :p ?x }")]
    [InlineData("SELECT ?x ?y { ?x :n ?v . ?y :n ?v . FILTER (?x != ?y && ?v > 1) }")]
    [InlineData("SELECT DISTINCT ?x { ?x :p ?y . ?y :q ?z }")]
    [InlineData("SELECT ?x ?y { ?x :p/^:q ?y }")]
    [InlineData("SELECT DISTINCT ?x ?y { ?x (:p|^:q)/:n ?y }")]
    [InlineData("SELECT DISTINCT ?y { :e1 :p+ ?y . FILTER (?y != :e1) }")]
    [InlineData("SELECT ?x ?v { ?x a :A . OPTIONAL { ?x :p ?y . ?y :n ?v . FILTER (?v > 1) } }")]
    [InlineData("SELECT ?x { ?x a :A . FILTER NOT EXISTS { ?x :p ?y . ?y a :B } }")]
    [InlineData("SELECT ?x { ?x a :A . FILTER EXISTS { ?x :p ?y } }")]
    [InlineData(@"SELECT ?x { ?x :s ?s . FILTER (LCASE(REPLACE(?s, '^\\s+|\\s+$', '')) = 'bed') }")]
    [InlineData("SELECT ?x { ?x :s ?s . FILTER (CONTAINS(LCASE(?s), 'room') || REGEX(?s, '^h', 'i')) }")]
    [InlineData("SELECT ?x (COUNT(DISTINCT ?y) AS ?c) (SUM(?v) AS ?t) (MIN(?v) AS ?m) { ?x :p ?y . ?y :n ?v } GROUP BY ?x")]
    [InlineData("""
        SELECT ?x ?c {
          ?x :s ?s . BIND (STRLEN(?s) AS ?key)
          { SELECT ?key (COUNT(?y) AS ?c) { ?y :s ?t . BIND (STRLEN(?t) AS ?key) } GROUP BY ?key }
        }
        """)]
    public void The_executor_gives_the_rows_that_leviathan_gives(string query)
    {
        var rows = 0;
        for (var seed = 0; seed < 10; seed++)
        {
            var graph = Sparql.RandomGraph(seed, size: 14);
            var expected = Sparql.Rows(new LeviathanEngine(graph).Select(Sparql.Prefixes + query));
            Assert.Equal(expected, Sparql.Run(graph, query));
            rows += expected.Length;
        }

        Assert.NotEqual(0, rows);
    }
}

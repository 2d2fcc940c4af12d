using System.Text.RegularExpressions;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Tests.Queries;

public partial class DamagedQueryTests
{
    private const string EveryFunction = """
        SELECT DISTINCT ?x (MIN(?a) AS ?least) (SUM(DISTINCT ABS(ROUND(-?n / 2.5e0))) AS ?total) WHERE {
          ?x a :A ; :s ?s , ?t . OPTIONAL { ?x :m ?m } ?x (:p/^:q)+|:n ?n .
          BIND (IF(DATATYPE(?m) = unit:m2, xsd:double(STR(?m)), COALESCE(?n * 1, "1"^^xsd:double)) AS ?a)
          FILTER (REGEX(LCASE(REPLACE(?s, "^\\s+|(\\S)$", "$1")), "^[a-z\u00e4].*", "i") || ?t NOT IN ("Hall", 'Bed'))
          FILTER (!sameTerm(?s, ?x) && isIRI(?x) && STRLEN(CONCAT(?s, "\n")) >= 1 && !STRENDS(?s, "x")) # comment
        } GROUP BY ?x LIMIT 5
        """;

    private static readonly Mutator Mutator = new(Words(), "(", "{", "!(", "OPTIONAL {", "FILTER EXISTS {", "\"", ":p/");
    private static readonly QueryLimits Short = new(TimeSpan.FromMilliseconds(200), TimeSpan.FromMilliseconds(200));

    [Fact]
    public void A_damaged_query_runs_or_is_refused()
    {
        var (ran, refused) = (0, 0);
        foreach (var seed in Mutator.Seeds())
        {
            var original = seed % 2 == 0 ? EveryFunction : new RandomQuery(seed).Write();
            var query = Sparql.Prefixes + Mutator.Mutate(original, new(seed));
            var engine = new QueryEngine(Sparql.RandomGraph(seed, size: 4), Short);
            var failure = Record.Exception(() => Sparql.Rows(engine.Select(query)));
            Assert.True(failure is null or RuleCompilerException, $"seed {seed}: {failure}");
            (ran, refused) = failure is null ? (ran + 1, refused) : (ran, refused + 1);
        }

        Assert.NotEqual(0, ran);
        Assert.NotEqual(0, refused);
    }

    [GeneratedRegex(@"[?:]?\w+")]
    private static partial Regex Words();
}

using System.Text.Json;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Checker.Endpoints;

/// <summary>The answer to a SELECT query, from SPARQL's JSON format.</summary>
internal sealed record SparqlResults(IReadOnlyList<string> Columns, List<RdfTerm[]> Rows)
{
    public const string MediaType = "application/sparql-results+json";

    /// <summary>Null if the bytes are anything else, or were cut short.</summary>
    public static SparqlResults? Parse(byte[] body)
    {
        try
        {
            // Unlike the overload for bytes, this one takes a byte-order mark.
            using var json = JsonDocument.Parse(new MemoryStream(body));
            var variables = json.RootElement.GetProperty("head").GetProperty("vars").EnumerateArray();
            var solutions = json.RootElement.GetProperty("results").GetProperty("bindings").EnumerateArray();
            var columns = variables.Select(name => name.GetString() ?? "").ToArray();
            return new(columns, [.. solutions.Select(solution => Array.ConvertAll(columns, name => TermOf(solution, name)))]);
        }
        catch (Exception e) when (e is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return null;
        }
    }

    private static RdfTerm TermOf(JsonElement solution, string variable)
    {
        if (!solution.TryGetProperty(variable, out var term))
        {
            return default;
        }

        var value = term.GetProperty("value").GetString() ?? "";
        var datatype = term.TryGetProperty("datatype", out var iri) ? iri.GetString() : null;
        return term.GetProperty("type").GetString() is "uri" or "bnode"
            ? RdfTerm.OfIri(value)
            : RdfTerm.OfLiteral(value, datatype ?? Iris.XsdString);
    }
}

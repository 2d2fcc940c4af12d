using System.Runtime.CompilerServices;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries;

/// <summary>A query made ready ahead of time, to run on any graph and from any thread.</summary>
internal sealed class ParsedQuery
{
    private static readonly ConditionalWeakTable<string, ParsedQuery> Known = [];

    private ParsedQuery(string text, SelectQuery? syntax, string? whyOutsideSubset)
    {
        Text = text;
        Syntax = syntax;
        WhyOutsideSubset = whyOutsideSubset;
    }

    public string Text { get; }

    /// <summary>Null if the query is left to Leviathan.</summary>
    public SelectQuery? Syntax { get; }

    /// <summary>The line and the construct that the executor does not take, or null if it takes the query.</summary>
    public string? WhyOutsideSubset { get; }

    /// <summary>Parses a string once for as long as it lives, so a bundle's queries are parsed once for all models.</summary>
    public static ParsedQuery Of(string sparql) => Known.GetValue(sparql, Parse);

    public static ParsedQuery Parse(string sparql)
    {
        try
        {
            return new(sparql, SparqlParser.Parse(sparql), null);
        }
        catch (OutsideSubsetException e)
        {
            return new(sparql, null, e.Message);
        }
        catch (InsufficientExecutionStackException e)
        {
            throw QueryLimits.TooDeep(e);
        }
    }
}

namespace RuleCompiler.Runtime.Queries.Syntax;

/// <summary>The executor does not take this query. dotNetRDF then runs it, or says what is wrong with it.</summary>
internal sealed class OutsideSubsetException(string reason) : Exception(reason);

using System.Globalization;
using System.Runtime.CompilerServices;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Runtime.Queries.Syntax;

/// <summary>Parses the subset of SPARQL 1.1 that the executor runs. This part reads queries and graph patterns.</summary>
internal sealed partial class SparqlParser
{
    private readonly SparqlLexer _tokens;
    private readonly Dictionary<string, string> _prefixes = [];
    private SlotTable _slots = new();

    private SparqlParser(string sparql) => _tokens = new(sparql);

    /// <exception cref="OutsideSubsetException">The text is other SPARQL, or not SPARQL.</exception>
    public static SelectQuery Parse(string sparql) => new SparqlParser(sparql).ParseQuery();

    private SelectQuery ParseQuery()
    {
        while (_tokens.Accept("PREFIX"))
        {
            _prefixes[_tokens.Take(TokenKind.PrefixedName)] = _tokens.Take(TokenKind.Iri);
        }

        var query = ParseSelect();
        _tokens.Take(TokenKind.End);
        return query;
    }

    private SelectQuery ParseSelect()
    {
        _tokens.Expect("SELECT");
        var distinct = _tokens.Accept("DISTINCT");
        var aggregates = _liftedAggregates = [];
        var columns = new List<Column>();
        do
        {
            columns.Add(ParseColumn());
        }
        while (!_tokens.Accept("WHERE") && !_tokens.Is("{"));

        _liftedAggregates = null;
        var where = ParseGroup();

        // Aggregates without GROUP BY make one group, which has no keys.
        SlotSet? impliedKeys = aggregates.Count > 0 ? new SlotSet() : null;
        var keys = _tokens.Accept("GROUP") ? ParseKeys() : impliedKeys;
        int? limit = _tokens.Accept("LIMIT") ? ParseLimit() : null;
        var query = new SelectQuery(_slots, columns, distinct, where, keys, aggregates, limit);
        CheckColumns(query);
        return query;
    }

    private Column ParseColumn()
    {
        var (value, name) = _tokens.Is("(") ? ParseAssignment() : (null, _tokens.Take(TokenKind.Variable));
        return new(name, _slots.Named(name), value);
    }

    private (QueryExpression Value, string Name) ParseAssignment()
    {
        _tokens.Expect("(");
        var value = ParseExpression();
        _tokens.Expect("AS");
        var name = _tokens.Take(TokenKind.Variable);
        _tokens.Expect(")");
        return (value, name);
    }

    private SlotSet ParseKeys()
    {
        _tokens.Expect("BY");
        SlotSet keys = default;
        do
        {
            keys |= SlotSet.Of(_slots.Named(_tokens.Take(TokenKind.Variable)));
        }
        while (_tokens.Kind == TokenKind.Variable);
        return keys;
    }

    private int ParseLimit() =>
        int.TryParse(_tokens.Take(TokenKind.Number), NumberStyles.None, CultureInfo.InvariantCulture, out var limit)
            ? limit
            : throw _tokens.Refuse("the limit is not a small whole number");

    private void CheckColumns(SelectQuery query)
    {
        var readable = query.Keys | _slots.Constants;
        foreach (var aggregate in query.Aggregates)
        {
            readable |= SlotSet.Of(aggregate.Slot);
        }

        SlotSet selected = default;
        foreach (var (name, slot, value) in query.Columns)
        {
            if (selected.Contains(slot) || (value is not null && query.Where.Possible.Contains(slot)))
            {
                throw _tokens.Refuse($"?{name} is already in use");
            }

            if ((value?.Mentioned ?? SlotSet.Of(slot)) - readable - selected is { IsEmpty: false })
            {
                throw _tokens.Refuse($"?{name} is neither grouped nor aggregated");
            }

            selected |= SlotSet.Of(slot);
        }
    }

    private GroupPattern ParseGroup()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        _tokens.Expect("{");
        var elements = new List<GraphPattern>();
        var filters = new List<QueryExpression>();
        if (_tokens.Is("SELECT"))
        {
            elements.Add(ParseSubquery());
            _tokens.Expect("}");
            return new(elements, filters);
        }

        while (!_tokens.Accept("}"))
        {
            if (_tokens.Accept("FILTER"))
            {
                var condition = ParsePrimary();
                filters.AddRange(condition is CallExpression { Function: Function.And } all ? all.Arguments : [condition]);
            }
            else if (_tokens.Accept("OPTIONAL"))
            {
                elements.Add(new OptionalPattern(ParseGroup()));
            }
            else if (_tokens.Accept("BIND"))
            {
                elements.Add(ParseBind(elements));
            }
            else if (_tokens.Is("{"))
            {
                elements.Add(ParseGroupOrUnion());
            }
            else
            {
                ParseTriples(elements);
            }

            _tokens.Accept(".");
        }

        return new(elements, filters);
    }

    private SubqueryPattern ParseSubquery()
    {
        var outer = _slots;
        _slots = new();
        var query = ParseSelect();
        _slots = outer;
        var outerSlots = new int[query.Columns.Count];
        for (var column = 0; column < outerSlots.Length; column++)
        {
            outerSlots[column] = _slots.Named(query.Columns[column].Name);
        }

        return new(query, outerSlots);
    }

    private BindPattern ParseBind(List<GraphPattern> earlier)
    {
        var (value, name) = ParseAssignment();
        var slot = _slots.Named(name);
        return earlier.Exists(element => element.Possible.Contains(slot))
            ? throw _tokens.Refuse($"?{name} is already in use")
            : new(value, slot);
    }

    private GraphPattern ParseGroupOrUnion()
    {
        List<GroupPattern> branches = [ParseGroup()];
        while (_tokens.Accept("UNION"))
        {
            branches.Add(ParseGroup());
        }

        return branches is [var only] ? only : new UnionPattern(branches);
    }

    private void ParseTriples(List<GraphPattern> elements)
    {
        var subject = ParseNode();
        do
        {
            var path = ParsePath();
            do
            {
                elements.Add(new TriplePattern(subject, path, ParseNode()));
            }
            while (_tokens.Accept(","));
        }
        while (_tokens.Accept(";"));

        if (_tokens.Kind != TokenKind.Symbol)
        {
            throw _tokens.Unexpected();
        }
    }

    private int ParseNode() =>
        _tokens.Kind == TokenKind.Variable ? _slots.Named(_tokens.Take()) : _slots.Holding(ParseConstant());

    private QueryPath ParsePath()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var path = ParsePathSequence();
        return _tokens.Accept("|") ? new AlternativePath(path, ParsePath()) : path;
    }

    private QueryPath ParsePathSequence()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var path = _tokens.Accept("^") ? ParsePathStep().Reverse() : ParsePathStep();
        return _tokens.Accept("/") ? new SequencePath(path, ParsePathSequence()) : path;
    }

    private QueryPath ParsePathStep()
    {
        QueryPath path;
        if (_tokens.Accept("("))
        {
            path = ParsePath();
            _tokens.Expect(")");
        }
        else
        {
            path = new PredicatePath(_tokens.Accept("a") ? Iris.Type : ParseIri());
        }

        return _tokens.Accept("+") ? new OneOrMorePath(path) : path;
    }

    private string ParseIri()
    {
        if (_tokens.Kind == TokenKind.Iri)
        {
            return _tokens.Take();
        }

        var name = _tokens.Take(TokenKind.PrefixedName);
        var local = name.IndexOf(':', StringComparison.Ordinal) + 1;
        return _prefixes.TryGetValue(name[..local], out var space)
            ? string.Concat(space, name.AsSpan(local))
            : throw _tokens.Refuse($"the prefix of {name} is not declared");
    }
}

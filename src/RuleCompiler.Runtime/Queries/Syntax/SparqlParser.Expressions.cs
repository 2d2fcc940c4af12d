using System.Runtime.CompilerServices;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Runtime.Queries;

internal sealed partial class SparqlParser
{
    // Null wherever SPARQL allows no aggregate.
    private List<Aggregate>? _liftedAggregates;

    private static (Function Function, int Fewest, int Most)? BuiltIn(string keyword) => keyword switch
    {
        "IF" => (Function.If, 3, 3),
        "COALESCE" => (Function.Coalesce, 0, int.MaxValue),
        "BOUND" => (Function.Bound, 1, 1),
        "SAMETERM" => (Function.SameTerm, 2, 2),
        "ABS" => (Function.Abs, 1, 1),
        "ROUND" => (Function.Round, 1, 1),
        "STRLEN" => (Function.Length, 1, 1),
        "DATATYPE" => (Function.Datatype, 1, 1),
        "ISNUMERIC" => (Function.IsNumeric, 1, 1),
        "ISIRI" or "ISURI" => (Function.IsIri, 1, 1),
        "ISLITERAL" => (Function.IsLiteral, 1, 1),
        "STR" => (Function.Str, 1, 1),
        "CONCAT" => (Function.Concat, 0, int.MaxValue),
        "LCASE" => (Function.LowerCase, 1, 1),
        "REPLACE" => (Function.Replace, 3, 4),
        "CONTAINS" => (Function.Contains, 2, 2),
        "STRSTARTS" => (Function.StartsWith, 2, 2),
        "STRENDS" => (Function.EndsWith, 2, 2),
        "REGEX" => (Function.Regex, 2, 3),
        _ => null,
    };

    private Expression ParseExpression()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return ParseChain("||", Function.Or, static parser => parser.ParseConjunction());
    }

    private Expression ParseConjunction() => ParseChain("&&", Function.And, static parser => parser.ParseComparison());

    private Expression ParseChain(string symbol, Function function, Func<SparqlParser, Expression> parseOperand)
    {
        var first = parseOperand(this);
        if (!_tokens.Is(symbol))
        {
            return first;
        }

        List<Expression> operands = [first];
        while (_tokens.Accept(symbol))
        {
            operands.Add(parseOperand(this));
        }

        return new Call(function, [.. operands]);
    }

    private Expression ParseComparison()
    {
        var left = ParseSum();
        if (_tokens.Kind != TokenKind.Symbol || _tokens.Text is not ("=" or "!=" or "<" or "<=" or ">" or ">=" or "IN" or "NOT"))
        {
            return left;
        }

        return _tokens.Take() switch
        {
            "=" => new Call(Function.Equal, left, ParseSum()),
            "!=" => new Call(Function.Not, new Call(Function.Equal, left, ParseSum())),
            "<" => new Call(Function.Less, left, ParseSum()),
            "<=" => new Call(Function.LessOrEqual, left, ParseSum()),
            ">" => new Call(Function.Greater, left, ParseSum()),
            ">=" => new Call(Function.GreaterOrEqual, left, ParseSum()),
            "IN" => new Call(Function.In, [left, .. ParseArguments()]),
            _ when _tokens.Accept("IN") => new Call(Function.Not, new Call(Function.In, [left, .. ParseArguments()])),
            _ => throw _tokens.Unexpected(),
        };
    }

    private Expression ParseSum()
    {
        var sum = ParseProduct();
        while (_tokens.Is("+") || _tokens.Is("-"))
        {
            sum = new Call(_tokens.Take() == "+" ? Function.Add : Function.Subtract, sum, ParseProduct());
        }

        return sum;
    }

    private Expression ParseProduct()
    {
        var product = ParseUnary();
        while (_tokens.Is("*") || _tokens.Is("/"))
        {
            product = new Call(_tokens.Take() == "*" ? Function.Multiply : Function.Divide, product, ParseUnary());
        }

        return product;
    }

    private Expression ParseUnary() =>
        _tokens.Accept("!") ? new Call(Function.Not, ParsePrimary())
        : _tokens.Accept("-") ? new Call(Function.Subtract, new Constant(RdfTerm.OfNumber(0)), ParsePrimary())
        : _tokens.Accept("+") ? new Call(Function.Add, new Constant(RdfTerm.OfNumber(0)), ParsePrimary())
        : ParsePrimary();

    private Expression ParsePrimary()
    {
        if (_tokens.Kind == TokenKind.Variable)
        {
            return new Variable(_slots.Named(_tokens.Take()));
        }

        if (_tokens.Accept("("))
        {
            var inner = ParseExpression();
            _tokens.Expect(")");
            return inner;
        }

        if (_tokens.Kind == TokenKind.Symbol && _tokens.Text is not ("TRUE" or "FALSE"))
        {
            return ParseKeywordCall();
        }

        var constant = ParseConstant();
        return constant.Term is { Form: TermForm.Iri, Text: Iris.XsdDouble } && _tokens.Is("(")
            ? ParseCall(Function.ToDouble, 1, 1)
            : constant;
    }

    private Expression ParseKeywordCall() => _tokens.Take() switch
    {
        var keyword when BuiltIn(keyword) is var (function, fewest, most) => ParseCall(function, fewest, most),
        "EXISTS" => ParseExists(),
        "NOT" when _tokens.Accept("EXISTS") => new Call(Function.Not, ParseExists()),
        "COUNT" => ParseAggregate(AggregateFunction.Count),
        "SUM" => ParseAggregate(AggregateFunction.Sum),
        "MIN" => ParseAggregate(AggregateFunction.Min),
        "MAX" => ParseAggregate(AggregateFunction.Max),
        var other => throw _tokens.Refuse($"unexpected '{other}'"),
    };

    private Call ParseCall(Function function, int fewest, int most)
    {
        var arguments = ParseArguments();
        return arguments.Count >= fewest && arguments.Count <= most && (function != Function.Bound || arguments[0] is Variable)
            ? new(function, [.. arguments])
            : throw _tokens.Refuse($"{function} has the wrong arguments");
    }

    private List<Expression> ParseArguments()
    {
        _tokens.Expect("(");
        var arguments = new List<Expression>();
        while (!_tokens.Accept(")"))
        {
            if (arguments.Count > 0)
            {
                _tokens.Expect(",");
            }

            arguments.Add(ParseExpression());
        }

        return arguments;
    }

    private Exists ParseExists()
    {
        var aggregates = _liftedAggregates;
        _liftedAggregates = null;
        var body = ParseGroup();
        _liftedAggregates = aggregates;
        return new(body);
    }

    private Variable ParseAggregate(AggregateFunction function)
    {
        var aggregates = _liftedAggregates ?? throw _tokens.Refuse("an aggregate is out of place");
        _liftedAggregates = null;
        _tokens.Expect("(");
        var distinct = _tokens.Accept("DISTINCT");
        var countsRows = function == AggregateFunction.Count && !distinct && _tokens.Accept("*");
        var argument = countsRows ? new Constant(RdfTerm.OfBoolean(true)) : ParseExpression();
        _tokens.Expect(")");
        _liftedAggregates = aggregates;
        aggregates.Add(new(function, distinct, argument, _slots.Unnamed()));
        return new(aggregates[^1].Slot);
    }

    private Constant ParseConstant() => new(_tokens.Kind switch
    {
        TokenKind.String => RdfTerm.OfLiteral(_tokens.Take(), _tokens.Accept("^^") ? ParseIri() : Iris.XsdString),
        TokenKind.Number => RdfTerm.OfLiteral(_tokens.Take(), Iris.XsdDouble),
        TokenKind.Symbol when _tokens.Accept("-") => RdfTerm.OfLiteral("-" + _tokens.Take(TokenKind.Number), Iris.XsdDouble),
        TokenKind.Symbol when _tokens.Text is "TRUE" or "FALSE" => RdfTerm.OfBoolean(_tokens.Take() == "TRUE"),
        _ => RdfTerm.OfIri(ParseIri()),
    });
}

using System.Runtime.CompilerServices;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Queries.Syntax;

internal sealed partial class SparqlParser
{
    // Null wherever SPARQL allows no aggregate.
    private List<AggregateCall>? _liftedAggregates;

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

    private QueryExpression ParseExpression()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return ParseChain("||", Function.Or, static parser => parser.ParseConjunction());
    }

    private QueryExpression ParseConjunction() => ParseChain("&&", Function.And, static parser => parser.ParseComparison());

    private QueryExpression ParseChain(string symbol, Function function, Func<SparqlParser, QueryExpression> parseOperand)
    {
        var first = parseOperand(this);
        if (!_tokens.Is(symbol))
        {
            return first;
        }

        List<QueryExpression> operands = [first];
        while (_tokens.Accept(symbol))
        {
            operands.Add(parseOperand(this));
        }

        return new CallExpression(function, [.. operands]);
    }

    private QueryExpression ParseComparison()
    {
        var left = ParseSum();
        if (_tokens.Kind != TokenKind.Symbol || _tokens.Text is not ("=" or "!=" or "<" or "<=" or ">" or ">=" or "IN" or "NOT"))
        {
            return left;
        }

        return _tokens.Take() switch
        {
            "=" => new CallExpression(Function.Equal, left, ParseSum()),
            "!=" => new CallExpression(Function.Not, new CallExpression(Function.Equal, left, ParseSum())),
            "<" => new CallExpression(Function.Less, left, ParseSum()),
            "<=" => new CallExpression(Function.LessOrEqual, left, ParseSum()),
            ">" => new CallExpression(Function.Greater, left, ParseSum()),
            ">=" => new CallExpression(Function.GreaterOrEqual, left, ParseSum()),
            "IN" => new CallExpression(Function.In, [left, .. ParseArguments()]),
            _ when _tokens.Accept("IN") =>
                new CallExpression(Function.Not, new CallExpression(Function.In, [left, .. ParseArguments()])),
            _ => throw _tokens.Unexpected(),
        };
    }

    private QueryExpression ParseSum()
    {
        var sum = ParseProduct();
        while (_tokens.Is("+") || _tokens.Is("-"))
        {
            sum = new CallExpression(_tokens.Take() == "+" ? Function.Add : Function.Subtract, sum, ParseProduct());
        }

        return sum;
    }

    private QueryExpression ParseProduct()
    {
        var product = ParseUnary();
        while (_tokens.Is("*") || _tokens.Is("/"))
        {
            product = new CallExpression(_tokens.Take() == "*" ? Function.Multiply : Function.Divide, product, ParseUnary());
        }

        return product;
    }

    private QueryExpression ParseUnary()
    {
        if (_tokens.Accept("!"))
        {
            return new CallExpression(Function.Not, ParsePrimary());
        }

        if (_tokens.Accept("-"))
        {
            return Signed(Function.Subtract);
        }

        return _tokens.Accept("+") ? Signed(Function.Add) : ParsePrimary();
    }

    private CallExpression Signed(Function sign) => new(sign, new ConstantExpression(RdfTerm.OfNumber(0)), ParsePrimary());

    private QueryExpression ParsePrimary()
    {
        if (_tokens.Kind == TokenKind.Variable)
        {
            return new VariableExpression(_slots.Named(_tokens.Take()));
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

    private QueryExpression ParseKeywordCall() => _tokens.Take() switch
    {
        var keyword when BuiltIn(keyword) is var (function, fewest, most) => ParseCall(function, fewest, most),
        "EXISTS" => ParseExists(),
        "NOT" when _tokens.Accept("EXISTS") => new CallExpression(Function.Not, ParseExists()),
        "COUNT" => ParseAggregate(SetFunction.Count),
        "SUM" => ParseAggregate(SetFunction.Sum),
        "MIN" => ParseAggregate(SetFunction.Min),
        "MAX" => ParseAggregate(SetFunction.Max),
        var other => throw _tokens.Refuse($"unexpected '{other}'"),
    };

    private CallExpression ParseCall(Function function, int fewest, int most)
    {
        var arguments = ParseArguments();
        var hasRightCount = arguments.Count >= fewest && arguments.Count <= most;
        return hasRightCount && (function != Function.Bound || arguments[0] is VariableExpression)
            ? new(function, [.. arguments])
            : throw _tokens.Refuse($"{function} has the wrong arguments");
    }

    private List<QueryExpression> ParseArguments()
    {
        _tokens.Expect("(");
        var arguments = new List<QueryExpression>();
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

    private ExistsExpression ParseExists()
    {
        var aggregates = _liftedAggregates;
        _liftedAggregates = null;
        var body = ParseGroup();
        _liftedAggregates = aggregates;
        return new(body);
    }

    private VariableExpression ParseAggregate(SetFunction function)
    {
        var aggregates = _liftedAggregates ?? throw _tokens.Refuse("an aggregate is out of place");
        _liftedAggregates = null;
        _tokens.Expect("(");
        var distinct = _tokens.Accept("DISTINCT");
        var countsRows = function == SetFunction.Count && !distinct && _tokens.Accept("*");
        var argument = countsRows ? new ConstantExpression(RdfTerm.OfBoolean(true)) : ParseExpression();
        _tokens.Expect(")");
        _liftedAggregates = aggregates;
        aggregates.Add(new(function, distinct, argument, _slots.Unnamed()));
        return new(aggregates[^1].Slot);
    }

    private ConstantExpression ParseConstant() => new(_tokens.Kind switch
    {
        TokenKind.String => RdfTerm.OfLiteral(_tokens.Take(), _tokens.Accept("^^") ? ParseIri() : Iris.XsdString),
        TokenKind.Number => RdfTerm.OfLiteral(_tokens.Take(), Iris.XsdDouble),
        TokenKind.Symbol when _tokens.Accept("-") => RdfTerm.OfLiteral("-" + _tokens.Take(TokenKind.Number), Iris.XsdDouble),
        TokenKind.Symbol when _tokens.Text is "TRUE" or "FALSE" => RdfTerm.OfBoolean(_tokens.Take() == "TRUE"),
        _ => RdfTerm.OfIri(ParseIri()),
    });
}

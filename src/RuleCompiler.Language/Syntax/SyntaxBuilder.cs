using System.Diagnostics;
using System.Globalization;
using System.Text;
using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;
using static RuleCompiler.Language.Syntax.Generated.SnlParser;

namespace RuleCompiler.Language.Syntax;

/// <summary>Turns the parse tree of one statement into syntax records, so that no later stage knows of ANTLR.</summary>
/// <remarks>It adds the place of each node to <c>spans</c>, from which the <see cref="SyntaxTree"/> is built.</remarks>
internal sealed class SyntaxBuilder(Fragment fragment, List<IToken> tokens, List<NodeSpan> spans, DiagnosticBag diagnostics)
{
    private const int InchesInFoot = 12;

    private readonly Lexeme[] _lexemes =
        [.. tokens.Select(token => new Lexeme(token.Text, token.StartIndex, TokenKinds.IsName(token.Type)))];

    public StatementSyntax Statement(StatementContext context) => context switch
    {
        ItemHeaderContext c => Item(c),
        TemplateHeaderContext c => new TemplateSyntax(NameOf(c.name(0)), [.. c.name().Skip(1).Select(NameOf)], []),
        ApplyContext c => new ApplySyntax(Excerpt(c), NameOf(c.name()), [.. c.argument().Select(Argument)]),
        EveryContext c =>
            new EverySyntax(Excerpt(c), Term(c.term()), Whose(c.whose()), Condition(c.condition()), Unless(c.unless())),
        ConditionalContext c =>
            new IfSyntax(Excerpt(c), Condition(c.condition(0)), Condition(c.condition(1)), Unless(c.unless())),
        ExistenceContext c => new ExistenceSyntax(
            Excerpt(c), (c.NO() ?? c.THERE_IS_NO()) is not null, Term(c.term()), Whose(c.whose()),
            Optional(c.condition()), Unless(c.unless())),
        _ => throw new UnreachableException(),
    };

    public ConditionSyntax Condition(ConditionContext context) => context.conjunction() is [var only]
        ? Conjunction(only)
        : Note(SyntaxKind.Condition, context, new OrSyntax(Excerpt(context), [.. context.conjunction().Select(Conjunction)]));

    public ExpressionSyntax Expression(ExpressionContext context)
    {
        var sum = Chain(context.product(), context._operators, Product);
        if (context.rounding() is not { } rounding)
        {
            return sum;
        }

        var step = rounding.step is null ? null : Factor(rounding.step);
        var isUp = NameOf(rounding.direction).Is("up");
        return Note(SyntaxKind.Expression, context, new RoundingSyntax(Excerpt(context), sum, isUp, step));
    }

    private ItemSyntax Item(ItemHeaderContext context)
    {
        var words = context.NAME().Select(word => NameOf(word.Symbol)).ToList();
        if (words.Find(word => !word.Is("error") && !word.Is("warning")) is { } unknown)
        {
            diagnostics.Add(FileDiagnostics.UnknownSeverity(unknown.Location, unknown.Text));
        }

        var text = string.Join(' ', context.TEXT().Select(part => Unquote(part.GetText())));
        var severity = words.Exists(word => word.Is("warning")) ? Severity.Warning : Severity.Error;
        return new(NameOf(context.ID().Symbol), text.Length > 0 ? text : null, severity, []);
    }

    private ExpressionSyntax Argument(ArgumentContext context) => context.OPERATOR() is { } symbol
        ? Note(SyntaxKind.Expression, context, new WordSyntax(Excerpt(context), NameOf(symbol.Symbol)))
        : Expression(context.expression());

    private ConditionSyntax Conjunction(ConjunctionContext context) => context.unary() is [var only]
        ? Unary(only)
        : Note(SyntaxKind.Condition, context, new AndSyntax(Excerpt(context), [.. context.unary().Select(Unary)]));

    private ConditionSyntax Unary(UnaryContext context) => context is BracketedConditionContext brackets
        ? Note(SyntaxKind.Brackets, context, Condition(brackets.condition()))
        : Note(SyntaxKind.Condition, context, Clause(context));

    private ConditionSyntax Clause(UnaryContext context) => context switch
    {
        NegationContext c => new NotSyntax(Excerpt(c), Unary(c.unary())),
        RelationContext c => new RelationSyntax(
            Excerpt(c), Subject(c.subject), (c.NOT() is null) != (c.NO() is null), NameOf(c.verb),
            Bound(c.bound()), Term(c.target), Whose(c.whose()))
        {
            Depth = c.depth() is { } depth ? Expression(depth.expression()) : null,
        },
        DuplicateContext c => new RelationSyntax(
            Excerpt(c), Subject(c.subject), c.NOT() is not null, NameOf(c.DUPLICATE().Symbol) with { Text = "isDuplicateOf" },
            Bound: null, Term(c.target), Whose(c.whose())),
        ClearSpaceContext c => new ClearSpaceSyntax(
            Excerpt(c), Subject(c.subject), (c.NOT() is null) != (c.NO() is null), Expression(c.along), Expression(c.away)),
        IsContext c => new IsSyntax(Excerpt(c), Subject(c.term()), c.NOT() is not null, NameOf(c.name())),
        ReferenceContext c => new ReferenceSyntax(Excerpt(c), Subject(c.term()), c.NOT() is not null, NameOf(c.ID().Symbol)),
        ComparisonContext c => Comparison(c, c.expression(), NameOf((c.OPERATOR() ?? c.NAME()).Symbol)),
        ComparisonWithSeveralContext c =>
            Comparison(c, [c.expression(), .. c.values().expression()], NameOf((c.OPERATOR() ?? c.NAME()).Symbol)),
        OneOfContext c => Comparison(c, [c.expression(), .. c.values().expression()], NameOf(c.ONE().Symbol) with { Text = "=" }),
        BetweenContext c => new BetweenSyntax(
            Excerpt(c), Expression(c.expression(0)), c.NOT() is not null,
            Expression(c.expression(1)), Expression(c.expression(2))),
        PresenceContext c => new PresenceSyntax(Excerpt(c), Expression(c.expression()), c.NOT() is not null),
        UniquenessContext c => new UniquenessSyntax(
            Excerpt(c), Expression(c.expression()), c.NOT() is not null, c.name() is { } container ? NameOf(container) : null),
        _ => throw new UnreachableException(),
    };

    private ComparisonSyntax Comparison(UnaryContext context, ExpressionContext[] sides, Name symbol)
    {
        var isNegated = context.GetToken(NOT, 0) is not null;
        return new(Excerpt(context), Expression(sides[0]), isNegated, symbol, [.. sides.Skip(1).Select(Expression)])
        {
            IsOfWords = context.GetToken(WORDS, 0) is not null,
        };
    }

    private CountBoundSyntax? Bound(BoundContext? context)
    {
        if (context is null)
        {
            return null;
        }

        var symbol = context switch
        {
            _ when context.LEAST() is not null => ">=",
            _ when context.MOST() is not null => "<=",
            _ => "=",
        };
        var share = context.share();
        var count = share is null ? Count(context) : Share(share);
        return Note(SyntaxKind.CountBound, context, new CountBoundSyntax(Excerpt(context), symbol, count, share is not null));
    }

    private ExpressionSyntax Share(ShareContext context) => context.unit() is { } unit
        ? new QuantitySyntax(Excerpt(context.Start, unit.Stop), Number(context.Start), NameOf(unit))
        : new WordSyntax(Excerpt(context.name()), NameOf(context.name()));

    private ExpressionSyntax Count(BoundContext context)
    {
        var last = Excerpt(context.Stop, context.Stop);
        if (context.name() is { } name)
        {
            return new WordSyntax(last, NameOf(name));
        }

        return new QuantitySyntax(last, context.ONE() is null ? Number(context.Stop) : 1, Unit: null);
    }

    private ExpressionSyntax Product(ProductContext context) => Chain(context.factor(), context._operators, Factor);

    private ExpressionSyntax Chain<T>(T[] operands, IList<IToken> operators, Func<T, ExpressionSyntax> build)
        where T : ParserRuleContext
    {
        var result = build(operands[0]);
        for (var i = 1; i < operands.Length; i++)
        {
            var symbol = operators[i - 1].Type switch
            {
                PLUS => '+',
                MINUS => '-',
                TIMES => '*',
                SLASH => '/',
                _ => throw new UnreachableException(),
            };
            result = new ArithmeticSyntax(Excerpt(operands[0].Start, operands[i].Stop), result, symbol, build(operands[i]));
            spans.Add(new NodeSpan(SyntaxKind.Expression, result, operands[0].Start.StartIndex, operands[i].Stop.StopIndex + 1));
        }

        return result;
    }

    private ExpressionSyntax Factor(FactorContext context) => context is BracketedExpressionContext brackets
        ? Note(SyntaxKind.Brackets, context, Expression(brackets.expression()))
        : Note(SyntaxKind.Expression, context, Operand(context));

    private ExpressionSyntax Operand(FactorContext context) => context switch
    {
        NegativeContext c when Factor(c.factor()) is var operand => operand is QuantitySyntax quantity
            ? new QuantitySyntax(Excerpt(c), -quantity.Value, quantity.Unit)
            : new NegativeSyntax(Excerpt(c), operand),
        QuantityContext c => new QuantitySyntax(Excerpt(c), Number(c.Start), c.unit() is { } unit ? NameOf(unit) : null),
        MixedNumberContext c =>
            new QuantitySyntax(Excerpt(c), Amount(Tokens(c)), c.unit() is { } unit ? NameOf(unit) : null),
        FeetAndInchesContext c =>
            new QuantitySyntax(Excerpt(c), (Number(c.Start) * InchesInFoot) + Amount(Tokens(c)[2..^1]), NameOf(c.Stop)),
        GradientContext c =>
            new QuantitySyntax(Excerpt(c), 100 * Quotient(c.Start, c.Stop), new Name(Unit.Percent, Excerpt(c).Location)),
        ExtremeContext c => new ExtremeSyntax(Excerpt(c), c.LARGER() is not null, [.. c.expression().Select(Expression)]),
        ChoiceContext c =>
            new ChoiceSyntax(Excerpt(c), Condition(c.condition()), Expression(c.expression(0)), Expression(c.expression(1))),
        TextContext c => new TextSyntax(Excerpt(c), Unquote(c.GetText())),
        DistanceBetweenContext c => new DistanceSyntax(Excerpt(c), Way(c.way()), Term(c.from), Term(c.to)),
        DistanceToContext c => new DistanceSyntax(Excerpt(c), Way(c.way()), Subject(c.from), Term(c.to)),
        RouteContext c => new RouteSyntax(Excerpt(c), Phrase(c), Subject(c.from), Term(c.to)),
        PropertyContext c => new PropertySyntax(Excerpt(c), Subject(c.term()), NameOf(c.name())),
        CountContext c => new CountSyntax(
            Excerpt(c), Term(c.term()), c.name() is { } property ? NameOf(property) : null,
            Whose(c.whose()), Optional(c.condition())),
        AggregateContext c =>
            new AggregateSyntax(Excerpt(c), NameOf(c.Start), Expression(c.expression()), Optional(c.condition())),
        WordContext c => new WordSyntax(Excerpt(c), NameOf(c)),
        _ => throw new UnreachableException(),
    };

    private static ProximityKind Way(WayContext context) => context.Start.Type switch
    {
        HORIZONTAL => ProximityKind.Horizontal,
        VERTICAL => ProximityKind.Vertical,
        _ => ProximityKind.Distance,
    };

    private static string Phrase(RouteContext context) =>
        KeywordPhrases.Spelling(context.REST_OF_PHRASE().Prepend(context.ROUTE()).Select(word => word.Symbol));

    private TermSyntax Term(TermContext context)
    {
        var alias = context.alias is null ? null : NameOf(context.alias);
        return Note(SyntaxKind.Term, context, new TermSyntax(NameOf(context.concept), context.ANOTHER() is not null, alias));
    }

    private TermSyntax? Subject(TermContext? context) => context is null ? null : Term(context);

    private ConditionSyntax? Whose(WhoseContext? context) =>
        context is null ? null : Note(SyntaxKind.Whose, context, Unary(context.unary()));

    private ConditionSyntax? Unless(UnlessContext? context) =>
        context is null ? null : Note(SyntaxKind.Unless, context, Condition(context.condition()));

    private ConditionSyntax? Optional(ConditionContext? context) => context is null ? null : Condition(context);

    private T Note<T>(SyntaxKind kind, ParserRuleContext context, T syntax)
        where T : SyntaxBase
    {
        spans.Add(new NodeSpan(kind, syntax, context.Start.StartIndex, context.Stop.StopIndex + 1));
        return syntax;
    }

    private double Number(IToken token)
    {
        var value = double.Parse(token.Text, CultureInfo.InvariantCulture);
        if (value > Unit.LargestNumber)
        {
            diagnostics.Add(FileDiagnostics.NumberTooLarge(Excerpt(token, token).Location));
        }

        return value;
    }

    /// <summary>A whole number, a fraction, or the two together.</summary>
    private double Amount(IToken[] parts) => parts switch
    {
        [] => 0,
        [var above, { Type: SLASH }, var below] => Quotient(above, below),
        [{ Type: FRACTION } fraction] => char.GetNumericValue(fraction.Text[0]),
        _ => Number(parts[0]) + Amount(parts[1..]),
    };

    private double Quotient(IToken above, IToken below)
    {
        var quotient = Number(above) / Number(below);
        if (quotient is not <= Unit.LargestNumber)
        {
            diagnostics.Add(FileDiagnostics.Unexpected(Excerpt(below, below).Location, below.Text, " It would divide by zero."));
            return 1;
        }

        return quotient;
    }

    /// <summary>The tokens that stand directly in a rule, and not in the rules inside it.</summary>
    private static IToken[] Tokens(ParserRuleContext context) =>
        [.. context.children.OfType<ITerminalNode>().Select(node => node.Symbol)];

    private Name NameOf(ParserRuleContext context) => new Name(context.GetText(), Excerpt(context).Location).WithPlainHyphens();

    private Name NameOf(IToken token) => new Name(token.Text, Excerpt(token, token).Location).WithPlainHyphens();

    private Excerpt Excerpt(ParserRuleContext context) => Excerpt(context.Start, context.Stop);

    private Excerpt Excerpt(IToken first, IToken last) =>
        new(fragment, _lexemes.AsMemory(first.TokenIndex..(last.TokenIndex + 1)));

    /// <summary>
    /// A backslash escapes only a quote or itself, so that patterns such as <c>\d+</c> are written as they are.
    /// </summary>
    private static string Unquote(string quoted)
    {
        var text = new StringBuilder();
        var hasEscapes = quoted[0] is not ('\'' or '‘');
        for (var i = 1; i < quoted.Length - 1; i++)
        {
            var isEscape = (quoted[i], quoted[i + 1]) is ('\\', '"' or '\\' or '“' or '”')
                || (quoted[0], quoted[i]) is ('"', '"');
            var character = quoted[hasEscapes && isEscape ? ++i : i];
            text.Append(character is '\u00A0' or '\u202F' ? ' ' : character);
        }

        return text.ToString();
    }
}

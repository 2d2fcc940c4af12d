using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>Binds a clear space as a yes-or-no fact, whose name holds the two sides.</summary>
internal sealed class ClearSpaceBinder(BindingContext context, Elements elements)
{
    /// <summary>In metres. A side outside these is a slip in the unit.</summary>
    private const double ShortestSide = 0.01, LongestSide = 100;

    private static readonly Dimension Length = new(Length: 1);

    private readonly ExpressionBinder _expressions = new(context, elements);

    public Comparison? Bind(ClearSpaceSyntax syntax, string wording)
    {
        var subject = new ElementBinder(context, elements).Subject(syntax.Subject, syntax.Excerpt);
        var first = _expressions.Bind(syntax.Along);
        var second = _expressions.Bind(syntax.Away);
        if (subject is null || first is null || second is null)
        {
            return null;
        }

        // In "760 by 1220 mm", one unit serves both.
        if (Metres(first.Beside(second, context)) is not { } along || Metres(second.Beside(first, context)) is not { } away)
        {
            return null;
        }

        var name = $"clear space {context.Wording(syntax.Along.Excerpt)} by {context.Wording(syntax.Away.Excerpt)}";
        var source = ValueSource.ClearSpace(along, away);
        var flag = new Property(name, ValueKind.Boolean, Unit.One, [source], CanBeList: false, Default: null, Table: [])
        {
            FollowsHas = true,
        };
        var value = new Side(new PropertyRead(subject.Variable, flag), name, subject.Variable);
        return new(wording, value, Operator.Equal, [new Side(new BooleanConstant(true), "true")], Unit.One);
    }

    private double? Metres(BoundValue? side)
    {
        if (side is null)
        {
            return null;
        }

        var at = context.Blame(side.Location);
        if (side.Term is not NumberConstant { Value: var metres } || side.Dimension != Length)
        {
            context.Report(BindingDiagnostics.SideIsNoFixedLength(at, side.Side.Wording));
            return null;
        }

        if (metres is not (>= ShortestSide and <= LongestSide))
        {
            context.Report(BindingDiagnostics.SideOutOfRange(at, side.Side.Wording, ShortestSide, LongestSide));
            return null;
        }

        return metres;
    }
}

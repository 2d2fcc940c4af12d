using System.Globalization;
using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>
/// Compares two texts by an order. The left one becomes a tag, and the right one two lists of tags: of the ratings for which
/// the test holds, and of those for which it does not. So a query grows with the ratings, and not with their pairs.
/// </summary>
internal sealed class RatingLowering(Group group, RatingOrder order)
{
    public Truth Test(Bounds left, Operator symbol, Bounds right)
    {
        var leftKey = Key(left);
        var rightKey = Key(right);
        if (rightKey is TextLiteral limit)
        {
            Expression IsAmong(bool truth) =>
                Any(order.Keys.Where(key => order.Holds(key, symbol, limit.Value) == truth).Select(key => leftKey.Op("=", key)));

            return new(IsAmong(true), !IsAmong(false));
        }

        string Tags(string limitKey, bool truth) =>
            string.Concat(order.Keys.Where(key => order.Holds(key, symbol, limitKey) == truth).Select(Tag));

        var tag = Translate(leftKey, Tag, "rating tag");
        var holding = Translate(rightKey, key => Tags(key, truth: true), "ratings that hold");
        var failing = Translate(rightKey, key => Tags(key, truth: false), "ratings that fail");
        var isRated = tag.Op("!=", "");
        return new(isRated & new Call("CONTAINS", holding, tag), !(isRated & new Call("CONTAINS", failing, tag)));
    }

    private string Tag(string key) => string.Create(CultureInfo.InvariantCulture, $"({order.IndexOf(key)})");

    private Expression Key(Bounds rating)
    {
        if (rating.Low is TextLiteral literal)
        {
            return RatingOrder.Key(literal.Value);
        }

        var gapped = new Call("REPLACE", rating.Low, RatingOrder.GapInDigits, RatingOrder.KeptGap);
        var key = new Call("LCASE", new Call("REPLACE", gapped, RatingOrder.Ignored, ""));
        return group.Name(If(rating.Known, key, ""), "rating");
    }

    private Var Translate(Expression key, Func<string, string> translate, string label) => group.Name(
        Coalesce([.. order.Keys.Select(known => If(key.Op("=", known), translate(known), QueryContext.Nothing)), ""]), label);
}

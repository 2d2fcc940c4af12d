using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Language.Maps;

/// <summary>The order of the texts of whatever property, parameter or table has a name.</summary>
internal sealed record OrderEntry(Name Name, RatingOrder Order);

/// <summary>Reads one of a map's <c>orders</c>: a chain of ratings, or a list of chains.</summary>
internal static class OrderReader
{
    /// <summary>A query that compares two values lists each pair of them.</summary>
    private const int MostRatings = 1000;

    public static OrderEntry Read(Name name, YamlNode node, DiagnosticBag diagnostics)
    {
        var yaml = new YamlShapes(diagnostics);
        var items = YamlShapes.Items(node);
        List<List<YamlScalar>> chains = [];
        foreach (var chain in items is [YamlList, ..] ? items : [node])
        {
            if (YamlShapes.Items(chain).Count < 2)
            {
                diagnostics.Add(MapDiagnostics.WrongShape(chain.Location, "a list of two or more ratings, the least first,"));
            }

            chains.Add([.. YamlShapes.Items(chain).Select(step => yaml.Scalar(step, "a rating")).OfType<YamlScalar>()]);
        }

        chains.ForEach(chain => chain.RemoveAll(step => Spellings(step).Length == 0));
        if (chains.SelectMany(chain => chain).SelectMany(Spellings).Distinct().Count() > MostRatings)
        {
            diagnostics.Add(TableDiagnostics.TooManyRatings(name.Location, MostRatings));
            return new(name, new RatingOrder([]));
        }

        var order = new RatingOrder([.. chains.Select(chain => chain.ConvertAll(Spellings))]);
        var circular = chains.SelectMany(chain => chain.Zip(chain.Skip(1)))
            .Where(pair => order.Holds(Spellings(pair.First)[0], Operator.Less, Spellings(pair.Second)[0]) != true);
        foreach (var (lesser, greater) in circular.Take(1))
        {
            diagnostics.Add(TableDiagnostics.CircularOrder(greater.Location, lesser.Text, greater.Text));
        }

        return new(name, order);
    }

    private static string[] Spellings(YamlScalar step) =>
        step.Text.Split('=', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}

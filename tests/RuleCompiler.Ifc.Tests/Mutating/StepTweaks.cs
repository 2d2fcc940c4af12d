using System.Text.RegularExpressions;

namespace RuleCompiler.Ifc.Tests.Mutating;

/// <summary>Changes a few values of a model and keeps its syntax, so that the damage reaches the code that uses them.</summary>
internal static partial class StepTweaks
{
    private static readonly string[] Numbers =
    [
        "0.", "-0.", "-1.", "1.", "2", "3", "25", "1000", "2147483647", "-2147483649", "6.2831853", "1.E-5", "1.E-12", "1.E-160",
        "4.9E-324", "1.E5", "9.E11", "-9.E11", "1.E150", "1.7E308", "-1.7E308",
    ];

    private static readonly string[] Oddities = ["$", "*", "()", "(())", "''", ".F.", ".T.", "#999999", "IFCREAL()", "(1.,2.)"];

    public static string Apply(string model, Random random)
    {
        for (var edits = random.Next(1, 7); edits > 0; edits--)
        {
            var tokens = Token().Matches(model);
            var token = tokens[random.Next(tokens.Count)];
            var alike = tokens.Where(other => other.Value[0] == token.Value[0]).ToList();
            var replacement = (token.Value[0], random.Next(8)) switch
            {
                ('I', _) => alike[random.Next(alike.Count)].Value,
                (_, 0) => Oddities[random.Next(Oddities.Length)],
                (_, 1) => string.Join(',', Enumerable.Repeat(token.Value, random.Next(2) == 0 ? 2 : 40)),
                ('#' or '.', _) => alike[random.Next(alike.Count)].Value,
                ('$', < 5) => tokens[random.Next(tokens.Count)].Value,
                _ => Numbers[random.Next(Numbers.Length)],
            };
            model = model[..token.Index] + replacement + model[(token.Index + token.Length)..];
        }

        return model;
    }

    [GeneratedRegex(@"(?<=[(,])(#\d+|\$|-?\d[\d.E-]*|\.\w+\.)(?=[,)])|IFC\w+(?=\()")]
    private static partial Regex Token();
}

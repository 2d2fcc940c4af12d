using System.Globalization;
using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;

namespace RuleCompiler.Lowering;

/// <summary>
/// A parameter is <c>COALESCE(?project_name, value)</c>. Nothing binds the variable: it marks the place of the value, which
/// can so be changed in a finished query.
/// </summary>
internal static partial class ParameterLowering
{
    public static Bounds Lower(Group group, ProjectValue parameter)
    {
        var stated = parameter.Value is null ? QueryContext.Nothing : ValueLowering.Literal(parameter.Value);
        var value = group.Name(Expression.Coalesce(new Var(Marker(parameter.Name)), stated), parameter.Name);
        var known = parameter.Value is null ? value.IsBound : Expression.True;
        return Bounds.Exactly(parameter.Kind == ValueKind.Number ? new Call(Iris.XsdDouble, value) : value, known);
    }

    /// <summary>A query with another value for a parameter.</summary>
    public static string Set(string query, string name, Constant value)
    {
        var marker = Marker(name);
        var literal = value switch
        {
            NumberConstant number => Escapes.Number(number.Value),
            TextConstant text => Escapes.Text(text.Value),
            _ => value is BooleanConstant { Value: true } ? "true" : "false",
        };
        return Token().Replace(query, token => token.Groups["marker"].Value == marker ? $"?{marker}, {literal}" : token.Value);
    }

    // No other variable has an underscore.
    private static string Marker(string name) => "project_" + string.Concat(name.ToLowerInvariant().Select(c =>
        char.IsAsciiLetterOrDigit(c) ? $"{c}" : string.Create(CultureInfo.InvariantCulture, $"_{(int)c:x4}")));

    // Texts, IRIs and comments are matched whole, so that nothing inside them is taken for a marker.
    [GeneratedRegex("""
        "([^"\\]|\\.)*" | <[^<>"\s]*> | \#.* | \?(?<marker>project_\w+),\s*("([^"\\]|\\.)*"|[^\s)]+)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();
}

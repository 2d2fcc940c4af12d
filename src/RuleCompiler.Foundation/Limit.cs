using System.Globalization;

namespace RuleCompiler;

/// <summary>One of the <see cref="Limits"/>, with what a refusal says of it.</summary>
/// <param name="variable">The environment variable that sets it.</param>
/// <param name="wanted">What the host has asked for.</param>
/// <param name="ceiling">Where raising stops, because the code behind the limit could not bear more.</param>
internal readonly struct Limit(string variable, int wanted, int ceiling = int.MaxValue)
{
    public string Variable => variable;

    /// <summary>A long, so that megabytes can be turned into bytes.</summary>
    public long Value => Math.Min(wanted, ceiling);

    /// <summary>Ends a refusal, e.g. "the limit of 16 MB (set RULEC_MAX_SOURCE_MB to raise it)".</summary>
    public string Describe(string unit) => Value < ceiling
        ? $"the limit of {Value} {unit} (set {Variable} to raise it)"
        : $"the limit of {Value} {unit} (the most that {Variable} can allow)";

    /// <summary>The number that the variable holds, or the present one if it is not set.</summary>
    public int ReadFrom(Func<string, string?> variables)
    {
        var text = variables(Variable);
        if (string.IsNullOrWhiteSpace(text))
        {
            return wanted;
        }

        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) && value > 0
            ? value
            : throw new RuleCompilerException($"{Variable} must be a positive whole number, but is '{text}'.");
    }
}

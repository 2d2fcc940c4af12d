using System.Globalization;

namespace RuleCompiler;

/// <summary>A bound on the size of an input or the time spent on it, which an environment variable can raise.</summary>
internal sealed record Limit(string Variable, long Default)
{
    /// <summary>Where raising stops, because the code behind the limit could not bear more.</summary>
    public long Ceiling { get; init; } = int.MaxValue;

    public long Value
    {
        get
        {
            var text = Environment.GetEnvironmentVariable(Variable);
            if (string.IsNullOrWhiteSpace(text))
            {
                return Default;
            }

            return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) && value > 0
                ? Math.Min(value, Ceiling)
                : throw new RuleCompilerException($"{Variable} must be a positive whole number, but is '{text}'.");
        }
    }

    /// <summary>Ends a refusal, e.g. "the limit of 16 MB (set RULEC_MAX_SOURCE_MB to raise it)".</summary>
    public string Describe(string unit) => Value < Ceiling
        ? $"the limit of {Value} {unit} (set {Variable} to raise it)"
        : $"the limit of {Value} {unit} (the most that {Variable} can allow)";
}

internal static class Limits
{
    public static Limit ModelMegabytes { get; } = new("RULEC_MAX_MODEL_MB", 8192);

    public static Limit LinkedModels { get; } = new("RULEC_MAX_MODELS", 1000);

    public static Limit ShapeSteps { get; } = new("RULEC_MAX_SHAPE_STEPS", 10_000_000);

    public static Limit SchemaAttributes { get; } = new("RULEC_MAX_SCHEMA_ATTRIBUTES", 1_000_000);

    public static Limit SourceMegabytes { get; } = new("RULEC_MAX_SOURCE_MB", 16);

    public static Limit BundleMegabytes { get; } = new("RULEC_MAX_BUNDLE_MB", 128);

    public static Limit UploadMegabytes { get; } = new("RULEC_MAX_UPLOAD_MB", 2048);

    public static Limit ConcurrentChecks { get; } = new("RULEC_MAX_CHECKS", 2);

    public static Limit Nesting { get; } = new("RULEC_MAX_NESTING", 64);

    /// <summary>Nesting in rules, maps and IDS files, which the compiler follows by recursion.</summary>
    public static Limit SourceNesting { get; } = Nesting with { Ceiling = 256 };

    public static Limit ExpandedClauses { get; } = new("RULEC_MAX_EXPANSION", 10_000);

    public static Limit ExpandedPack { get; } = new("RULEC_MAX_PACK_EXPANSION", 500_000);

    public static Limit Errors { get; } = new("RULEC_MAX_ERRORS", 200);

    public static Limit QuerySeconds { get; } = new("RULEC_MAX_QUERY_SECONDS", 60);

    public static Limit RegexMilliseconds { get; } = new("RULEC_MAX_REGEX_MS", 1000);
}

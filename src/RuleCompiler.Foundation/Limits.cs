namespace RuleCompiler;

/// <summary>
/// Bounds on the size of inputs and on the time spent on them. It is immutable: change one with <c>with</c>. Each must be
/// positive.
/// </summary>
public sealed record Limits
{
    /// <summary>The limits that hold where nothing else is said.</summary>
    public static Limits Default { get; } = new();

    /// <summary>The size of a model or a graph, unpacked.</summary>
    public int MaxModelMegabytes { get; init => field = Positive(value); } = 8192;

    /// <summary>The models of one check.</summary>
    public int MaxLinkedModels { get; init => field = Positive(value); } = 1000;

    /// <summary>The work on one shape, where a step is about a vertex or a triangle.</summary>
    public int MaxShapeSteps { get; init => field = Positive(value); } = 10_000_000;

    /// <summary>The attributes of all the entities of a schema, with those that they inherit.</summary>
    public int MaxSchemaAttributes { get; init => field = Positive(value); } = 1_000_000;

    /// <summary>The size of a file that people write, such as rules, a map, an IDS file or a schema.</summary>
    public int MaxSourceMegabytes { get; init => field = Positive(value); } = 16;

    /// <summary>The keys and values of a YAML file, and the IFC instances that an example's elements are written as.</summary>
    public int MaxYamlValues { get; init => field = Positive(value); } = 300_000;

    /// <summary>The size of a bundle, unpacked.</summary>
    public int MaxBundleMegabytes { get; init => field = Positive(value); } = 128;

    /// <summary>The size of a request to the web server.</summary>
    public int MaxUploadMegabytes { get; init => field = Positive(value); } = 2048;

    /// <summary>The checks that the web server runs at once.</summary>
    public int MaxConcurrentChecks { get; init => field = Positive(value); } = 2;

    /// <summary>The levels of nesting in any input. Rules, maps and IDS files never get more than 256.</summary>
    public int MaxNesting { get; init => field = Positive(value); } = 64;

    /// <summary>The clauses of a sentence with its templates and definitions written out, and the cells of a table.</summary>
    public int MaxExpandedClauses { get; init => field = Positive(value); } = 10_000;

    /// <summary>The clauses of a whole pack, written out.</summary>
    public int MaxExpandedPack { get; init => field = Positive(value); } = 500_000;

    /// <summary>The errors after which the compiler stops.</summary>
    public int MaxErrors { get; init => field = Positive(value); } = 200;

    /// <summary>The time of one query.</summary>
    public int MaxQuerySeconds { get; init => field = Positive(value); } = 60;

    /// <summary>The time of one match of a regular expression.</summary>
    public int MaxRegexMilliseconds { get; init => field = Positive(value); } = 1000;

    internal Limit ModelMegabytes => new("RULEC_MAX_MODEL_MB", MaxModelMegabytes);

    internal Limit LinkedModels => new("RULEC_MAX_MODELS", MaxLinkedModels);

    internal Limit ShapeSteps => new("RULEC_MAX_SHAPE_STEPS", MaxShapeSteps);

    internal Limit SchemaAttributes => new("RULEC_MAX_SCHEMA_ATTRIBUTES", MaxSchemaAttributes);

    internal Limit SourceMegabytes => new("RULEC_MAX_SOURCE_MB", MaxSourceMegabytes);

    internal Limit YamlValues => new("RULEC_MAX_YAML_VALUES", MaxYamlValues);

    internal Limit BundleMegabytes => new("RULEC_MAX_BUNDLE_MB", MaxBundleMegabytes);

    internal Limit UploadMegabytes => new("RULEC_MAX_UPLOAD_MB", MaxUploadMegabytes);

    internal Limit ConcurrentChecks => new("RULEC_MAX_CHECKS", MaxConcurrentChecks);

    internal Limit Nesting => new("RULEC_MAX_NESTING", MaxNesting);

    internal Limit ExpandedClauses => new("RULEC_MAX_EXPANSION", MaxExpandedClauses);

    internal Limit ExpandedPack => new("RULEC_MAX_PACK_EXPANSION", MaxExpandedPack);

    internal Limit Errors => new("RULEC_MAX_ERRORS", MaxErrors);

    internal Limit QuerySeconds => new("RULEC_MAX_QUERY_SECONDS", MaxQuerySeconds);

    internal Limit RegexMilliseconds => new("RULEC_MAX_REGEX_MS", MaxRegexMilliseconds);

    /// <summary>Nesting in rules, maps and IDS files, which the compiler follows by recursion.</summary>
    internal Limit SourceNesting => new(Nesting.Variable, MaxNesting, ceiling: 256);

    /// <summary>The defaults, changed by the <c>RULEC_MAX_</c> variables that this process has now.</summary>
    /// <exception cref="RuleCompilerException">A variable is not a positive whole number.</exception>
    public static Limits FromEnvironment() => FromVariables(Environment.GetEnvironmentVariable);

    internal static Limits FromVariables(Func<string, string?> variables) => new()
    {
        MaxModelMegabytes = Default.ModelMegabytes.ReadFrom(variables),
        MaxLinkedModels = Default.LinkedModels.ReadFrom(variables),
        MaxShapeSteps = Default.ShapeSteps.ReadFrom(variables),
        MaxSchemaAttributes = Default.SchemaAttributes.ReadFrom(variables),
        MaxSourceMegabytes = Default.SourceMegabytes.ReadFrom(variables),
        MaxYamlValues = Default.YamlValues.ReadFrom(variables),
        MaxBundleMegabytes = Default.BundleMegabytes.ReadFrom(variables),
        MaxUploadMegabytes = Default.UploadMegabytes.ReadFrom(variables),
        MaxConcurrentChecks = Default.ConcurrentChecks.ReadFrom(variables),
        MaxNesting = Default.Nesting.ReadFrom(variables),
        MaxExpandedClauses = Default.ExpandedClauses.ReadFrom(variables),
        MaxExpandedPack = Default.ExpandedPack.ReadFrom(variables),
        MaxErrors = Default.Errors.ReadFrom(variables),
        MaxQuerySeconds = Default.QuerySeconds.ReadFrom(variables),
        MaxRegexMilliseconds = Default.RegexMilliseconds.ReadFrom(variables),
    };

    private static int Positive(int value)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        return value;
    }
}
